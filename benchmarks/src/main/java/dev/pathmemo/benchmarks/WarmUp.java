package dev.pathmemo.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** Warms up the benchmarks that do not run under JMH. */
public final class WarmUp {
  private WarmUp() {}

  /** Repeats some work until the compiler rests, which on two cores may take seconds. */
  public static void repeat(int mostRounds, Runnable work) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    for (int round = 0; round < mostRounds; round++) {
      long compiled = compiler.getTotalCompilationTime();
      long start = System.nanoTime();
      work.run();
      if (compiler.getTotalCompilationTime() - compiled < (System.nanoTime() - start) / 1e6 / 10) {
        return;
      }
    }
  }
}
