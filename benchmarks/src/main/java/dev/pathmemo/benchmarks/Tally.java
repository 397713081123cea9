package dev.pathmemo.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Counts what the timed calls did. JMH's own allocation profiler would add the states that are
 * built between them.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Tally {

  public long calls;
  public long reruns;
  public long bytes;

  @Setup(Level.Iteration)
  public void reset() {
    calls = 0;
    reruns = 0;
    bytes = 0;
  }
}
