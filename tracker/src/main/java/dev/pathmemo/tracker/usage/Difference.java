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

  @Override
  public String toString() {
    return path() + ": " + Step.show(before) + " -> " + Step.show(after);
  }
}
