package dev.pathmemo.tracker.agent;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** Keeps the instrumentation that the JVM offers at start-up. It weaves nothing by itself. */
public final class Agent {
  private static volatile @Nullable Instrumentation instrumentation;

  private Agent() {}

  /** Called by the JVM. */
  public static void premain(@Nullable String arguments, Instrumentation given) {
    instrumentation = given;
  }

  /** The instrumentation, or null if the JVM was started without this agent. */
  public static @Nullable Instrumentation instrumentation() {
    return instrumentation;
  }
}
