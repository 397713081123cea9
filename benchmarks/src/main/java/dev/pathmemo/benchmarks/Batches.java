package dev.pathmemo.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A benchmark that calls a function on a batch of states. Each batch is built outside the timing
 * and is used once, so that no cache has seen its states before.
 */
@State(Scope.Thread)
public abstract class Batches {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Function<Object, Object> function = Function.identity();
  private UnaryOperator<Object> edit = UnaryOperator.identity();
  private Object[] states = {};
  private Object state = "";
  private long strides;
  private long runs;
  private long runsBefore;
  private long bytesBefore;
  private long lastCalls;
  private long lastRuns;
  private long lastBytes;

  /** Sets what to measure, and makes the first call. */
  @SuppressWarnings("unchecked")
  final <S> void measure(Function<S, ?> measured, S initial, UnaryOperator<S> nextState) {
    function = (Function<Object, Object>) measured;
    edit = (UnaryOperator<Object>) nextState;
    state = initial;
    Object unused = measured.apply(initial);
  }

  /** Wraps the function that is being memoized, to count its runs. */
  final <S, R> Function<S, R> counted(Function<S, R> body) {
    return input -> {
      runs++;
      return body.apply(input);
    };
  }

  /** Strides through the list, so that the edit is halfway down it on average. */
  final int nextOpenTask(int tasks) {
    return (int) (++strides * 7919 % (tasks / 2)) * 2;
  }

  @Setup(Level.Invocation)
  public void buildBatch(BenchmarkParams params) {
    states = new Object[params.getOpsPerInvocation()];
    for (int i = 0; i < states.length; i++) {
      state = edit.apply(state);
      states[i] = state;
    }
    runsBefore = runs;
    bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
  }

  @TearDown(Level.Invocation)
  public void countBatch() {
    lastBytes = THREADS.getCurrentThreadAllocatedBytes() - bytesBefore;
    lastRuns = runs - runsBefore;
    lastCalls = states.length;
  }

  final void callOnBatch(Tally tally, Blackhole results) {
    // JMH offers its counters to this method alone, so each batch is added by the next.
    tally.calls += lastCalls;
    tally.reruns += lastRuns;
    tally.bytes += lastBytes;
    for (Object next : states) {
      results.consume(function.apply(next));
    }
  }
}
