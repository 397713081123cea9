package dev.pathmemo.tracker.usage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first place found at which two inputs differ.
 *
 * @param steps the way there from the input
 */
public record Difference(List<Step> steps, @Nullable Object before, @Nullable Object after) {
  public List<Step> stepsWithoutState() {
    List<Step> kept = new ArrayList<>(steps);
    kept.replaceAll(Step::withoutState);
    return kept;
  }
}
