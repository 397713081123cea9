package dev.pathmemo.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/**
 * Whatever the state, the program and the edits, a selector gives what the plain function gives.
 */
@Tag("oracle")
class NeverWrongTest {
  private static final int STEPS = 25;
  private static final int CALLEES = 4;

  /** Histories for each of the 200 tries. The long-oracle profile raises it. */
  private static final int HISTORIES = Integer.getInteger("oracle.histories", 12);

  private static final long SALT = Long.getLong("oracle.salt", 0);

  @Property(
      tries = 200,
      seed = "1",
      shrinking = ShrinkingMode.OFF,
      edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void selectorEqualsPlainFunction(@ForAll long seed) {
    Random seeds = new Random(seed + SALT);
    for (int i = 0; i < HISTORIES; i++) {
      // Without path hits, nothing would have been shown.
      Statistics.label("had path hits").collect(checkHistory(seeds.nextLong()) > 0);
    }
    Statistics.label("had path hits")
        .coverage(all -> all.check(true).percentage(share -> share > 30));
  }

  /** Returns the number of path hits. */
  static long checkHistory(long seed) {
    return checkHistory(seed, Callees::memoize);
  }

  /**
   * Checks one history, and returns the number of path hits. Other tests call it to put their own
   * memoizers inside the tracked function.
   */
  static long checkHistory(
      long seed, BiFunction<Function<Object, Object>, Random, Function<Object, Object>> memoizer) {
    Random random = new Random(seed);
    // A few forms at a time, so that each meets itself and the others often.
    List<Form> all = List.of(Form.values());
    List<Form> forms = new ArrayList<>(List.of(all.get(random.nextInt(4))));
    random.ints(random.nextInt(6), 0, all.size()).forEach(i -> forms.add(all.get(i)));
    States states = new States(random, forms);
    Programs programs = new Programs(random, forms);

    Program picked =
        random.nextBoolean()
            ? new Program.Input()
            : new Program.Special(new Program.Input(), Interpreter.WHOLE);
    List<Program> bodies = new ArrayList<>(List.of(new Program.Child(picked, 0)));
    while (bodies.size() < CALLEES) {
      bodies.add(programs.any(2, bodies.size(), false));
    }
    Program main = programs.any(3, CALLEES, true);
    List<Function<Object, Object>> plainCallees = new ArrayList<>();
    List<Function<Object, Object>> memoizedCallees = new ArrayList<>();
    Interpreter plain = new Interpreter(plainCallees);
    Interpreter memoized = new Interpreter(memoizedCallees);
    for (Program body : bodies) {
      Function<Object, Object> plainBody = input -> plain.run(body, input);
      Function<Object, Object> memoizedBody = input -> memoized.run(body, input);
      boolean perElement = plainCallees.size() != Interpreter.PICKER && random.nextInt(3) == 0;
      plainCallees.add(perElement ? Callees.plainPerElement(plainBody) : plainBody);
      memoizedCallees.add(
          perElement
              ? Callees.memoizePerElement(memoizedBody)
              : memoizer.apply(memoizedBody, random));
    }
    Selector<Object, Object> selector =
        Selectors.memoize(
            input -> memoized.run(main, input),
            SelectorOptions.defaults().withSize(1 + random.nextInt(2)));

    List<Object> history = new ArrayList<>(List.of(states.generate(4)));
    for (int i = random.nextInt(4); i > 0; i--) {
      history.add(0, states.alias(history.remove(0)));
    }
    for (int step = 0; step < STEPS; step++) {
      Object state = history.get(step);
      Judge judge = new Judge(state);
      String fault = null;
      if (random.nextInt(3) == 0) {
        // Warms a callee, so that it hits when the main program calls it.
        int callee = random.nextInt(CALLEES);
        Object part = plain.run(programs.path(), state);
        fault =
            judge.faultOf(
                call(memoizedCallees.get(callee), part), call(plainCallees.get(callee), part));
        fault = fault == null ? null : "callee " + callee + " on " + part + ": " + fault;
      }
      if (fault == null) {
        Object expected = call(input -> plain.run(main, input), state);
        Object actual =
            Bystander.during(
                () -> call(selector, state),
                () ->
                    assertThat(
                            judge.faultOf(
                                call(input -> memoized.run(main, input), state), expected))
                        .isNull());
        fault = judge.faultOf(actual, expected);
      }
      if (fault != null) {
        throw new AssertionError(
            "%s%nhistory %dL, step %d%nmain: %s%ncallees: %s%nforms: %s%nbefore: %s%nstate:  %s"
                .formatted(
                    fault,
                    seed,
                    step,
                    main,
                    bodies,
                    forms,
                    history.get(Math.max(0, step - 1)),
                    state));
      }
      history.add(
          random.nextInt(8) == 0 ? history.get(random.nextInt(step + 1)) : states.edit(state));
    }
    return selector.stats().pathHits();
  }

  private static Object call(Function<Object, Object> function, Object input) {
    return Interpreter.caught(() -> function.apply(input));
  }
}
