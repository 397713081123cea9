package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Difference;
import dev.pathmemo.incremental.structure.Matching;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Snapshot;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The source of a view whose result cannot show the order of its elements. Once the collection has
 * reordered itself, as a {@code Map.copyOf} does, this keeps the order that the stages know.
 *
 * @param elements in that order; or null while it is the collection's own
 */
@SuppressWarnings("ArrayRecordComponent")
record Unordered(Source source, @Nullable Object @Nullable [] elements) implements Stage {
  @Override
  public Stage advance(Pass pass) {
    Source next = source.advance(pass);
    Snapshot before = source.snapshot();
    Snapshot after = next.snapshot();
    int changed = pass.splices.stream().mapToInt(splice -> splice.removed().length).sum();
    // An order of its own costs a copy for each edit. A tree must be spared that.
    boolean isScanned = !before.sharesStructure() && !after.sharesStructure();
    boolean isMuch = isScanned && 4L * changed > before.size();
    boolean hasReordered = isMuch && seemsToMove(pass.splices);
    if (pass.splices.isEmpty() || (elements == null && !hasReordered)) {
      return new Unordered(next, elements);
    }
    @Nullable Object[] known = elements == null ? source.elements() : elements;
    Difference difference =
        isScanned && (hasReordered || !isMuch) ? Difference.of(pass.splices) : null;
    if (difference == null || 4L * difference.removed().size() > known.length) {
      pass.splices = List.of(new Splice(0, known, next.elements()));
      return new Unordered(next, null);
    }
    pass.splices = splicesFor(known, difference);
    return new Unordered(next, Splice.applyTo(known, pass.splices));
  }

  private static boolean seemsToMove(List<Splice> splices) {
    @Nullable Object[] gone = Splice.allRemoved(splices);
    @Nullable Object[] come = Splice.allInserted(splices);
    return come.length > 0
        && Matching.seemsToFind(Sameness.INSTANCE.between(gone, come), gone.length, come.length);
  }

  /** What is added takes the places of what is removed, and the rest goes to the end. */
  private static List<Splice> splicesFor(@Nullable Object[] known, Difference difference) {
    @Nullable Object[] removed = difference.removed().toArray();
    @Nullable Object[] added = difference.added().toArray();
    Matching places =
        new Matching(known.length, removed.length)
            .exactlyBy(Sameness.INSTANCE.between(known, removed));
    List<Splice> splices = new ArrayList<>();
    int next = 0;
    for (int place : IntStream.range(0, removed.length).map(places::sourceOf).sorted().toArray()) {
      @Nullable Object[] successor =
          next < added.length ? new Object[] {added[next++]} : Splice.NOTHING;
      splices.add(new Splice(place, new Object[] {known[place]}, successor));
    }
    if (next < added.length) {
      splices.add(
          new Splice(known.length, Splice.NOTHING, Arrays.copyOfRange(added, next, added.length)));
    }
    return splices;
  }
}
