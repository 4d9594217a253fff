package org.risdesigner.job;

import java.util.List;

/**
 * Where a job's input came from, so that its result can say so.
 *
 * @param mapping the flags that say how the files were read; empty if none was needed
 * @param realisation the realisation that was taken, from 1; 0 if none was chosen
 */
public record InputSource(List<Input> inputs, String mapping, int realisation) {
  /**
   * One file.
   *
   * @param sha256 the checksum of its bytes, in hexadecimal
   */
  public record Input(String name, String sha256) {}
}
