package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.graph.Holders;
import dev.pathmemo.tracker.recording.FieldMasks;
import dev.pathmemo.tracker.recording.Futures;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.Attempts;
import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a function of rows for one element after another, on one input and one thread.
 *
 * <p>A row mostly does nothing but read, and gives a result that can hold no state. Such a run
 * needs no cleaning and no judging, so the next row goes on in the same recording. If it has read
 * only fields, as a filter does, even the nodes stay, with their masks wiped.
 */
public final class Rows<R extends @Nullable Object> implements AutoCloseable {
  /** Keeps a result from being reused. */
  public static final Reads SINGLE_USE =
      Reads.of(
          new Outcome<>("", Usage.IDENTITY, Outcome.Retention.PARTS, null, Futures.SINGLE_USE));

  private static final int MOST_OBJECTS = 6;
  private static final int MOST_PATTERNS = 8;

  @SuppressWarnings("ArrayRecordComponent")
  private record Pattern(long[] masks, Reads reads) {}

  private final Tracker<R> tracker;
  private final @Nullable Object input;
  private long[] masks = {};
  private final List<Pattern> patterns = new ArrayList<>();

  /** Paused between rows. */
  private @Nullable Recording open;

  /** Whether the last row has left only masks behind, and those wiped. */
  private boolean isEntered;

  private @Nullable Object given;
  private @Nullable Class<?> statelessType;
  private @Nullable Class<?> elementType;
  private Reads reads = Reads.NOTHING;

  /** The caller must be in no run, or in a paused one, and must close this. */
  public Rows(Tracker<R> tracker, @Nullable Object input) {
    this.tracker = tracker;
    this.input = input;
  }

  /** Returns the function's result, which holds originals only. */
  @SuppressWarnings({"unchecked", "NullAway"}) // NullAway takes R for non-null.
  public R run(@Nullable Object element) {
    Class<?> type = element == null ? null : element.getClass();
    if (type != elementType) {
      close();
      elementType = type;
    }
    Recording recording = open == null ? tracker.begin(input, element, null) : open;
    Object result = null;
    Throwable thrown = null;
    try {
      if (open != null) {
        tracker.countRun();
        recording.resume();
        if (!isEntered) {
          recording.startOver();
        }
      }
      if (open == null || !isEntered) {
        given = recording.enter(input);
      }
      result = tracker.plain(given, element);
    } catch (Throwable e) {
      thrown = e;
    }
    boolean isFirst = open == null;
    open = null;
    if (thrown == null && holdsNoState(result, recording) && takeSimpleReads(recording, isFirst)) {
      open = recording;
      return (R) result;
    }
    patterns.clear();
    Outcome<R> outcome = tracker.end(recording, input, element, result, thrown);
    outcome = outcome == null ? tracker.run(input, element, recording) : outcome;
    reads = Reads.of(outcome);
    return outcome.result();
  }

  /** What the last row read. */
  public Reads reads() {
    return reads;
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
      patterns.clear();
    }
  }

  private boolean holdsNoState(@Nullable Object result, Recording recording) {
    if (result == null || Values.isValue(result)) {
      return true;
    }
    if (result.getClass() != statelessType && Holders.holdOnlyValues(result.getClass())) {
      statelessType = result.getClass();
    }
    return result.getClass() == statelessType && !recording.kinds().hasMet(result.getClass());
  }

  private boolean takeSimpleReads(Recording recording, boolean isFirst) {
    if (!((Attempts) recording.kinds().chooser).hasNothingToJudge() || !recording.isUneventful()) {
      return false;
    }
    // Most updates have one row, which has no use for a pattern.
    masks = isFirst || masks.length > 0 ? masks : new long[MOST_OBJECTS];
    isEntered = !isFirst && FieldMasks.copy(recording, masks);
    if (isEntered) {
      reads = readsOfPattern(recording);
      FieldMasks.wipe(recording);
    } else {
      reads = readsOf(recording);
      patterns.clear();
    }
    recording.pause();
    return true;
  }

  private static Reads readsOf(Recording recording) {
    for (int i = 0; i < recording.inputs().size(); i++) {
      recording.inputs().get(i).dependOnClass();
    }
    return Reads.of(new Outcome<>("", recording.finish(), Outcome.Retention.NONE, null, null));
  }

  private Reads readsOfPattern(Recording recording) {
    for (int i = 0; i < patterns.size(); i++) {
      if (Arrays.equals(patterns.get(i).masks, masks)) {
        return patterns.get(i).reads;
      }
    }
    Reads fresh = readsOf(recording);
    if (patterns.size() < MOST_PATTERNS) {
      patterns.add(new Pattern(masks.clone(), fresh));
    }
    return fresh;
  }
}
