package dev.pathmemo.oracle;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The code that an interpreter can reach. The verifier reads all of it whatever the program, and
 * one escape makes every input count by identity.
 *
 * @param built the forms that programs may build
 */
record Repertoire(Level level, List<Form> built, List<HandOff> handOffs, Streams streams) {
  enum Level {
    /** Reads, loops and calls. That is finely tracked on nearly all forms. */
    SIMPLE,
    /** All steps but hand-offs, on forms whose code brings no escape. */
    FULL,
    /** All steps, forms and memoizers. */
    ESCAPING;

    /**
     * A map with its own rule for keys makes each look-up an escape. The full interpreter is too
     * large to verify along with an own list, and the persistent map's builder is an escape.
     */
    boolean admits(Form form) {
      return switch (form) {
        case OWN_MAP -> this == ESCAPING;
        case OWN_LIST, PERSISTENT_MAP -> this != FULL;
        default -> true;
      };
    }
  }

  enum Streams {
    SEQUENTIAL {
      @Override
      Stream<?> of(Collection<?> collection) {
        return collection.stream();
      }
    },
    PARALLEL {
      @Override
      Stream<?> of(Collection<?> collection) {
        return collection.parallelStream();
      }
    };

    abstract Stream<?> of(Collection<?> collection);
  }

  static Repertoire of(Level level, List<Form> forms) {
    Stream<Form> built = level == Level.SIMPLE ? Stream.empty() : forms.stream();
    return new Repertoire(
        level,
        Stream.concat(Stream.of(Form.ARRAY_LIST), built).distinct().toList(),
        level == Level.ESCAPING ? List.of(HandOff.values()) : List.of(),
        level == Level.ESCAPING ? Streams.PARALLEL : Streams.SEQUENTIAL);
  }

  boolean escapes() {
    return level == Level.ESCAPING;
  }

  Interpreter interpreter(List<? extends Function<Object, Object>> callees) {
    return level == Level.SIMPLE
        ? new Interpreter.Simple(callees, this)
        : new Interpreter(callees, this);
  }

  /**
   * Takes the form from this list, so that the verifier need not open the program that names it.
   */
  Form own(Form form) {
    return built.get(built.indexOf(form));
  }

  HandOff own(HandOff way) {
    return handOffs.get(handOffs.indexOf(way));
  }

  Stream<?> streamOf(Collection<?> collection) {
    return streams.of(collection);
  }
}
