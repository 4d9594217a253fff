package org.risdesigner.ui.files;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.text.LinkLevels;

/**
 * Channel files as they were read with a mapping, with the texts that the window shows about them.
 *
 * @param levels the sizes, the links' gains and the SNR
 * @param notes the assumptions and doubts, or nothing
 */
public record ChannelReading(ChannelJob job, VariableMapping mapping, String levels, String notes) {
  /** Reads the channels. Do not call this on the UI thread. */
  static ChannelReading of(ArrayFile arrays, VariableMapping mapping) {
    List<String> notes = new ArrayList<>();
    ChannelJob job = ChannelReader.read(arrays, mapping, notes::add);
    LinkLevels levels = new LinkLevels(job.data());
    levels.doubt().ifPresent(notes::add);
    return new ChannelReading(job, mapping, levels.text(), String.join("\n", notes));
  }
}
