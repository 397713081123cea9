package dev.pathmemo.oracle;

import dev.pathmemo.oracle.Model.Branch;
import dev.pathmemo.tracker.Tracking;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs programs as ordinary Java. It knows nothing of tracking but the helpers in Tracking. */
class Interpreter {
  static final int PLAIN_LOOPS = 3;
  static final int LOOPS = 7;
  static final int SPECIALS = 5;
  static final int WHOLE = 4;
  static final int HASH = 1;

  /** The callee that returns the first part of its input. */
  static final int PICKER = 0;

  /** A result that cannot be searched. */
  record Deferred(Supplier<Object> value) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Deferred;
    }

    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public String toString() {
      return "later";
    }
  }

  static final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rejected() {
      super(null, null, false, false);
    }
  }

  /** Has no code but for the steps of {@link Programs#simple}. */
  static final class Simple extends Interpreter {
    Simple(List<? extends Function<Object, Object>> callees, Repertoire repertoire) {
      super(callees, repertoire);
    }

    @Override
    Object runOther(Program program, Object input) {
      throw new IllegalArgumentException("Not a simple step");
    }

    @Override
    Object otherLoop(Object object, UnaryOperator<Object> body, int variant) {
      throw new IllegalArgumentException("Not a simple loop");
    }
  }

  private final List<? extends Function<Object, Object>> callees;
  private final Repertoire repertoire;

  Interpreter(List<? extends Function<Object, Object>> callees, Repertoire repertoire) {
    this.callees = callees;
    this.repertoire = repertoire;
  }

  /** No method of a program gets state, or the verifier would hold only for that program. */
  Object run(Program program, Object input) {
    if (program instanceof Program.Child p) {
      return child(run(p.of(), input), p.index());
    } else if (program instanceof Program.Measure p) {
      return measure(run(p.of(), input), p.variant());
    } else if (program instanceof Program.Choice p) {
      return run(isOdd(run(p.test(), input)) ? p.then() : p.otherwise(), input);
    } else if (program instanceof Program.Each p) {
      return each(run(p.of(), input), part -> run(p.body(), part), p.variant());
    } else if (program instanceof Program.Build p) {
      return build(p, input);
    } else if (program instanceof Program.Call p) {
      return callees.get(p.callee()).apply(run(p.argument(), input));
    }
    return program instanceof Program.Input ? input : runOther(program, input);
  }

  Object runOther(Program program, Object input) {
    if (program instanceof Program.Contains p) {
      return contains(run(p.of(), input), run(p.key(), input));
    } else if (program instanceof Program.Equal p) {
      return Objects.equals(run(p.left(), input), run(p.right(), input));
    } else if (program instanceof Program.Special p) {
      return special(run(p.of(), input), p.variant(), isPath(p.of()));
    } else if (program instanceof Program.Check p) {
      return check(run(p.of(), input));
    } else if (program instanceof Program.Catch p) {
      return caught(() -> run(p.body(), input));
    } else if (program instanceof Program.Later p) {
      return new Deferred(() -> caught(() -> run(p.body(), input)));
    } else if (program instanceof Program.OnOtherThread p) {
      return repertoire.own(p.way()).call(() -> caught(() -> run(p.body(), input)));
    }
    Object result = run(((Program.Paused) program).after(), input);
    Bystander.pause();
    return result;
  }

  private Object build(Program.Build program, Object input) {
    List<Object> parts =
        IntStream.range(0, program.parts().size())
            .mapToObj(i -> hashable(program.form().isSet(), run(program.parts().get(i), input)))
            .toList();
    return repertoire.own(program.form()).build(Form.Parts.of(parts, 1));
  }

  static Object caught(Supplier<Object> action) {
    try {
      return action.get();
    } catch (Rejected e) {
      return "rejected";
    }
  }

  static boolean isOdd(Object value) {
    return value instanceof Integer number && number % 2 == 1;
  }

  private static boolean isPath(Program program) {
    return program instanceof Program.Input
        || (program instanceof Program.Child child && isPath(child.of()));
  }

  /** Whether a built set keeps two equal built objects is no part of what is tested. */
  private static Object hashable(boolean inSet, Object part) {
    return inSet ? new Model.Pair(part, new Object[0], 0) : part;
  }

  private static Object check(Object value) {
    if (isOdd(measure(value, 0))) {
      throw new Rejected();
    }
    return value;
  }

  @SuppressWarnings("unchecked")
  static Object child(Object object, int index) {
    if (object instanceof Branch branch) {
      return index == 0 ? Model.leftOf(branch) : branch.right();
    } else if (object instanceof List<?> list) {
      try {
        return list.get(index);
      } catch (IndexOutOfBoundsException e) {
        return null;
      }
    } else if (object instanceof Seq<?> seq) {
      return index < seq.size() ? seq.get(index) : null;
    } else if (object instanceof Map<?, ?> map) {
      return map.get(Form.KEYS.get(index));
    } else if (object instanceof io.vavr.collection.Map<?, ?> map) {
      return ((io.vavr.collection.Map<String, Object>) map)
          .getOrElse(Form.KEYS.get(index), "absent");
    } else if (object instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (object instanceof Tuple2<?, ?> tuple) {
      return index == 0 ? tuple._1 : tuple._2;
    } else if (object instanceof Iterable<?> iterable) {
      Iterator<?> iterator = iterable.iterator();
      return iterator.hasNext() ? iterator.next() : null;
    }
    return object instanceof Object[] array ? (index < array.length ? array[index] : null) : object;
  }

  @SuppressWarnings("unchecked")
  static Object measure(Object object, int variant) {
    if (object instanceof Branch branch) {
      return object instanceof Model.Twin ? branch.number() + 1 : branch.number();
    } else if (object instanceof Collection<?> collection) {
      return variant == 0 ? (Object) collection.size() : (Object) collection.isEmpty();
    } else if (object instanceof Map<?, ?> map) {
      return variant == 0 ? (Object) map.size() : (Object) map.containsKey("d");
    } else if (object instanceof io.vavr.collection.Map<?, ?> map && variant == 1) {
      return ((io.vavr.collection.Map<String, ?>) map).containsKey("d");
    } else if (object instanceof Traversable<?> traversable) {
      return variant == 0 ? (Object) traversable.size() : (Object) traversable.isEmpty();
    } else if (object instanceof Optional<?> optional) {
      return optional.isPresent();
    } else if (object instanceof Option<?> option) {
      return option.isDefined();
    }
    return Stream.of(Object[].class, Tuple2.class, Map.Entry.class, Deferred.class)
            .anyMatch(type -> type.isInstance(object))
        ? 2
        : object;
  }

  @SuppressWarnings("unchecked")
  private static Object contains(Object object, Object key) {
    if (object instanceof List<?> list) {
      return key != null && list.contains(key);
    } else if (object instanceof Set<?> set) {
      try {
        return key != null && set.contains(key);
      } catch (ClassCastException refusedByASortedSet) {
        return false;
      }
    } else if (object instanceof Map<?, ?> map) {
      return key instanceof String ? map.getOrDefault(key, null) : null;
    }
    return (object instanceof Seq<?> || object instanceof io.vavr.collection.Set<?>)
        ? ((Traversable<Object>) object).contains(key)
        : null;
  }

  private Object each(Object object, UnaryOperator<Object> body, int variant) {
    if (variant >= PLAIN_LOOPS
        && (object instanceof Map<?, ?>
            || object instanceof Collection<?>
            || object instanceof Seq<?>)) {
      return otherLoop(object, body, variant);
    } else if (object instanceof Map<?, ?> map) {
      return each(map.values(), body, variant);
    } else if (object instanceof Collection<?> collection && variant > 0) {
      return variant == 1
          ? collection.stream().map(body).toList()
          : collection.stream().map(body).collect(Collectors.toCollection(ArrayList::new));
    } else if (object instanceof io.vavr.collection.Map<?, ?> map) {
      return variant % 2 == 0
          ? map.iterator().map(entry -> body.apply(entry._2)).toVector()
          : map.mapValues(body);
    } else if (object instanceof Seq<?> seq && variant > 0) {
      return seq.map(body);
    } else if (object instanceof Iterable<?> iterable) {
      List<Object> results = new ArrayList<>();
      for (Object part : iterable) {
        results.add(body.apply(part));
      }
      return results;
    }
    return body.apply(object);
  }

  Object otherLoop(Object object, UnaryOperator<Object> body, int variant) {
    if (object instanceof NavigableMap<?, ?> sorted && variant == LOOPS - 1) {
      @SuppressWarnings("unchecked")
      Map.Entry<?, ?> near = ((NavigableMap<String, ?>) sorted).floorEntry("d");
      return near == null ? null : Arrays.asList(near.getKey(), body.apply(near.getValue()));
    } else if (object instanceof Map<?, ?> map) {
      return switch (variant) {
        case 3 ->
            map.keySet().stream().map(key -> Arrays.asList(key, body.apply(map.get(key)))).toList();
        case 4 ->
            map.entrySet().stream()
                .filter(entry -> isOdd(measure(body.apply(entry.getValue()), 0)))
                .toList();
        case 5 ->
            map.entrySet().stream()
                .filter(entry -> !"0".equals(String.valueOf(measure(entry.getValue(), 0))))
                .map(Map.Entry::getKey)
                .toList();
        default ->
            map.entrySet().stream()
                .filter(entry -> entry.getKey().toString().compareTo("k30") > 0)
                .map(entry -> body.apply(entry.getValue()))
                .toList();
      };
    } else if (object instanceof Collection<?> collection) {
      return switch (variant) {
        case 3 ->
            collection.stream()
                .filter(part -> isOdd(measure(body.apply(part), 0)))
                .limit(1)
                .toList();
        case 4 ->
            repertoire.streamOf(collection).map(part -> caught(() -> body.apply(part))).toList();
        case 5 -> collection.stream().skip(1).map(body).toList();
        default ->
            collection instanceof List<?> list && !list.isEmpty()
                ? body.apply(list.get(list.size() - 1))
                : null;
      };
    }
    Seq<?> seq = (Seq<?>) object;
    return switch (variant) {
      case 3 -> seq.find(part -> isOdd(measure(body.apply(part), 0)));
      case 4 -> seq.filter(part -> isOdd(measure(body.apply(part), 0)));
      case 5 -> seq.drop(1).reverse();
      default -> seq.drop(1).take(2);
    };
  }

  private static Object special(Object object, int variant, boolean isPart) {
    return switch (variant) {
      // A built array prints as its identity, which differs from run to run.
      case 0 -> String.valueOf(object).replaceAll("@[0-9a-f]+", "");
      case HASH -> isPart ? Objects.hashCode(object) : 0;
      case 2 -> object instanceof Map<?, ?> map ? map.keySet() : object;
      case 3 -> object instanceof List<?> list ? list.subList(0, list.size() / 2) : object;
      default -> isPart ? Tracking.whole(object) : object;
    };
  }
}
