package dev.pathmemo.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark with one set of parameters, in a JVM of its own. */
final class Jmh {
  private static final TimeValue ITERATION = TimeValue.milliseconds(300);

  private final ChainedOptionsBuilder options;
  private final StringJoiner title = new StringJoiner(" ");

  Jmh(Class<?> benchmark, String method) {
    title.add(benchmark.getSimpleName() + "." + method);
    options =
        new OptionsBuilder()
            .include(benchmark.getName() + "." + method + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(ITERATION)
            .measurementIterations(3)
            .measurementTime(ITERATION)
            .jvmArgs(
                "-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+EnableDynamicAgentLoading")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
  }

  Jmh with(String parameter, Object value) {
    title.add(parameter + "=" + value);
    options.param(parameter, value.toString());
    return this;
  }

  Jmh property(String name, String value) {
    title.add(name + "=" + value);
    options.jvmArgsAppend("-D" + name + "=" + value);
    return this;
  }

  /** Sets how many states a batch has. */
  Jmh batch(int size) {
    options.operationsPerInvocation(size);
    return this;
  }

  Jmh threads(int count) {
    options.threads(count);
    return this;
  }

  /** For benchmarks with much code to compile. */
  Jmh longWarmUp() {
    options.warmupIterations(12);
    return this;
  }

  /** Returns the fastest iteration's time, and the counts over all iterations. */
  Figure run() {
    RunResult result;
    try {
      result = new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(title + " failed", e);
    }
    double calls = Math.max(1, count(result, "calls"));
    Figure figure =
        new Figure(
            result.getPrimaryResult().getStatistics().getMin(),
            count(result, "bytes") / calls,
            count(result, "reruns") / calls);
    System.out.println(title + ": " + figure.time());
    return figure;
  }

  /** Runs benchmarks in turn, several times over, so that a slow spell cannot fall on one alone. */
  static List<Figure> bestOfRounds(Jmh... benchmarks) {
    return bestOfRounds(3, benchmarks);
  }

  static List<Figure> bestOfRounds(int rounds, Jmh... benchmarks) {
    List<Figure> best = new ArrayList<>(Stream.of(benchmarks).map(Jmh::run).toList());
    for (int i = 0; i < (rounds - 1) * benchmarks.length; i++) {
      int index = i % benchmarks.length;
      best.set(index, best.get(index).best(benchmarks[index].run()));
    }
    return best;
  }

  private static double count(RunResult result, String counter) {
    Result<?> counted = result.getSecondaryResults().get(counter);
    return counted == null ? 0 : counted.getScore();
  }
}
