package dev.pathmemo.selectors;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a call returned or threw, for verification. */
record Answer(@Nullable Object result, @Nullable RuntimeException thrown) {
  private static final int LONGEST_TEXT = 300;

  static Answer of(Supplier<?> call) {
    try {
      return new Answer(call.get(), null);
    } catch (RuntimeException e) {
      return new Answer(null, e);
    }
  }

  /** Throws a {@link VerificationError} unless the plain function's answer agrees with this one. */
  void mustMatch(
      Answer plain,
      BiPredicate<@Nullable Object, @Nullable Object> equal,
      Supplier<String> subject,
      Supplier<String> details) {
    boolean agrees =
        thrown == null
            ? plain.thrown == null && equal.test(result, plain.result)
            : plain.thrown != null && thrown.getClass() == plain.thrown.getClass();
    if (!agrees) {
      throw new VerificationError(
          subject.get()
              + " "
              + describe()
              + ", but the plain function "
              + plain.describe()
              + "."
              + details.get()
              + " Either the function is not pure, or the state or a result was changed in place, or"
              + " the function does something that tracking cannot see, such as == or reflection."
              + " For the last, pass the object through Tracking.whole first.",
          thrown == null ? plain.thrown : thrown);
    }
  }

  private String describe() {
    String text =
        thrown != null
            ? "threw " + thrown
            : "gave " + (result instanceof Object[] array ? Arrays.deepToString(array) : result);
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
  }
}
