package dev.pathmemo.tracker.code;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collector;

/**
 * Carries the type of a stream's elements from call to call, since erasure hides it from the
 * bytecode.
 */
final class ElementTypes {
  /** Marks a collector that was made in sight. */
  enum Collects {
    /** Into a new collection of the elements. */
    ELEMENTS,
    /** The same, and hashes them. */
    BY_HASH,
    /** Into a new map. */
    ENTRIES,
    ANYTHING
  }

  /** Marks the function that returns its argument. */
  static final String IDENTITY = "identity";

  private static final Pattern SAME_ELEMENTS =
      Pattern.compile(
          "filter|sorted|limit|skip|peek|distinct|(take|drop)While|parallel|sequential|unordered|toList|stream|toJavaList");

  private ElementTypes() {}

  /** Returns what is known of the result of a call to a library. */
  static Operand follow(Invocation call, Operand result) {
    String name = call.name();
    Operand function = call.function();
    Object collector = call.arguments().isEmpty() ? null : call.arguments().get(0).source;
    if (name.equals("requireNonNull")) {
      return call.subject();
    }
    if (call.owner() == Function.class && name.equals("identity")) {
      return result.readFrom(IDENTITY);
    }
    if (call.returned() == Collector.class) {
      return result.readFrom(kindOf(call));
    }
    if (name.equals("toArray")
        || (name.equals("collect")
            && collector instanceof Collects
            && collector != Collects.ANYTHING)) {
      Operand made = Operand.of(result.type, Operand.Origin.BUILT);
      return collector == Collects.ENTRIES ? made : made.yielding(call.subject().yields);
    }
    if (function != null
        && name.matches("map|mapToObj")
        && call.receiver() != null
        && !Map.class.isAssignableFrom(call.owner())
        // These keep their other side as it was.
        && !call.owner().getName().matches(".*(Either|Validation).*")) {
      return result.yielding(function.yields);
    }
    return SAME_ELEMENTS.matcher(name).matches() ? result.yielding(call.subject().yields) : result;
  }

  /**
   * Whether a call may put other things into a collection that was made from a stream, which may
   * have been declared with a wider type of element.
   */
  static boolean mayMix(Invocation call) {
    List<Operand> operands = call.operands();
    for (int i = 0; i < operands.size(); i++) {
      Operand made = operands.get(i);
      if (isCollected(made)
          && (Provenance.of(call.owner()) == Provenance.APPLICATION
              || (i == 0 && call.name().matches("add.*|set|offer.*|push|replaceAll|fill|copy")))
          && operands.stream()
              .anyMatch(
                  other ->
                      other.origin != Operand.Origin.PLAIN
                          && !made.yields.isAssignableFrom(other.content()))) {
        return true;
      }
    }
    return false;
  }

  static boolean isCollected(Operand operand) {
    return operand.origin == Operand.Origin.BUILT
        && operand.yields != Object.class
        && !Types.isFunction(operand.type);
  }

  static Collects kindOf(Invocation collector) {
    String name = collector.name();
    if (name.matches("to.*List")) {
      return Collects.ELEMENTS;
    }
    if (name.matches("to.*Set|toCollection")) {
      return Collects.BY_HASH;
    }
    return name.matches("to.*Map|grouping.*|partitioningBy") ? Collects.ENTRIES : Collects.ANYTHING;
  }
}
