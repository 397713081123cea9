package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A class that could not be woven when first met. It counts by identity until a later run can. */
final class PostponedKind implements Kind {
  private final Supplier<@Nullable Kind> retry;
  private volatile @Nullable Kind settled;

  PostponedKind(Supplier<@Nullable Kind> retry) {
    this.retry = retry;
  }

  @Override
  public @Nullable Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    Kind kind = recording.kinds().decideOnce(this, this::settle) ? settled : null;
    return kind == null ? Node.untracked(value, recording) : kind.track(value, declared, recording);
  }

  @Override
  public @Nullable String identityReason() {
    Kind kind = settled;
    return kind == null ? null : kind.identityReason();
  }

  private boolean settle() {
    try {
      Kind kind = settled == null ? retry.get() : null;
      if (kind != null) {
        settled = kind;
      }
    } catch (LinkageError e) {
      // Identity is always right.
    }
    return settled != null;
  }
}
