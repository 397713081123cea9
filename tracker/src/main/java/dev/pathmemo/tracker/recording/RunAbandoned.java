package dev.pathmemo.tracker.recording;

/** Unwinds a function, which is then run again without a proxy. Catching it changes nothing. */
final class RunAbandoned extends Error {
  private static final long serialVersionUID = 1;

  RunAbandoned() {
    super("pathmemo is restarting this function without a proxy", null, false, false);
  }
}
