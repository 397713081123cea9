package dev.pathmemo.oracle;

import dev.pathmemo.oracle.Model.Branch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out from the program and the state alone which paths a run reads. It shares no code with
 * the tracker: it follows the rules in the manual.
 */
final class ReadModel {
  /** A value, and its path if it is a part of the state. */
  private record At(List<Integer> path, Object value) {}

  private final List<Program> callees;
  private final Map<List<Integer>, Object> reached = new HashMap<>();
  private final Set<List<Integer>> readInto = new HashSet<>();
  private final Set<List<Integer>> sized = new HashSet<>();
  private final Set<List<Integer>> numbered = new HashSet<>();
  private final Set<List<Integer>> whole = new HashSet<>();
  private boolean calleeReturnedState;

  ReadModel(Program main, List<Program> callees, Object state) {
    this.callees = callees;
    call(main, reach(List.of(), state));
  }

  /** Whether replacing the value at this path touches nothing that was read. */
  boolean ignores(List<Integer> path) {
    return !reached.containsKey(path) && noneWhole(path);
  }

  boolean ignoresNumberOf(List<Integer> path) {
    return !numbered.contains(path) && noneWhole(path);
  }

  /** Whether a part can be added at the end, or under a key that no program asks for. */
  boolean ignoresSizeOf(List<Integer> path) {
    return !sized.contains(path) && noneWhole(path);
  }

  /** Whether a proxy may have been left out, which the manual allows to cost precision. */
  boolean mayLoseProxies() {
    Predicate<Object> proxied =
        v ->
            v instanceof Model.Item
                || v instanceof Model.Shelf
                || v instanceof io.vavr.collection.Traversable<?>;
    return (calleeReturnedState && reached.values().stream().anyMatch(proxied))
        || whole.stream().anyMatch(path -> proxied.test(reached.get(path)));
  }

  private boolean noneWhole(List<Integer> path) {
    return IntStream.rangeClosed(0, path.size())
        .noneMatch(length -> whole.contains(path.subList(0, length)));
  }

  /** Each call has to read into what it reaches, or else it depends on that by identity. */
  private At call(Program body, At input) {
    Map<List<Integer>, Object> outerReached = new HashMap<>(reached);
    Set<List<Integer>> outerReadInto = new HashSet<>(readInto);
    reached.clear();
    readInto.clear();
    if (input.path != null) {
      reached.put(input.path, input.value);
    }
    At result = run(body, input);
    escape(result);
    reached.keySet().stream().filter(path -> !readInto.contains(path)).forEach(whole::add);
    readInto.addAll(reached.keySet());
    reached.putAll(outerReached);
    readInto.addAll(outerReadInto);
    return result;
  }

  private At run(Program program, At input) {
    if (program instanceof Program.Child p) {
      return child(run(p.of(), input), p.index());
    } else if (program instanceof Program.Measure p) {
      return measure(run(p.of(), input), p.variant());
    } else if (program instanceof Program.Choice p) {
      return run(Interpreter.isOdd(run(p.test(), input).value) ? p.then() : p.otherwise(), input);
    } else if (program instanceof Program.Each p) {
      return each(run(p.of(), input), p.body());
    } else if (program instanceof Program.Build p) {
      p.parts().forEach(part -> escape(run(part, input)));
      return new At(null, "built");
    } else if (program instanceof Program.Call p) {
      int before = whole.size();
      At result = call(callees.get(p.callee()), run(p.argument(), input));
      calleeReturnedState |= whole.size() > before || result.path != null || !whole.isEmpty();
      return result;
    }
    return input;
  }

  private At child(At parent, int index) {
    Form.Parts parts = Form.partsOf(parent.value);
    if (parts == null) {
      return parent;
    }
    readInto.add(parent.path);
    int position =
        parent.value instanceof Branch
            ? Math.min(index, 1)
            : isMap(parent.value) ? parts.keys().indexOf(Form.KEYS.get(index)) : index;
    boolean absent = position < 0 || position >= parts.values().size();
    if (parent.value instanceof io.vavr.collection.Seq<?> || (absent && !isMap(parent.value))) {
      sized.add(parent.path);
    }
    return absent
        ? new At(null, Interpreter.child(parent.value, index))
        : reach(append(parent.path, position), parts.at(position));
  }

  private At measure(At of, int variant) {
    if (Form.partsOf(of.value) != null) {
      readInto.add(of.path);
      if (of.value instanceof Branch) {
        numbered.add(of.path);
      } else if (variant == 0 || (!isMap(of.value) && Form.partsOf(of.value).values().isEmpty())) {
        sized.add(of.path);
      }
    }
    return new At(null, Interpreter.measure(of.value, variant));
  }

  private At each(At of, Program body) {
    Form.Parts parts = Form.partsOf(of.value);
    if (parts == null || of.value instanceof Branch) {
      return run(body, of);
    }
    readInto.add(of.path);
    sized.add(of.path);
    for (int i = 0; i < parts.values().size(); i++) {
      escape(run(body, reach(append(of.path, i), parts.at(i))));
    }
    return new At(null, "built");
  }

  private At reach(List<Integer> path, Object value) {
    reached.put(path, value);
    return new At(path, value);
  }

  private void escape(At result) {
    if (result.path != null) {
      whole.add(result.path);
    }
  }

  private static boolean isMap(Object value) {
    return value instanceof Map<?, ?> || value instanceof io.vavr.collection.Map<?, ?>;
  }

  private static List<Integer> append(List<Integer> path, int index) {
    return Stream.concat(path.stream(), Stream.of(index)).toList();
  }
}
