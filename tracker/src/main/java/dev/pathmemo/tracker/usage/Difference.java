package dev.pathmemo.tracker.usage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first place found at which two inputs differ.
 *
 * @param steps the way there from the input
 */
public record Difference(List<Step> steps, @Nullable Object before, @Nullable Object after) {
  public String path() {
    StringBuilder text = new StringBuilder();
    steps.forEach(text::append);
    return Step.path(text);
  }

  /** The path without its indexes and keys. */
  public String foldedPath() {
    StringBuilder text = new StringBuilder();
    steps.forEach(step -> text.append(step.folded()));
    return Step.path(text);
  }
}
