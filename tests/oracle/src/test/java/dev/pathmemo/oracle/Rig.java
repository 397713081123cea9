package dev.pathmemo.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.oracle.Repertoire.Level;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.testing.ThinnedTable;
import dev.pathmemo.tracker.caching.CallBoundary;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A selector and its callees, beside their plain functions. Verifying the interpreter costs far
 * more than a history, so a rig serves many: it gets new programs and is cleared, which keeps the
 * verification.
 */
final class Rig {
  private static final int STEPS = 25;
  private static final int CALLEES = 4;

  /** Every rig has these, and every history one of them. */
  private static final List<Form> OBJECTS = List.of(Form.values()).subList(0, 4);

  private static final List<Form> OTHERS =
      List.of(Form.values()).subList(OBJECTS.size(), Form.values().length);

  /** The rigs take these in turn. One with escapes shows little, so there are few. */
  private static final List<Level> LEVELS =
      List.of(
          Level.FULL,
          Level.SIMPLE,
          Level.FULL,
          Level.ESCAPING,
          Level.SIMPLE,
          Level.FULL,
          Level.SIMPLE,
          Level.FULL);

  /** What changes from one history to the next. */
  private static final class Slot {
    /** A holder that the verifier cannot open, or it would start again for each program. */
    private final AtomicReferenceArray<Program> program = new AtomicReferenceArray<>(1);

    private Function<Object, Object> fresh;

    Program program() {
      return program.get(0);
    }

    void load(Program next) {
      program.set(0, next);
    }

    boolean hasFresh() {
      return fresh != null;
    }

    /** If the verifier saw the field, each new memoizer would have it start again. */
    @CallBoundary
    Object callFresh(Object input) {
      return fresh.apply(input);
    }
  }

  private record Callee(
      Slot slot,
      Function<Object, Object> body,
      Function<Object, Object> lasting,
      boolean perElement) {}

  private final Memoizers memoizers;
  private final List<Form> forms;
  private final Repertoire repertoire;
  private final List<Callee> callees = new ArrayList<>();
  private final List<Function<Object, Object>> plainCallees = new ArrayList<>();
  private final List<Function<Object, Object>> memoizedCallees = new ArrayList<>();
  private final List<Runnable> clears = new ArrayList<>();
  private final Interpreter plain;
  private final Interpreter memoized;
  private final Slot main = new Slot();
  private final Selector<Object, Object> selector;
  private final Traces traces;

  /** In every other history, since the check calls the callees too. */
  private boolean checksTraces;

  private Rig(Memoizers memoizers, List<Form> forms, Repertoire repertoire, Random random) {
    this.memoizers = memoizers;
    this.forms = forms;
    this.repertoire = repertoire;
    plain = repertoire.interpreter(plainCallees);
    memoized = repertoire.interpreter(memoizedCallees);
    // At most one, and in half of the rigs none: it has two functions to verify.
    int perElement = 1 + random.nextInt(2 * (CALLEES - 1));
    for (int i = 0; i < CALLEES; i++) {
      addCallee(i == perElement, random);
    }
    selector =
        Selectors.memoize(
            functionOf(memoized, main), SelectorOptions.defaults().withSize(1 + random.nextInt(2)));
    clears.add(selector::clear);
    traces = new Traces(selector);
  }

  /** Spreads histories over rigs, and returns the share of them that had path hits. */
  static double check(Memoizers memoizers, int mostRigs, int total) {
    // With rows missing, the libraries' code is read too, and that takes several times as long.
    int rigs = Math.max(1, ThinnedTable.isInUse() ? mostRigs / 4 : mostRigs);
    int histories = total / rigs;
    Random random = new Random(Effort.SEED);
    Map<Level, Deck<Form>> decks = new EnumMap<>(Level.class);
    for (Level level : Level.values()) {
      decks.put(level, new Deck<>(OTHERS.stream().filter(level::admits).toList(), random));
    }
    int withHits = 0;
    for (int number = 0; number < rigs; number++) {
      Level level = LEVELS.get(number % LEVELS.size());
      // A few forms at a time, so that each meets itself and the others often.
      List<Form> forms =
          Stream.concat(OBJECTS.stream(), Stream.generate(decks.get(level)::deal).limit(5))
              .toList();
      Rig rig = new Rig(memoizers, forms, Repertoire.of(level, forms), random);
      for (int history = 0; history < histories; history++) {
        String place =
            "execution %s, rig %d, history %d".formatted(Effort.EXECUTION, number, history);
        withHits += rig.checkHistory(new Random(random.nextLong()), place) > 0 ? 1 : 0;
      }
    }
    return (double) withHits / (rigs * histories);
  }

  private static Function<Object, Object> functionOf(Interpreter interpreter, Slot slot) {
    return input -> interpreter.run(slot.program(), input);
  }

  private void addCallee(boolean perElement, Random random) {
    Slot slot = new Slot();
    Function<Object, Object> plainBody = functionOf(plain, slot);
    Function<Object, Object> body = functionOf(memoized, slot);
    Function<Object, Object> lasting =
        perElement
            ? Callees.memoizePerElement(body, clears)
            : memoizers.lasting(body, repertoire.level(), random, clears);
    callees.add(new Callee(slot, body, lasting, perElement));
    plainCallees.add(perElement ? Callees.plainPerElement(plainBody) : plainBody);
    memoizedCallees.add(input -> slot.hasFresh() ? slot.callFresh(input) : lasting.apply(input));
  }

  private void load(Programs programs, Random random) {
    clears.forEach(Runnable::run);
    Program picked =
        random.nextBoolean() || repertoire.level() == Level.SIMPLE
            ? new Program.Input()
            : new Program.Special(new Program.Input(), Interpreter.WHOLE);
    for (int i = 0; i < CALLEES; i++) {
      Callee callee = callees.get(i);
      callee.slot.load(
          i == Interpreter.PICKER ? new Program.Child(picked, 0) : programs.any(2, i, false));
      // There are too few rigs for all the combinations of memoizers.
      callee.slot.fresh =
          !callee.perElement && random.nextInt(4) == 0
              ? memoizers.fresh(callee.body, callee.lasting, repertoire.level(), random)
              : null;
    }
    main.load(programs.any(3, CALLEES, true));
  }

  /** Returns the number of path hits. */
  private long checkHistory(Random random, String place) {
    List<Form> used = new ArrayList<>(List.of(OBJECTS.get(random.nextInt(OBJECTS.size()))));
    random
        .ints(random.nextInt(6), OBJECTS.size() - 1, forms.size())
        .forEach(i -> used.add(forms.get(i < OBJECTS.size() ? random.nextInt(OBJECTS.size()) : i)));
    States states = new States(random, used);
    Programs programs = new Programs(random, used, repertoire);
    load(programs, random);
    checksTraces = !checksTraces;
    long hitsBefore = selector.stats().pathHits();

    List<Object> history = new ArrayList<>(List.of(states.generate(4)));
    for (int i = random.nextInt(4); i > 0; i--) {
      history.add(0, states.alias(history.remove(0)));
    }
    for (int step = 0; step < STEPS; step++) {
      Object state = history.get(step);
      String fault = faultOn(state, programs, random);
      if (fault != null) {
        throw new AssertionError(
            "%s%n%s, step %d%nmain: %s%ncallees: %s%nforms: %s%nbefore: %s%nstate:  %s"
                .formatted(
                    fault,
                    place,
                    step,
                    main.program(),
                    callees.stream().map(callee -> callee.slot.program()).toList(),
                    used,
                    history.get(Math.max(0, step - 1)),
                    state));
      }
      history.add(
          random.nextInt(8) == 0 ? history.get(random.nextInt(step + 1)) : states.edit(state));
    }
    return selector.stats().pathHits() - hitsBefore;
  }

  private String faultOn(Object state, Programs programs, Random random) {
    Judge judge = new Judge(state);
    if (random.nextInt(3) == 0) {
      // Warms a callee, so that it hits when the main program calls it.
      int callee = random.nextInt(CALLEES);
      Object part = plain.run(programs.path(), state);
      String fault =
          judge.faultOf(
              call(memoizedCallees.get(callee), part), call(plainCallees.get(callee), part));
      if (fault != null) {
        return "callee " + callee + " on " + part + ": " + fault;
      }
    }
    Object expected = call(functionOf(plain, main), state);
    String ofTrace = checksTraces ? traces.faultOn(state, judge, expected) : null;
    if (ofTrace != null) {
      return ofTrace;
    }
    Object actual =
        Bystander.during(
            () -> call(selector, state),
            () ->
                assertThat(judge.faultOf(call(functionOf(memoized, main), state), expected))
                    .isNull());
    return judge.faultOf(actual, expected);
  }

  private static Object call(Function<Object, Object> function, Object input) {
    return Interpreter.caught(() -> function.apply(input));
  }
}
