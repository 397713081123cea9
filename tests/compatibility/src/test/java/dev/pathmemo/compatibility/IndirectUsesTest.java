package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.gson.Gson;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.selectors.Selectors;
import io.vavr.collection.HashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Formatter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pcollections.TreePVector;

/** Comparisons and reflection that a function's own code does not spell out. */
@Tag("everyday")
@SuppressWarnings("ReferenceEquality")
class IndirectUsesTest {
  /** Equal only to itself. */
  static final class Pane {
    private final String title;
    private final int width;

    Pane(String title, int width) {
      this.title = title;
      this.width = width;
    }
  }

  record Desk(Pane pane, int clock) {}

  interface Rule {
    boolean holds(Pane pane);
  }

  record IsHome() implements Rule {
    @Override
    public boolean holds(Pane pane) {
      return pane == HOME;
    }
  }

  enum Rules implements Rule {
    IS_HOME {
      @Override
      public boolean holds(Pane pane) {
        return pane == HOME;
      }
    }
  }

  record Filter(Predicate<Pane> test) {}

  public static final class Label {
    private final Pane pane;

    Label(Pane pane) {
      this.pane = pane;
    }

    public boolean isHome() {
      return pane == HOME;
    }
  }

  /** Equal only to itself until it has an id. */
  record Entity(Long id, String name) {
    @Override
    public boolean equals(Object other) {
      return this == other || (other instanceof Entity that && hasIdOf(that));
    }

    private boolean hasIdOf(Entity that) {
      return id != null && id.equals(that.id);
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  record ById(Long id, String name) {
    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof ById that && (id == null ? that.id == null : id.equals(that.id)));
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  record Office<T>(T part, Pane pane, int clock) {}

  record Two<T>(T first, T second, int clock) {}

  private static final Pane HOME = new Pane("home", 1);
  private static final List<Pane> HOMES = List.of(HOME);
  private static final TreePVector<Pane> VECTOR = TreePVector.singleton(HOME);
  private static final HashSet<Pane> SET = HashSet.of(HOME);
  private static final io.vavr.collection.List<Pane> SEQ = io.vavr.collection.List.of(HOME);
  private static final Gson GSON = new Gson();
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The function also reads the title, so that the pane does not count by identity anyway. */
  private static void seesAnotherPane(Function<Desk, Object> function) {
    Pane other = new Pane("home", 2);
    Calls.to((Desk desk) -> function.apply(desk) + desk.pane.title)
        .isRightOn(List.of(new Desk(HOME, 0)))
        .runsOn(new Desk(other, 0))
        .hitsOn(new Desk(other, 1))
        .runsOn(new Desk(HOME, 1));
  }

  private static <T> void seesAnotherPane(T part, Function<Office<T>, Object> function) {
    Pane other = new Pane("home", 2);
    Calls.to((Office<T> office) -> function.apply(office) + office.pane.title)
        .isRightOn(List.of(new Office<>(part, HOME, 0)))
        .runsOn(new Office<>(part, other, 0))
        .hitsOn(new Office<>(part, other, 1));
  }

  @Test
  void codeThatAnInnerSelectorReturnsIsRead() {
    Function<Integer, Predicate<Pane>> lambda = Selectors.memoize(n -> pane -> pane == HOME);
    Function<Integer, Predicate<Pane>> ofLibrary = Selectors.memoize(n -> HOMES::contains);
    Function<Integer, List<Rule>> rules = Selectors.memoize(n -> List.of(new IsHome()));
    Function<Integer, Filter> held = Selectors.memoize(n -> new Filter(pane -> pane == HOME));
    Function<Integer, Filter> passedOn = Selectors.memoize(n -> held.apply(n));
    Function<Integer, Rule> memoized = Memo.last((Integer n) -> pane -> pane == HOME);
    Function<Integer, Rule> constant = Selectors.memoize(n -> Rules.IS_HOME);
    seesAnotherPane(desk -> lambda.apply(0).test(desk.pane));
    seesAnotherPane(desk -> constant.apply(0).holds(desk.pane));
    seesAnotherPane(desk -> ofLibrary.apply(0).test(desk.pane));
    seesAnotherPane(desk -> rules.apply(0).get(0).holds(desk.pane));
    seesAnotherPane(desk -> passedOn.apply(0).test().test(desk.pane));
    seesAnotherPane(desk -> memoized.apply(0).holds(desk.pane));
  }

  @Test
  void codeInAPartThatAnInnerSelectorReturnsIsRead() {
    Function<Office<List<Rule>>, List<Rule>> rules = Selectors.memoize(Office::part);
    Function<Office<Filter>, Filter> filter = Selectors.memoize(Office::part);
    for (Rule rule : List.of(new IsHome(), Rules.IS_HOME)) {
      seesAnotherPane(List.of(rule), office -> rules.apply(office).get(0).holds(office.pane));
    }
    seesAnotherPane(
        new Filter(pane -> pane == HOME), office -> filter.apply(office).test.test(office.pane));
  }

  @Test
  void enumThatIsCalledThroughAnInterfaceIsRead() {
    seesAnotherPane(desk -> List.<Rule>of(Rules.IS_HOME).get(0).holds(desk.pane));
    seesAnotherPane(desk -> List.<Rule>of(Rules.values()).get(0).holds(desk.pane));
  }

  @Test
  void constantThatAnInnerSelectorReturnsIsKnown() {
    Function<Integer, Pane> selector = Selectors.memoize(n -> HOME);
    Function<Integer, Pane> memoized = Memo.keyed((Integer n) -> HOME);
    seesAnotherPane(desk -> Objects.equals(selector.apply(0), desk.pane));
    seesAnotherPane(desk -> Objects.equals(memoized.apply(0), desk.pane));
  }

  @Test
  void innerSelectorThatReturnsNoCodeConfinesWhatItDoes() {
    Function<Integer, List<Pane>> homes =
        Selectors.memoize(n -> HOMES.stream().filter(pane -> pane == HOME).toList());
    Calls.to((Desk desk) -> homes.apply(0).size() + desk.pane.title)
        .isRightOn(List.of(new Desk(HOME, 0)))
        .hitsOn(new Desk(new Pane("home", 2), 0));
  }

  @Test
  void equalsThatRefusesATwinGoesByIdentity() {
    Entity fresh = new Entity(null, "a");
    Entity twin = new Entity(null, "a");
    Calls.to((Two<Entity> two) -> two.first.equals(two.second) + two.first.name + two.second.name)
        .isRightOn(List.of(new Two<>(fresh, twin, 0)))
        .hitsOn(new Two<>(fresh, twin, 1))
        .runsOn(new Two<>(fresh, fresh, 1));

    record Form(List<Entity> all, Entity open) {}
    List<Entity> all = List.of(fresh);
    Calls.to((Form form) -> form.all.contains(form.open) + form.open.name)
        .isRightOn(List.of(new Form(all, fresh)))
        .runsOn(new Form(all, twin));
  }

  @Test
  void equalsThatRefusesATwinGoesByIdentityInsideAnotherValue() {
    record Order(String item, Entity customer) {}
    Order order = new Order("tea", new Entity(null, "a"));
    Calls.to((Two<Order> two) -> two.first.equals(two.second))
        .isRightOn(List.of(new Two<>(order, new Order("tea", order.customer()), 0)))
        .hitsOn(
            new Two<>(new Order("tea", order.customer()), new Order("tea", order.customer()), 1))
        .runsOn(new Two<>(order, new Order("tea", new Entity(null, "a")), 1));
  }

  record Owner(String name) {
    static final Owner NOBODY = new Owner("");

    @Override
    public String toString() {
      return this == NOBODY ? "nobody" : name;
    }
  }

  @Test
  void textThatTellsAConstantGoesByIdentityInsideAnotherValue() {
    Calls.to((Box<List<Owner>> box) -> box.content().toString())
        .runsOn(Box.of(List.of(new Owner(""))))
        .runsOn(Box.of(List.of(Owner.NOBODY)))
        .hitsOn(Box.of(List.of(Owner.NOBODY)));
  }

  @Test
  void equalsWhoseAnswerComesFromALibraryGoesByIdentity() {
    record Ticket(Long id) {
      @Override
      public boolean equals(Object other) {
        if (this == other) {
          return true;
        }
        if (!(other instanceof Ticket that)) {
          return false;
        }
        return Optional.ofNullable(id).map(own -> own.equals(that.id)).orElse(false);
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    Ticket fresh = new Ticket(null);
    Calls.to((Two<Ticket> two) -> two.first.equals(two.second) + " " + two.first.id + two.second.id)
        .isRightOn(List.of(new Two<>(fresh, new Ticket(null), 0)))
        .runsOn(new Two<>(fresh, fresh, 0));
  }

  @Test
  void equalsThatRefusesNaNGoesByIdentity() {
    record Reading(double value) {
      @Override
      public boolean equals(Object other) {
        return this == other || (other instanceof Reading that && value == that.value);
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    Reading unknown = new Reading(Double.NaN);
    Calls.to(
            (Two<Reading> two) ->
                two.first.equals(two.second) + " " + two.first.value + two.second.value)
        .isRightOn(List.of(new Two<>(unknown, new Reading(Double.NaN), 0)))
        .runsOn(new Two<>(unknown, unknown, 0));
  }

  @Test
  @SuppressWarnings("FormatString")
  void messageOfAFailedFormatIsThatOfTheOriginal() {
    Calls<Box<Object>, String> calls =
        Calls.to(
            box -> {
              try {
                return String.format("%d", box.content());
              } catch (IllegalArgumentException e) {
                return e.getMessage();
              }
            });

    assertThat(calls.runsOn(Box.of(new ArrayList<>(List.of(1)))).result()).endsWith("ArrayList");
  }

  @Test
  void equalsThatAcceptsATwinGoesByWhatItReads() {
    Calls.to((Two<ById> two) -> two.first.equals(two.second))
        .isRightOn(List.of(new Two<>(new ById(null, "a"), new ById(1L, "b"), 0)))
        .hitsOn(new Two<>(new ById(null, "c"), new ById(1L, "d"), 0));
  }

  @Test
  void serializerSeesWhatAFunctionPutInACollection() {
    seesAnotherPane(
        desk -> GSON.toJson(new Two<>(IntStream.of(0).mapToObj(i -> desk.pane).toList(), "", 0)));
  }

  @Test
  void getterThatASerializerCallsIsRead() {
    Calls.to((Desk desk) -> JSON.valueToTree(new Label(desk.pane)).toString() + desk.pane.title)
        .isRightOn(List.of(new Desk(HOME, 0)))
        .runsOn(new Desk(new Pane(HOME.title, HOME.width), 0));
  }

  @Test
  void collectedListMayTakeOtherElements() {
    seesAnotherPane(
        desk -> {
          List<Object> all = Stream.of("a").map(String::trim).collect(Collectors.toList());
          all.add(desk.pane);
          return GSON.toJson(all);
        });
    seesAnotherPane(
        desk -> {
          List<Object> all = Stream.of("a").map(String::trim).collect(Collectors.toList());
          Stream.of(desk.pane).forEach(all::add);
          return GSON.toJson(all);
        });
  }

  @Test
  void searchesWhoseNamesBeginLikeHarmlessOnesCompare() {
    seesAnotherPane(desk -> VECTOR.minus(desk.pane).size());
    seesAnotherPane(desk -> SEQ.lastIndexOf(desk.pane, 1));
    seesAnotherPane(desk -> Collections.lastIndexOfSubList(HOMES, List.of(desk.pane)));
  }

  @Test
  void setThatServesAsAFunctionCompares() {
    seesAnotherPane(desk -> Stream.of(desk.pane).map(SET).toList());
  }

  @Test
  void printingIntoABuilderShowsIdentity() {
    seesAnotherPane(desk -> Joiner.on(',').appendTo(new StringBuilder(), List.of(desk.pane)));
    seesAnotherPane(desk -> new Formatter().format("%s", desk.pane).out());
  }

  @Test
  void messageOfACaughtExceptionIsThatOfTheOriginal() {
    Calls<Two<List<Integer>>, Object> calls =
        Calls.to(
            two -> {
              try {
                return two.first.get(2) + (Integer) (Object) two.second;
              } catch (RuntimeException e) {
                return e.getMessage();
              }
            });
    calls
        .isRightOn(List.of(new Two<>(List.of(1), List.of(), 0)))
        .runsOn(new Two<>(Stream.of(1).toList(), List.of(), 0))
        .runsOn(new Two<>(List.of(1, 2, 3), new ArrayList<>(), 0));
    assertThat(calls.result()).asString().contains("ArrayList cannot be cast");
  }

  @Test
  void aSpliteratorShowsItsListsClass() {
    Box<List<String>> first = Box.of(ImmutableList.of("a", "b"));
    Calls.to((Box<List<String>> b) -> b.content().spliterator().characteristics())
        .runsOn(first)
        .hitsOn(first.touched())
        .runsOn(Box.of(ImmutableList.of("a")));
  }

  private static final Function<Object, String> TO_TEXT =
      com.google.common.base.Functions.toStringFunction();
  private static final Comparator<Object> BY_TEXT =
      com.google.common.collect.Ordering.usingToString();

  @Test
  void aLibrarysFunctionInAConstantMayPrint() {
    List<Function<Desk, String>> functions =
        List.of(
            d -> d.pane().title + TO_TEXT.apply(d.pane()),
            d -> d.pane().title + BY_TEXT.compare(d.pane(), "a"));
    for (Function<Desk, String> function : functions) {
      Pane pane = new Pane("a", 1);
      Calls.to(function)
          .runsOn(new Desk(pane, 0))
          .hitsOn(new Desk(pane, 1))
          .runsOn(new Desk(new Pane("a", 1), 1));
    }
  }
}
