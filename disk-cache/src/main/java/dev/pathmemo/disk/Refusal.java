package dev.pathmemo.disk;

import java.util.ArrayDeque;

/** Says why a part of a value cannot be stored, and collects the path to it on its way out. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int STEPS_SHOWN = 12;

  private final ArrayDeque<String> path = new ArrayDeque<>();

  /** Takes the rest of a sentence whose subject is the part. */
  Refusal(String predicateAndFix) {
    super(predicateAndFix, null, false, false);
  }

  Refusal under(String step) {
    path.addFirst(step);
    return this;
  }

  String describe(String root) {
    return root
        + String.join("", path.stream().limit(STEPS_SHOWN).toList())
        + (path.size() > STEPS_SHOWN ? "... " : " ")
        + getMessage();
  }
}
