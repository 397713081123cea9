package dev.pathmemo.tracker.caching;

import dev.pathmemo.tracker.recording.FieldMasks;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.run.Attempts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a function of rows for one element after another, on one input and one thread.
 *
 * <p>A filter mostly reads a few fields of the input and gives a plain value. Such a run needs no
 * cleaning and no judging, so the next row goes on in the same recording, with its masks wiped.
 */
public final class Rows<R extends @Nullable Object> implements AutoCloseable {
  private static final int MOST_OBJECTS = 6;
  private static final int MOST_PATTERNS = 8;

  @SuppressWarnings("ArrayRecordComponent")
  private record Pattern(long[] masks, Reads reads) {}

  private final Tracker<R> tracker;
  private final @Nullable Object input;
  private final long[] masks = new long[MOST_OBJECTS];
  private final List<Pattern> patterns = new ArrayList<>(2);

  /** Paused between rows. */
  private @Nullable Recording open;

  private @Nullable Object given;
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
      if (open == null) {
        given = recording.enter(input);
      } else {
        tracker.countRun();
        recording.resume();
      }
      result = tracker.plain(given, element);
    } catch (Throwable e) {
      thrown = e;
    }
    open = null;
    if (thrown == null && Values.isValue(result) && takeSimpleReads(recording)) {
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

  private boolean takeSimpleReads(Recording recording) {
    if (!((Attempts) recording.kinds().chooser).hasNothingToJudge()
        || !FieldMasks.copy(recording, masks)) {
      return false;
    }
    reads = readsOf(recording);
    FieldMasks.wipe(recording);
    recording.pause();
    return true;
  }

  private Reads readsOf(Recording recording) {
    for (int i = 0; i < patterns.size(); i++) {
      if (Arrays.equals(patterns.get(i).masks, masks)) {
        return patterns.get(i).reads;
      }
    }
    recording.inputs().forEach(Node::dependOnClass);
    Reads fresh =
        Reads.of(new Outcome<>("", recording.finish(), Outcome.Retention.NONE, null, null));
    if (patterns.size() < MOST_PATTERNS) {
      patterns.add(new Pattern(masks.clone(), fresh));
    }
    return fresh;
  }
}
