package dev.pathmemo.selectors;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when a selector's result differs from its plain function's: in {@linkplain
 * SelectorOptions#withVerification verify mode}, or by {@link Verification}.
 */
public final class VerificationError extends AssertionError {
  private static final long serialVersionUID = 1;

  VerificationError(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
