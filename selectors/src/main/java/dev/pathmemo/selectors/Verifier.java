package dev.pathmemo.selectors;

import dev.pathmemo.selectors.compute.Computation;
import dev.pathmemo.tracker.Tracking;
import dev.pathmemo.tracker.caching.Nesting;
import dev.pathmemo.tracker.caching.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks a call against the plain function: each one in verify mode, and for {@link Verification}.
 */
final class Verifier {
  private static final int MOST_PATHS = 30;
  private static final int LONGEST_TEXT = 300;

  record ResultOrThrow(@Nullable Object result, @Nullable RuntimeException thrown) {
    static ResultOrThrow of(Supplier<?> call) {
      try {
        return new ResultOrThrow(call.get(), null);
      } catch (RuntimeException e) {
        return new ResultOrThrow(null, e);
      }
    }

    boolean agreesWith(ResultOrThrow plain, BiPredicate<@Nullable Object, @Nullable Object> equal) {
      return thrown == null
          ? plain.thrown == null && equal.test(result, plain.result)
          : plain.thrown != null && thrown.getClass() == plain.thrown.getClass();
    }

    @Override
    public String toString() {
      String text =
          thrown != null
              ? "threw " + thrown
              : "gave " + (result instanceof Object[] array ? Arrays.deepToString(array) : result);
      return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }
  }

  private Verifier() {}

  static void checkThrow(
      String name, Computation<?> computation, @Nullable Object input, RuntimeException thrown) {
    ResultOrThrow actual = new ResultOrThrow(null, thrown);
    ResultOrThrow plain =
        Nesting.unrecorded(() -> ResultOrThrow.of(() -> computation.plain(input)));
    if (!actual.agreesWith(plain, computation::isEquivalent)) {
      throw failure(name, actual, plain, "");
    }
  }

  static void check(
      String name, Computation<?> computation, @Nullable Object input, Outcome<?> cached) {
    Tracking.ignoringReads(
        () -> {
          ResultOrThrow actual = new ResultOrThrow(cached.result(), null);
          ResultOrThrow plain = ResultOrThrow.of(() -> computation.plain(input));
          if (!actual.agreesWith(plain, computation::isEquivalent)) {
            throw failure(name, actual, plain, pathsOf(cached, input));
          }
        });
  }

  static VerificationError failure(
      String subject, ResultOrThrow actual, ResultOrThrow plain, String details) {
    return new VerificationError(
        "%s %s, but the plain function %s.%s".formatted(subject, actual, plain, details)
            + " Either the function is not pure, or the state or a result was changed in place,"
            + " or an equals breaks its contract.",
        actual.thrown == null ? plain.thrown : actual.thrown);
  }

  private static String pathsOf(Outcome<?> cached, @Nullable Object input) {
    try {
      List<String> paths = cached.reads(input).stream().map(Outcome.Read::path).toList();
      return " The cached result depends on "
          + paths.subList(0, Math.min(MOST_PATHS, paths.size()))
          + (paths.size() > MOST_PATHS ? " and more." : ".");
    } catch (RuntimeException e) {
      return " The state no longer has the parts that were read.";
    }
  }
}
