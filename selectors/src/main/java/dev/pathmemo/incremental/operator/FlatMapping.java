package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.RowChanges;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Alignment;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The end of {@code flatMap}, whose input is what {@link #toArray} gives: logarithmic time for each
 * part that changes, and about fifteen bytes for each part.
 */
public final class FlatMapping implements Stage {
  /** Each is marked by the label of the cell that it comes from. */
  private final Rope parts;

  public FlatMapping() {
    this(Rope.EMPTY_MARKED);
  }

  private FlatMapping(Rope parts) {
    this.parts = parts;
  }

  /** Null counts as empty, as in a stream. The verifier reads this, so it stays simple. */
  public static Object toArray(@Nullable Iterable<?> parts) {
    if (parts instanceof Collection<?> collection) {
      return collection.toArray(new Object[0]);
    }
    List<@Nullable Object> all = new ArrayList<>();
    if (parts != null) {
      parts.forEach(all::add);
    }
    return all.toArray();
  }

  @Override
  public Stage advance(Pass pass) {
    RowChanges rows = pass.rows;
    boolean afresh = rows.areMany(Listing.COST);
    Edits edits = new Edits(1, afresh ? rows.size : 1);
    rows.forEach(
        afresh,
        (before, after) -> {
          long label = requireNonNull(after == null ? before : after).label;
          Splice whole =
              new Splice(
                  afresh ? 0 : parts.countBefore(label),
                  before == null ? Splice.NOTHING : partsIn(rows.rowOf(before)),
                  after == null ? Splice.NOTHING : partsIn(rows.rowOf(after)));
          for (Splice splice : Alignment.narrow(List.of(whole), Sameness.INSTANCE)) {
            for (int index = splice.at(); index < splice.end(); index++) {
              edits.remove(index);
            }
            for (Object part : splice.inserted()) {
              edits.insert(splice.at(), pass.output(part), label);
            }
          }
        });
    return new FlatMapping(
        afresh ? pass.emit(parts, Rope.EMPTY_MARKED.apply(edits)) : pass.emit(parts, edits));
  }

  @Override
  public boolean showsOrder() {
    return false;
  }

  @Override
  public Stream<@Nullable Object> plain(@Nullable Object state, Stream<@Nullable Object> input) {
    return input.flatMap(element -> Arrays.stream(partsIn(element)));
  }

  private static @Nullable Object[] partsIn(@Nullable Object array) {
    return (Object[]) requireNonNull(array);
  }
}
