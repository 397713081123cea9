package dev.pathmemo.oracle;

import dev.pathmemo.oracle.Form.Parts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Generates states, and edits them the way a store does: by copying the path to the change. */
final class States {
  private static final List<Object> LEAVES =
      Arrays.asList(
          0,
          1,
          2,
          1000,
          "a",
          "Aa",
          "BB",
          null,
          true,
          0.0,
          -0.0,
          Double.NaN,
          TimeUnit.DAYS,
          new BigDecimal("1.0"),
          new BigDecimal("1.00"));

  private final Random random;
  private final List<Form> forms;

  States(Random random, List<Form> forms) {
    this.random = random;
    this.forms = forms;
  }

  Object generate(int depth) {
    if (depth == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    List<Object> values = new ArrayList<>();
    for (int i = random.nextInt(8) == 0 ? 0 : 2 + random.nextInt(2); i > 0; i--) {
      values.add(generate(random.nextInt(5) == 0 ? 0 : depth - 1));
    }
    // A long collection, so that some positions that are read lie far from the others.
    if (depth > 1 && random.nextInt(12) == 0) {
      values.addAll(0, Collections.nCopies(20 + random.nextInt(20), 0));
    }
    // Enough objects that a run's table and proxies are passed on to the next run.
    if (depth > 2 && random.nextInt(40) == 0) {
      Form form = anyForm();
      for (int i = 0; i < 70; i++) {
        values.add(
            form.build(Parts.of(new ArrayList<>(Arrays.asList(generate(0), generate(0))), i % 3)));
      }
    }
    return anyForm().build(Parts.of(values, random.nextInt(3)));
  }

  /** Makes two paths lead to one object. */
  Object alias(Object state) {
    // Programs compare objects near the root, so that is where it tells.
    Object shared = at(state, shortPath(state));
    return size(shared) > 50 ? state : replace(state, shortPath(state), unused -> shared);
  }

  Object edit(Object state) {
    List<Integer> path = random.nextInt(4) == 0 ? shortPath(state) : anyPath(state);
    return switch (random.nextInt(10)) {
      case 0 -> alias(state);
      case 1 -> replace(state, path, States::copy);
      case 2 -> replace(state, path, unused -> generate(path.isEmpty() ? 3 : 1));
      case 3 -> replaceEverywhere(state, at(state, path), editInside(at(state, path)));
      default -> replace(state, path, this::editInside);
    };
  }

  private Object editInside(Object object) {
    Parts parts = Form.partsOf(object);
    if (parts == null) {
      return generate(0);
    }
    Form form = Form.of(object);
    int size = parts.values().size();
    switch (size == 0 ? 0 : random.nextInt(7)) {
      case 0 -> {
        int index = random.nextInt(size + 1);
        parts.keys().add(index, Form.KEYS.get(random.nextInt(Form.KEYS.size())));
        parts.values().add(index, generate(random.nextInt(2)));
      }
      case 1 -> {
        int index = anyIndex(size);
        parts.keys().remove(index);
        parts.values().remove(index);
      }
      case 2 -> {
        Collections.reverse(parts.keys());
        Collections.reverse(parts.values());
      }
      case 3 -> parts.keys().set(anyIndex(size), Form.KEYS.get(random.nextInt(Form.KEYS.size())));
      case 4 -> form = anyForm();
      case 5 -> parts.values().set(anyIndex(size), generate(0));
      default -> parts = new Parts(parts.keys(), parts.values(), parts.number() + 1);
    }
    return form.build(parts);
  }

  List<Integer> anyPath(Object state) {
    List<Integer> path = new ArrayList<>();
    for (Parts parts;
        (parts = Form.partsOf(state)) != null
            && !parts.values().isEmpty()
            && random.nextInt(6) > 0; ) {
      int index = anyIndex(parts.values().size());
      path.add(index);
      state = parts.at(index);
    }
    return path;
  }

  /** Favours the end of a long collection, where its objects are. */
  private int anyIndex(int size) {
    return size > 10 && random.nextInt(4) > 0 ? size - 1 - random.nextInt(3) : random.nextInt(size);
  }

  private List<Integer> shortPath(Object state) {
    List<Integer> path = anyPath(state);
    return path.subList(0, Math.min(path.size(), 1 + random.nextInt(3)));
  }

  static Object at(Object state, List<Integer> path) {
    for (int index : path) {
      state = Form.partsOf(state).at(index);
    }
    return state;
  }

  static Object replace(Object state, List<Integer> path, UnaryOperator<Object> change) {
    if (path.isEmpty()) {
      return change.apply(state);
    }
    Parts parts = Form.partsOf(state);
    parts
        .values()
        .set(path.get(0), replace(parts.at(path.get(0)), path.subList(1, path.size()), change));
    return Form.of(state).build(parts);
  }

  private static Object replaceEverywhere(Object state, Object before, Object after) {
    Parts parts = Form.partsOf(state);
    if (state == before || parts == null) {
      return state == before ? after : state;
    }
    List<Object> old = new ArrayList<>(parts.values());
    parts.values().replaceAll(part -> replaceEverywhere(part, before, after));
    boolean same = IntStream.range(0, old.size()).allMatch(i -> old.get(i) == parts.at(i));
    return same ? state : Form.of(state).build(parts);
  }

  private static Object copy(Object object) {
    Parts parts = Form.partsOf(object);
    if (parts == null) {
      return object instanceof String text ? String.valueOf(text.toCharArray()) : object;
    }
    parts.values().replaceAll(States::copy);
    return Form.of(object).build(parts);
  }

  private static int size(Object object) {
    Parts parts = Form.partsOf(object);
    return parts == null ? 1 : 1 + parts.values().stream().mapToInt(States::size).sum();
  }

  private Form anyForm() {
    return forms.get(random.nextInt(forms.size()));
  }
}
