package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.reflect.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a path into the state. Its text is made only when someone asks for it. */
public final class Step {
  public static final Step SIZE = property("size()", true);
  public static final Step EMPTY = property("isEmpty()");
  public static final Step ORDER = property("comparator()");
  public static final Step CONTENT = property("get()");

  private static final int LONGEST_TEXT = 60;

  private record Shown(String text) {}

  /** Whether it leads to a number or the like, whose box has no identity that code could see. */
  final boolean isPrimitive;

  private final String opening;
  private final @Nullable Object label;
  private final String closing;

  private Step(String opening, @Nullable Object label, String closing) {
    this(opening, label, closing, false);
  }

  private Step(String opening, @Nullable Object label, String closing, boolean isPrimitive) {
    this.isPrimitive = isPrimitive;
    this.opening = opening;
    this.label = label;
    this.closing = closing;
  }

  public static Step property(String name) {
    return property(name, false);
  }

  static Step property(String name, boolean isPrimitive) {
    return new Step(".", name, "", isPrimitive);
  }

  /** Returns what {@link #show} takes for an object of a class. */
  static Object anyOf(Class<?> type) {
    String name = type.getTypeName();
    return new Shown("<" + name.substring(name.lastIndexOf('.') + 1) + ">");
  }

  static Step index(int index) {
    return new Step("[", index, "]");
  }

  static Step keyAt(int index) {
    return new Step(".keySet()[", index, "]");
  }

  static Step key(@Nullable Object key) {
    return new Step("[", key, "]");
  }

  static Step presence(@Nullable Object key) {
    return new Step(".contains(", key, ")");
  }

  /** Returns a step with the same text, which keeps no key alive. */
  Step withoutState() {
    return closing.isEmpty() || label instanceof Integer
        ? this
        : new Step(opening, new Shown(show(label)), closing);
  }

  /** Whether both steps have the same {@link #folded} text. */
  boolean foldsLike(Step other) {
    return opening.equals(other.opening)
        && (!closing.isEmpty() || Objects.equals(label, other.label));
  }

  /** Whether both steps that fold alike have the same index or key too. */
  boolean hasLabelOf(Step other) {
    return Values.same(label, other.label);
  }

  /** The text of this step with its index or key left out, as in {@code [*]}. */
  public String folded() {
    return closing.isEmpty() ? toString() : opening + "*" + closing;
  }

  @Override
  public String toString() {
    return opening + (closing.isEmpty() ? label : show(label)) + closing;
  }

  /** Joins the texts of steps into a path. */
  public static String path(CharSequence steps) {
    if (steps.isEmpty()) {
      return "input";
    }
    String text = steps.toString();
    int end = 1;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    boolean startsWithProperty = text.startsWith(".") && !text.startsWith("(", end);
    return startsWithProperty ? text.substring(1) : "input" + text;
  }

  /** Shows a plain value briefly, and anything else by its class, without running user code. */
  public static String show(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value != null && !Values.isValue(value)) {
      return ((Shown) (value instanceof Shown ? value : anyOf(value.getClass()))).text;
    }
    String text = String.valueOf(value);
    if (text.length() > LONGEST_TEXT) {
      text = text.substring(0, LONGEST_TEXT) + "...";
    }
    return value instanceof String ? '"' + text + '"' : text;
  }
}
