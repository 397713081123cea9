package dev.pathmemo.disk;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says which entries are those of a function with no version. */
final class Validity {
  private record Known(Fingerprint code, Heritage heritage) {}

  private final String name;
  private final Supplier<Fingerprint> fingerprint;
  private final Path root;
  private final Path folder;
  private final byte[] identity;
  private volatile @Nullable Known known;

  Validity(
      String name, Supplier<Fingerprint> fingerprint, Path root, Path folder, byte[] identity) {
    this.name = name;
    this.fingerprint = fingerprint;
    this.root = root;
    this.folder = folder;
    this.identity = identity;
  }

  EntryFormat.Stamp stampOf(byte[] key, Collection<Class<?>> argumentClasses) {
    Known now = known;
    if (now == null) {
      now = learn();
    }
    List<Code> more = now.code().beyond(argumentClasses);
    boolean inherits =
        (now.heritage() == Heritage.ALL || (now.heritage() != Heritage.NONE && more.isEmpty()))
            && Tracked.redefinitions().length == 0;
    return new EntryFormat.Stamp(inherits ? key : null, now.code().seal(key, more));
  }

  /** At the first call and no sooner: an object may memoize its method before it is complete. */
  private synchronized Known learn() {
    Known now = known;
    if (now == null) {
      Tracked.watchRedefinitions();
      Fingerprint code = fingerprint.get();
      if (code.obstacle != null) {
        Storage.LOG.log(
            Level.WARNING,
            "The results of \""
                + name
                + "\" will not outlive this process, as "
                + code.obstacle
                + ". To name its code yourself, use withVersion.");
      }
      now = new Known(code, Heritage.claim(root, folder, identity, code));
      known = now;
    }
    return now;
  }
}
