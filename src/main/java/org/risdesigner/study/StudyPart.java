package org.risdesigner.study;

import org.risdesigner.scenario.InvalidValueException;

/**
 * One of the parts into which a study is split: every {@code partCount}-th trial, starting with
 * trial {@code number}.
 */
public record StudyPart(int number, int partCount) {
  public static final StudyPart WHOLE = new StudyPart(1, 1);

  /** Checks the values. */
  public StudyPart {
    if (number < 1 || number > partCount) {
      throw new InvalidValueException(
          "part", "must be I/N with I from 1 to N, such as 2/8, not " + number + "/" + partCount);
    }
  }

  /** Tells whether a trial, counted from 1, is in this part. */
  public boolean contains(int trial) {
    return (trial - 1) % partCount == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + partCount;
  }
}
