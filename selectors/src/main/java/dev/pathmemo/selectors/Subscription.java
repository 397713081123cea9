package dev.pathmemo.selectors;

/** Ends the deliveries of {@link Store#subscribe} when it is closed. */
public interface Subscription extends AutoCloseable {
  /** Stops the deliveries. One that has already begun on another thread may still finish. */
  @Override
  void close();
}
