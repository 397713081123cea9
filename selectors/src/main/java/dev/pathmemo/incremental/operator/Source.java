package dev.pathmemo.incremental.operator;
import java.util.List;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.structure.Contents;
import dev.pathmemo.incremental.structure.Snapshot;

/**
 * Finds what has changed in the collection. Vavr's vectors, maps and sets and the results of other
 * views take time that follows the change. Any other collection is scanned.
 *
 * @param prefix how many elements the snapshot was to have at most
 */
record Source(Contents contents, Snapshot snapshot, int prefix) implements Stage {
  Source(Contents contents) {
    this(contents, Snapshot.EMPTY, 0);
  }

  @Override
  public Source advance(Pass pass) {
    boolean isSame = pass.collection == snapshot.collection() && pass.prefix == prefix;
    Snapshot next = isSame ? snapshot : snapshot.followedBy(pass.collection, contents, pass.prefix);
    pass.isCutShort = next.elements() != null && next.size() == pass.prefix;
    pass.splices = isSame ? List.of() : snapshot.changesTo(next, Sameness.INSTANCE);
    return new Source(contents, next, pass.prefix);
  }

  @Override
  public boolean showsOrder() {
    return false;
  }
}
