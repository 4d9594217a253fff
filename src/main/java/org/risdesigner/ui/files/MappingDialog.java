package org.risdesigner.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.MappingException;
import org.risdesigner.io.channel.MappingProposal;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.form.FormDialog;

/** Opens channel files, and asks how to read them for as long as that is unclear. */
public record MappingDialog(
    WindowServices services, List<Path> files, Consumer<ChannelReading> opened) {
  private static final String PROPOSED =
      " The choices below are a proposal from the shapes and names. Check them, above all whether"
          + " your equations conjugate a matrix, which no shape can show.";

  /**
   * Reads the files in the usual layout. If that fails, it asks, and proposes a mapping that fits.
   */
  public void open() {
    read(VariableMapping.DEFAULT, problem -> show(MappingProposal::of, problem + PROPOSED));
  }

  /** Asks for the mapping, and then reads the files with it. */
  public void ask(VariableMapping mapping, String reason) {
    show(arrays -> mapping, reason);
  }

  private void read(VariableMapping mapping, Consumer<String> unclear) {
    services
        .background()
        .file(
            () -> ChannelReading.of(ArrayFile.open(files), mapping),
            opened,
            error -> {
              if (error instanceof MappingException mappingError) {
                unclear.accept(mappingError.problem());
              } else {
                services.notifications().failure(error);
              }
            });
  }

  private void show(Function<ArrayFile, VariableMapping> first, String reason) {
    services
        .background()
        .file(
            () -> {
              ArrayFile arrays = ArrayFile.open(files);
              return Map.entry(arrays, first.apply(arrays));
            },
            found -> {
              ArrayFile arrays = found.getKey();
              ObjectProperty<VariableMapping> mapping =
                  new SimpleObjectProperty<>(found.getValue());
              FormDialog.show(
                  services.stage(),
                  "Read " + arrays.name(),
                  reason,
                  "Open",
                  mapping,
                  now -> MappingFields.of(arrays, now),
                  new MappingPreview(services, arrays, mapping)::beside,
                  chosen -> read(chosen, problem -> ask(chosen, problem)));
            },
            services.notifications()::failure);
  }
}
