package dev.pathmemo.incremental.operator;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.structure.Contents;
import dev.pathmemo.incremental.structure.Edits;
import dev.pathmemo.incremental.structure.Entries;
import dev.pathmemo.incremental.structure.Rope;
import dev.pathmemo.incremental.structure.Sameness;
import dev.pathmemo.incremental.structure.Snapshot;
import dev.pathmemo.incremental.structure.Splice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what has changed in the collection. Vavr's vectors, maps and sets and the results of other
 * views take time that follows the change. Any other collection is scanned.
 *
 * @param prefix how many elements the snapshot was to have at most
 * @param entries the copies that stand for its elements, if those are the entries of a map
 */
record Source(Contents contents, Snapshot snapshot, int prefix, @Nullable Rope entries)
    implements Stage {
  Source(Contents contents) {
    this(contents, Snapshot.EMPTY, 0, null);
  }

  @Override
  public Source advance(Pass pass) {
    Source next = this;
    pass.splices = List.of();
    if (pass.collection != snapshot.collection() || pass.prefix != prefix) {
      next = advanceTo(Snapshot.of(pass.collection, contents, pass.prefix), pass);
    }
    pass.isCutShort = next.snapshot.elements() != null && next.snapshot.size() == pass.prefix;
    return next;
  }

  private Source advanceTo(Snapshot next, Pass pass) {
    if (!next.hasEntries()) {
      pass.splices =
          entries == null
              ? snapshot.changesTo(next, Sameness.INSTANCE)
              : List.of(new Splice(0, elements(), next.all()));
      return new Source(contents, next, pass.prefix, null);
    }
    if (entries == null) {
      List<Splice> all = Entries.changesOf(Rope.EMPTY, Snapshot.EMPTY.gapsTo(next));
      @Nullable Object[] copies = Splice.allInserted(all);
      pass.splices = List.of(new Splice(0, snapshot.all(), copies));
      return new Source(contents, next, pass.prefix, Rope.of(copies, null));
    }
    pass.splices = Entries.changesOf(entries, snapshot.gapsTo(next));
    return new Source(contents, next, pass.prefix, entries.apply(Edits.of(pass.splices)));
  }

  /** The elements as the stages after it have them. */
  @Nullable Object[] elements() {
    return entries == null ? snapshot.all() : entries.toArray();
  }

  @Override
  public boolean showsOrder() {
    return false;
  }
}
