package dev.pathmemo.plugin;

/** A reason to fail the build. Its message tells the user what to do. */
public final class WeavingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WeavingException(String message) {
    super(message);
  }

  WeavingException(String message, Throwable cause) {
    super(message, cause);
  }
}
