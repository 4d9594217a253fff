package org.risdesigner.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.risdesigner.scenario.Item;

/** Collects findings. The message of a finding about an item begins with the item's name. */
final class FindingList {
  private final List<Finding> findings = new ArrayList<>();

  void aboutScenario(Finding.Severity severity, String label, String message) {
    findings.add(new Finding(severity, "", label, message));
  }

  /** Adds a finding whose message is the item's name followed by {@code restOfMessage}. */
  void about(Item item, Finding.Severity severity, String label, String restOfMessage) {
    findings.add(new Finding(severity, item.id(), label, item.name() + " " + restOfMessage));
  }

  void warn(Item item, String label, String restOfMessage) {
    about(item, Finding.Severity.WARNING, label, restOfMessage);
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  boolean isEmpty() {
    return findings.isEmpty();
  }

  /** Returns the findings, the most severe first. */
  List<Finding> sorted() {
    return findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
  }
}
