package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.immutables.value.Value;
import org.junit.jupiter.api.Test;

class ImmutablesTest {
  @Value.Immutable
  @Value.Style(jdkOnly = true)
  interface Task {
    String title();

    @Value.Default
    default int points() {
      return 1;
    }

    @Value.Auxiliary
    Optional<String> note();

    @Value.Derived
    default boolean large() {
      return points() > 5;
    }

    default String label() {
      return title() + "!";
    }
  }

  @Value.Immutable
  @Value.Style(jdkOnly = true)
  abstract static class Board {
    abstract List<Task> tasks();

    abstract int version();

    @Value.Lazy
    Task first() {
      return tasks().get(0);
    }

    @Value.Lazy
    List<Task> all() {
      return tasks();
    }

    @Value.Lazy
    int total() {
      return tasks().stream().mapToInt(Task::points).sum();
    }
  }

  /** Immutables backs its collections with Guava's whenever Guava is on the class path. */
  @Value.Immutable
  interface Backlog {
    List<Task> queue();

    Map<String, Task> byOwner();

    ImmutableList<String> tags();

    ImmutableMap<String, Task> pinned();
  }

  @Value.Immutable(prehash = true)
  interface Point {
    @Value.Parameter
    int x();

    @Value.Parameter
    int y();
  }

  @Value.Immutable(lazyhash = true)
  interface Range {
    @Value.Parameter
    int start();

    @Value.Parameter
    int end();
  }

  @Value.Immutable(intern = true)
  interface Tag {
    @Value.Parameter
    String name();
  }

  @Value.Immutable(intern = true)
  interface Badge {
    @Value.Parameter
    Tag tag();
  }

  @Value.Immutable
  interface Slot<T> {
    @Value.Parameter
    T content();

    @Value.Parameter
    int version();
  }

  @Value.Immutable
  @Value.Style(
      typeAbstract = "Abstract*",
      typeImmutable = "*",
      get = {"get*", "is*"})
  abstract static class AbstractAccount {
    @Value.Parameter
    abstract String getOwner();

    @Value.Parameter
    abstract boolean isActive();
  }

  @Value.Immutable(copy = false)
  @Value.Modifiable
  @Value.Style(typeImmutable = "*Impl", copyOf = "from")
  interface Ledger {
    @Value.Parameter
    String owner();

    @Value.Parameter
    int balance();
  }

  @Value.Immutable
  @Value.Style(visibility = Value.Style.ImplementationVisibility.PRIVATE)
  interface Hidden {
    String owner();

    int balance();
  }

  private static final Tag RED = ImmutableTag.of("red");
  private static final Tag BLUE = ImmutableTag.of("blue");

  private static ImmutableTask task(String title, int points) {
    return ImmutableTask.builder().title(title).points(points).build();
  }

  private static Board board(int version, Task... tasks) {
    return ImmutableBoard.builder().version(version).addTasks(tasks).build();
  }

  @Test
  void dependsOnlyOnTheAttributesRead() {
    Calls.to((Board b) -> b.tasks().stream().map(Task::label).toList())
        .runsOn(board(1, task("a", 1), task("b", 1)))
        .hitsOn(board(2, task("a", 9), task("b", 1).withNote("n")))
        .runsOn(board(2, task("a", 9), task("c", 1)));
  }

  @Test
  void defaultAttributeIsComparedByItsValue() {
    Calls.to(Task::points)
        .runsOn(ImmutableTask.builder().title("a").build())
        .hitsOn(task("b", 1))
        .runsOn(task("b", 2));
  }

  @Test
  void derivedAttributeIsComparedByItsValue() {
    Calls.to(Task::large).runsOn(task("a", 1)).hitsOn(task("b", 5)).runsOn(task("b", 6));
  }

  @Test
  void auxiliaryAttributeCountsAlthoughEqualsIgnoresIt() {
    Calls.to(Task::note)
        .runsOn(task("a", 1).withNote("x"))
        .hitsOn(task("b", 1).withNote("x"))
        .runsOn(task("b", 1).withNote("y"))
        .runsOn(task("b", 1));
  }

  @Test
  void lazyAttributeFollowsWhatItIsComputedFrom() {
    Calls.to(Board::total)
        .runsOn(board(1, task("a", 1), task("b", 2)))
        .hitsOn(board(2, task("x", 1), task("y", 2)))
        .runsOn(board(2, task("x", 1), task("y", 3)));
  }

  @Test
  void lazyAttributeThatWasAlreadyComputedStillCounts() {
    List<Board> boards = List.of(board(1, task("a", 1)), board(1, task("a", 2)));
    assertThat(boards).map(Board::total).containsExactly(1, 2);

    Calls.to(Board::total).runsOn(boards.get(0)).runsOn(boards.get(1));
  }

  @Test
  void lazyAttributeKeepsNoStandIn() {
    Task task = task("a", 1);
    Board board = board(1, task);

    Calls.to((Board b) -> b.first().title() + b.all().size())
        .runsOn(board)
        .runsOn(board(1, task("b", 1)));

    assertThat(board.first()).isSameAs(task);
    assertThat(board.all()).isSameAs(board.tasks());
  }

  @Test
  void lazyAttributeOfAValueBuiltInsideTheFunctionKeepsNoStandIn() {
    Task task = task("a", 1);
    Calls<Board, Board> calls =
        Calls.to(
            b -> {
              Board copy = board(0, b.tasks().get(0));
              return copy.first().title().isEmpty() ? b : copy;
            });

    assertThat(calls.runsOn(board(1, task)).result().first()).isSameAs(task);
  }

  @Test
  void lazyAttributeThatThrowsOnTheNextStateCausesARun() {
    Calls.to((Board b) -> b.version() == 0 ? "empty" : b.first().title())
        .runsOn(board(1, task("a", 1)))
        .runsOn(board(0));
  }

  @Test
  void guavaBackedAttributesAreTrackedPerElement() {
    ImmutableBacklog first =
        ImmutableBacklog.builder()
            .addQueue(task("a", 1), task("b", 1))
            .putByOwner("ann", task("c", 1))
            .addTags("x")
            .build();

    Calls.to((Backlog b) -> b.queue().get(0).title() + b.byOwner().get("ann").title() + b.tags())
        .runsOn(first)
        .hitsOn(first.withQueue(task("a", 2), first.queue().get(1)))
        .hitsOn(first.withByOwner(Map.of("ann", task("c", 2))))
        .hitsOn(first.withQueue(task("a", 2), task("z", 1)))
        .hitsOn(first.withByOwner(Map.of("ann", task("c", 3), "bob", task("d", 1))))
        .runsOn(first.withByOwner(Map.of("ann", task("d", 1))))
        .runsOn(first.withByOwner(Map.of("ann", task("d", 1))).withTags("y"));
  }

  @Test
  void attributeDeclaredAsAGuavaMapSeesChangesInItsValues() {
    ImmutableBacklog first = ImmutableBacklog.builder().putPinned("top", task("a", 1)).build();

    Calls.to((Backlog b) -> b.pinned().get("top").title())
        .runsOn(first)
        .hitsOn(first.withTags("x"))
        .runsOn(first.withPinned(Map.of("top", task("b", 1))));
  }

  @Test
  void prehashedValueIsTrackedPerAttribute() {
    Calls.to(Point::x)
        .runsOn(ImmutablePoint.of(1, 1))
        .hitsOn(ImmutablePoint.of(1, 2))
        .runsOn(ImmutablePoint.of(2, 2));
  }

  @Test
  void prehashedValueIsFoundInAHashTable() {
    Map<Point, String> names = new HashMap<>(Map.of(ImmutablePoint.of(0, 0), "origin"));

    Calls.to((Point p) -> p.x() + names.getOrDefault(p, "elsewhere"))
        .runsOn(ImmutablePoint.of(0, 0))
        .runsOn(ImmutablePoint.of(0, 1));
  }

  @Test
  void lazilyHashedValueGivesItsOwnHash() {
    Calls.to((Range r) -> r.start() + ":" + r.hashCode())
        .runsOn(ImmutableRange.of(0, 1))
        .runsOn(ImmutableRange.of(0, 2));
  }

  @Test
  void internedValueIsFoundInASetOfConstants() {
    Calls<Slot<Tag>, Boolean> calls = Calls.to(s -> Set.of(RED).contains(s.content()));

    assertThat(calls.isRightOn(List.of(ImmutableSlot.of(RED, 1))).result()).isTrue();
    calls.hitsOn(ImmutableSlot.of(RED, 2));
    assertThat(calls.runsOn(ImmutableSlot.of(BLUE, 2)).result()).isFalse();
  }

  @Test
  void internedValueIsTheSameAsItsConstant() {
    Calls.to((Slot<Tag> s) -> RED.equals(s.content()))
        .runsOn(ImmutableSlot.of(RED, 1))
        .hitsOn(ImmutableSlot.of(RED, 2))
        .runsOn(ImmutableSlot.of(BLUE, 2));
  }

  @Test
  void valueBuiltFromTrackedPartsPutsNoProxyIntoTheInterner() {
    Tag green = ImmutableTag.of("green");

    Calls<Slot<Tag>, Badge> calls = Calls.to(s -> ImmutableBadge.of(s.content()));
    Badge badge = calls.isRightOn(List.of(ImmutableSlot.of(green, 1))).result();

    assertThat(badge).isSameAs(ImmutableBadge.of(green));
    assertThat(badge.tag()).isSameAs(green);
  }

  @Test
  void copyOfAnInternedValueIsThatValue() {
    Calls<Slot<Tag>, Tag> calls = Calls.to(s -> ImmutableTag.copyOf(s.content()));

    assertThat(calls.runsOn(ImmutableSlot.of(RED, 1)).result()).isSameAs(RED);
    assertThat(calls.runsOn(ImmutableSlot.of(BLUE, 1)).result()).isSameAs(BLUE);
  }

  @Test
  void copiesMadeInsideTheFunctionEqualThePlainOnes() {
    List<Board> boards =
        List.of(
            board(1, task("a", 1)),
            board(2, task("a", 1)),
            board(2, task("a", 1).withNote("n")),
            board(2, task("b", 7)));

    Calls.to((Board b) -> ImmutableBoard.builder().from(b).version(0).build()).isRightOn(boards);
    Calls.to((Board b) -> ImmutableTask.copyOf(b.first()).withPoints(3).note()).isRightOn(boards);
    Calls.to(
            (Board b) ->
                ImmutableBacklog.builder().queue(b.tasks()).putPinned("top", b.first()).build())
        .isRightOn(boards);
  }

  @Test
  void stateDeclaredByItsGeneratedClassIsTrackedPerAttribute() {
    Calls.to(Account::getOwner)
        .runsOn(Account.of("ann", true))
        .hitsOn(Account.of("ann", false))
        .runsOn(Account.of("bob", false));
  }

  @Test
  void customNamingStyleIsTrackedPerAttribute() {
    Calls.to(AbstractAccount::isActive)
        .runsOn(Account.of("ann", true))
        .hitsOn(Account.of("bob", true))
        .runsOn(Account.of("bob", false));
    Calls.to(Ledger::balance)
        .runsOn(LedgerImpl.of("ann", 1))
        .hitsOn(LedgerImpl.of("bob", 1))
        .runsOn(LedgerImpl.of("bob", 2));
  }

  @Test
  void customNamingStyleGetsAProxy() {
    assertThat(
            Selectors.memoize((Ledger ledger) -> ledger.balance() > 0 && ledger instanceof StandIn)
                .apply(LedgerImpl.of("ann", 1)))
        .isEqualTo(Calls.PROXIES);
  }

  @Test
  void modifiableCompanionIsComparedByIdentity() {
    Calls.to((Ledger l) -> l.balance() + " " + (l instanceof ModifiableLedger))
        .runsOn(ModifiableLedger.create("ann", 1))
        .runsOn(ModifiableLedger.create("bob", 1));
  }

  @Test
  void privateImplementationIsTrackedPerAttribute() {
    Calls.to(Hidden::balance)
        .runsOn(new HiddenBuilder().owner("ann").balance(1).build())
        .hitsOn(new HiddenBuilder().owner("bob").balance(1).build())
        .runsOn(new HiddenBuilder().owner("bob").balance(2).build());
  }
}
