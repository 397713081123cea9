package dev.pathmemo.disk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a decoded result is its original over again. {@code equals} would not do: arrays have
 * none, and it overlooks the order of a map and any field that its author left out.
 */
final class CopyCheck {
  private static final int TEXT_SHOWN = 60;

  private CopyCheck() {}

  /** Refuses a result that has a cycle, or a part that cannot be examined. */
  static void requireComparable(@Nullable Object value) {
    requireSame(value, value, 0);
  }

  static void requireSame(@Nullable Object original, @Nullable Object copy) {
    requireSame(original, copy, 0);
  }

  private static void requireSame(@Nullable Object original, @Nullable Object copy, int depth) {
    CanonicalForm.checkDepth(depth);
    Shape before = Shapes.of(original, false);
    Shape after = original == copy ? before : Shapes.of(copy, false);
    if (!before.type().equals(after.type())
        || before.parts().size() != after.parts().size()
        || !(before.isSetOrMap() || before.label().equals(after.label()))) {
      throw new Refusal(
          "is "
              + describe(before)
              + ", but reads back as "
              + describe(after)
              + ". Declare its exact type, let Jackson see all its fields, or pass a Codec.");
    }
    boolean pairByContent = before.isUnordered() && original != copy;
    List<?> originals = pairByContent ? sorted(before.parts()) : before.parts();
    List<?> copies = pairByContent ? sorted(after.parts()) : after.parts();
    for (int i = 0; i < originals.size(); i++) {
      try {
        requireSame(originals.get(i), copies.get(i), depth + 1);
      } catch (Refusal refusal) {
        throw refusal.under(before.stepTo(i));
      }
    }
  }

  private static List<?> sorted(List<?> parts) {
    List<byte[]> forms = parts.stream().map(CanonicalForm::ignoringOrder).toList();
    return IntStream.range(0, parts.size())
        .boxed()
        .sorted(Comparator.comparing(forms::get, Arrays::compareUnsigned))
        .map(parts::get)
        .toList();
  }

  private static String describe(Shape shape) {
    String label = shape.label().substring(0, Math.min(TEXT_SHOWN, shape.label().length()));
    return shape.type()
        + (label.isEmpty() ? "" : " (" + label + ")")
        + (shape.parts().isEmpty() ? "" : " with " + shape.parts().size() + " parts");
  }
}
