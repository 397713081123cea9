package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Snapshot;
import java.util.List;

/**
 * Finds what has changed in the collection. Vavr's vectors, maps and sets and the lists of other
 * views take time that follows the change. Any other collection is scanned.
 *
 * @param prefix how many elements the snapshot was to have at most
 */
record Source(boolean asValues, Snapshot snapshot, int prefix) implements Stage {
  Source(boolean asValues) {
    this(asValues, Snapshot.EMPTY, 0);
  }

  @Override
  public Source advance(Pass pass) {
    boolean isSame = pass.collection == snapshot.collection() && pass.prefix == prefix;
    boolean isWhole = pass.prefix == Integer.MAX_VALUE;
    Snapshot next =
        isSame
            ? snapshot
            : isWhole
                ? Snapshot.of(pass.collection, asValues)
                : Snapshot.ofStart(pass.collection, asValues, pass.prefix);
    pass.isCutShort = !isWhole && requireNonNull(next.elements()).length == pass.prefix;
    pass.splices = isSame ? List.of() : snapshot.changesTo(next, Sameness.INSTANCE);
    return new Source(asValues, next, pass.prefix);
  }
}
