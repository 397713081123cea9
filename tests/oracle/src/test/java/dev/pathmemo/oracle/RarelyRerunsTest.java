package dev.pathmemo.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/**
 * An edit outside the paths that {@link ReadModel} says were read causes no rerun, whatever a
 * bystander read during the run.
 */
class RarelyRerunsTest {
  private static final List<Form> PRECISE =
      List.of(
          Form.RECORD,
          Form.OTHER_RECORD,
          Form.IMMUTABLES_INTERFACE,
          Form.IMMUTABLES_CLASS,
          Form.ARRAY_LIST,
          Form.WRAPPED_LIST,
          Form.LINKED_MAP,
          Form.TREE_MAP,
          Form.PERSISTENT_VECTOR,
          Form.OWN_LIST,
          Form.VAVR_VECTOR,
          Form.VAVR_TREE_MAP);

  /** Programs here build nothing but lists. */
  private static final Repertoire REPERTOIRE = Repertoire.of(Repertoire.Level.SIMPLE, List.of());

  /** Selectors that are verified once, and then run one set of programs after another. */
  private static final class Bench {
    final AtomicInteger runs = new AtomicInteger();
    final Selector<Object, Object> selector;
    final Selector<Object, Form.Parts> ofBystander = Selectors.memoize(Form::partsOf);
    private final List<Selector<Object, Object>> callees = new ArrayList<>();
    private Program main;
    private List<Program> bodies;

    Bench() {
      Interpreter interpreter = REPERTOIRE.interpreter(callees);
      callees.add(Selectors.memoize(input -> interpreter.run(bodies.get(0), input)));
      callees.add(Selectors.memoize(input -> interpreter.run(bodies.get(1), input)));
      selector =
          Selectors.memoize(
              input -> {
                runs.incrementAndGet();
                Object result = interpreter.run(main, input);
                Bystander.pause();
                return result;
              });
    }

    void load(Program main, List<Program> bodies) {
      this.main = main;
      this.bodies = bodies;
      selector.clear();
      ofBystander.clear();
      callees.forEach(Selector::clear);
    }
  }

  private static final Bench BENCH = new Bench();

  @Property(tries = 4000, seed = "2", shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void editOutsideTheReadPathsIsAHit(@ForAll long seed) {
    Random random = new Random(seed);
    List<Form> forms = random.ints(3, 0, PRECISE.size()).mapToObj(PRECISE::get).toList();
    States states = new States(random, forms);
    Programs programs = new Programs(random, forms, REPERTOIRE);
    List<Program> bodies = List.of(programs.simple(1, 0), programs.simple(2, 1));
    Program main = programs.simple(3, 2);

    BENCH.load(main, bodies);
    Selector<Object, Object> selector = BENCH.selector;
    AtomicInteger runs = BENCH.runs;

    Object state = states.generate(4);
    Object first = state;
    Object result =
        Bystander.during(
            () -> selector.apply(first),
            () -> {
              // Taking a state apart reads all of it.
              Judge unused = new Judge(first);
              assertThat(BENCH.ofBystander.apply(first)).isNotNull();
            });
    int runsBefore = runs.get();
    int edits = 0;
    for (int i = 0;
        i < 20 && !sharesParts(state, Collections.newSetFromMap(new IdentityHashMap<>()));
        i++) {
      ReadModel model = new ReadModel(main, bodies, state);
      Object edited = model.mayLoseProxies() ? state : editUnread(state, states, model, random);
      if (edited != state) {
        assertThat(selector.apply(edited))
            .as("%s%n%s%n%s%n%s", main, bodies, state, edited)
            .isSameAs(result);
        assertThat(runs)
            .as("%s%n%s%n%s%n%s%n%s", selector.explain(), main, bodies, state, edited)
            .hasValue(runsBefore);
        state = edited;
        edits++;
      }
    }
    Statistics.label("edited")
        .collect(edits > 0)
        .coverage(all -> all.check(true).percentage(share -> share > 30));
  }

  private static Object editUnread(Object state, States states, ReadModel model, Random random) {
    List<Integer> path = states.anyPath(state);
    if (model.ignores(path)) {
      return States.replace(state, path, unused -> states.generate(random.nextInt(2)));
    }
    Object target = States.at(state, path);
    Form.Parts parts = Form.partsOf(target);
    if (target instanceof Model.Branch && model.ignoresNumberOf(path)) {
      return States.replace(
          state,
          path,
          unused ->
              Form.of(target)
                  .build(new Form.Parts(parts.keys(), parts.values(), parts.number() + 1)));
    }
    if (parts != null && !(target instanceof Model.Branch) && model.ignoresSizeOf(path)) {
      parts.keys().add("new" + parts.keys().size());
      parts.values().add("added");
      return States.replace(state, path, unused -> Form.of(target).build(parts));
    }
    return state;
  }

  /** The model knows paths only, and an object on two paths must satisfy the reads at both. */
  private static boolean sharesParts(Object object, Set<Object> seen) {
    Form.Parts parts = Form.partsOf(object);
    return parts != null
        && (!seen.add(object) || parts.values().stream().anyMatch(part -> sharesParts(part, seen)));
  }
}
