package org.risdesigner.io.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ModelRevision;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyPart;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.Trial;

/**
 * Merges the trials of several folders, after checking that they hold each part of one study
 * exactly once. Parts of an earlier revision of the models merge with each other.
 */
final class PartMerger {
  private static final int MAX_LISTED_PARTS = 10;

  private PartMerger() {}

  static ProgressJournal merge(List<Path> folders) {
    ProgressJournal first = readFinishedPart(folders.get(0));
    Map<Integer, Path> seen = new HashMap<>();
    List<Trial> trials = new ArrayList<>();
    for (Path folder : folders) {
      ProgressJournal journal = seen.isEmpty() ? first : readFinishedPart(folder);
      if (!journal.study().hasSameTrialsAs(first.study())
          || journal.study().trials() != first.study().trials()) {
        throw new InvalidInputException(
            folder
                + " is from another study than "
                + folders.get(0)
                + ", or has another number of trials. Leave it out, or run it again from the same"
                + " file.");
      }
      Optional<String> outdated = journal.whyOutdated().or(first::whyOutdated);
      if (outdated.isPresent() && journal.modelRevision() != first.modelRevision()) {
        throw new InvalidInputException(
            folder
                + " cannot be merged with "
                + folders.get(0)
                + ", because "
                + outdated.get()
                + ". Run the older part again in a new folder.");
      }
      if (journal.part().partCount() != first.part().partCount()) {
        throw new InvalidInputException(
            folder
                + " is part "
                + journal.part()
                + " and "
                + folders.get(0)
                + " is part "
                + first.part()
                + ". Merge only parts of one split.");
      }
      Path duplicate = seen.put(journal.part().number(), folder);
      if (duplicate != null) {
        throw new InvalidInputException(
            "Part "
                + journal.part()
                + " is given twice, in "
                + duplicate
                + " and "
                + folder
                + ". Leave one out.");
      }
      trials.addAll(journal.trials());
    }
    int missing = first.part().partCount() - seen.size();
    if (missing > 0) {
      throw new InvalidInputException(
          "Missing: part "
              + IntStream.rangeClosed(1, first.part().partCount())
                  .filter(number -> !seen.containsKey(number))
                  .limit(MAX_LISTED_PARTS)
                  .mapToObj(number -> new StudyPart(number, first.part().partCount()).toString())
                  .collect(Collectors.joining(", "))
              + (missing > MAX_LISTED_PARTS ? " and " + (missing - MAX_LISTED_PARTS) + " more" : "")
              + ". Run what is missing, and name every part's folder.");
    }
    return new ProgressJournal(
        first.study(),
        StudyPart.WHOLE,
        first.whyOutdated().isPresent() ? first.modelRevision() : ModelRevision.CURRENT,
        trials);
  }

  private static ProgressJournal readFinishedPart(Path folder) {
    if (!Files.exists(folder.resolve(ProgressJournal.FILE))) {
      throw new InvalidInputException(
          folder
              + " has no "
              + ProgressJournal.FILE
              + ". Name the folders that the parts of the study wrote.");
    }
    ProgressJournal journal = ProgressJournal.read(folder);
    Study study = journal.study();
    long expected =
        IntStream.rangeClosed(1, study.trials()).filter(journal.part()::contains).count()
            * study.points();
    int found = new StudyResults(study, journal.trials()).trials().size();
    if (found < expected) {
      throw new InvalidInputException(
          folder
              + " has only "
              + found
              + " of the "
              + expected
              + " trials of part "
              + journal.part()
              + journal
                  .whyOutdated()
                  .map(
                      reason ->
                          ", and cannot be finished, because "
                              + reason
                              + ". Run all parts again in new folders.")
                  .orElse(". Run that part again; it resumes."));
    }
    return journal;
  }
}
