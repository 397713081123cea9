package dev.pathmemo.tracker.recording;

import org.jspecify.annotations.Nullable;

/** Objects whose use cannot be seen, so that a run depends on their identity. */
public record IdentityKind(String identityReason) implements Kind {
  @Override
  public Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    return Node.untracked(value, recording);
  }
}
