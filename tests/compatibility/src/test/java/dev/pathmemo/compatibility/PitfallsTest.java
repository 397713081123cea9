package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Ordering;
import com.google.common.collect.Sets;
import com.google.gson.Gson;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Code that tries to hide a use of the state. It must be right with any rows in the table. */
@SuppressWarnings({"ReferenceEquality", "BoxedPrimitiveEquality", "DoubleBraceInitialization"})
class PitfallsTest {
  record User(long id, String name) {}

  record Session(User me, int clock) {}

  private static final User ROOT = new User(1, "root");
  private static final List<Session> ROOT_AND_OTHERS =
      List.of(
          new Session(ROOT, 0),
          new Session(new User(1, "guest"), 0),
          new Session(ROOT, 1),
          new Session(new User(1, "root"), 1),
          new Session(ROOT, 2));

  /** The function also reads the id, so that the user is tracked by its fields. */
  private static void tellsRootFromOthers(Function<User, Object> test) {
    Calls.to((Session s) -> s.me().id() + " " + test.apply(s.me())).isRightOn(ROOT_AND_OTHERS);
  }

  static final class Roles {
    @SuppressWarnings("serial")
    static final List<User> ADMINS =
        new ArrayList<>() {
          {
            add(ROOT);
          }
        };

    static final Deque<User> QUEUED = new ArrayDeque<>(List.of(ROOT));
    static final ThreadLocal<User> CURRENT = ThreadLocal.withInitial(() -> ROOT);
    static final Function<User, Boolean> IS_OTHER = user -> user != ROOT;
  }

  @Test
  void holderThatCannotBeOpenedMayHoldAnything() {
    tellsRootFromOthers(me -> Roles.ADMINS.stream().anyMatch(admin -> Objects.equals(admin, me)));
    tellsRootFromOthers(me -> Roles.ADMINS.contains(me));
    tellsRootFromOthers(me -> List.of(me).equals(Roles.ADMINS));
    tellsRootFromOthers(me -> new ArrayList<>(Roles.QUEUED).contains(me));
    tellsRootFromOthers(me -> Objects.equals(Roles.CURRENT.get(), me));
  }

  static final class Orders {
    static final Comparator<User> ROOT_FIRST = Comparator.comparing(Roles.IS_OTHER);
  }

  @Test
  void constantComparatorIsFollowedIntoAThirdClass() {
    tellsRootFromOthers(me -> Orders.ROOT_FIRST.compare(me, ROOT));
    Comparator<User> captured = Comparator.comparing(Roles.IS_OTHER);
    tellsRootFromOthers(me -> captured.compare(me, ROOT));
  }

  /** Its equals asks about a third object. */
  record Visitor(String name) {
    static final Visitor GUEST = new Visitor("guest");

    @Override
    public boolean equals(Object other) {
      return other instanceof Visitor that && this != GUEST && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  record Shelf(List<String> books) {}

  record Kindred(List<String> books) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Kindred that && books.getClass() == that.books.getClass();
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void equalsIsExcusedOnlyForTheTwoObjectsThatItCompares() {
    Calls.to((Visitor v) -> v.name() + v.equals(new Visitor("guest")))
        .isRightOn(List.of(new Visitor("guest"), Visitor.GUEST, new Visitor("guest")));
    Calls.to((Shelf s) -> new Kindred(s.books()).equals(new Kindred(new ArrayList<>())))
        .isRightOn(List.of(new Shelf(new ArrayList<>()), new Shelf(List.of())));
  }

  interface Check {
    boolean passes(String text);
  }

  record Form(Check check, String text) {}

  @Test
  void codeInsideAnOriginalMayTellEqualStringsApart() {
    Check unset =
        new Check() {
          @Override
          public boolean passes(String text) {
            return text == ROOT.name();
          }
        };
    Check set = text -> !unset.passes(text);
    Calls.to((Form f) -> f.check().passes(f.text()))
        .isRightOn(List.of(new Form(set, ROOT.name()), new Form(set, new String(ROOT.name()))));
  }

  @SuppressWarnings("UnnecessaryLambda")
  private static final Predicate<String> IS_ROOTS = name -> name == ROOT.name();

  private static boolean startsWithRoots(List<String> names) {
    return names.get(0) == ROOT.name();
  }

  @Test
  void stringKeepsItsIdentityOnItsWayThroughALibrary() {
    List<User> users = List.of(new User(2, ROOT.name()), new User(2, new String(ROOT.name())));
    Set<String> known = Sets.newIdentityHashSet();
    known.add(ROOT.name());

    Calls.to((User u) -> startsWithRoots(ImmutableList.of(u.name()))).isRightOn(users);
    Calls.to((User u) -> ImmutableList.of(u.name()).stream().anyMatch(IS_ROOTS)).isRightOn(users);
    Calls.to((User u) -> known.containsAll(List.of(u.name()))).isRightOn(users);
  }

  record Inbox(List<String> mails) {}

  record Desk(Inbox inbox, int clock) {}

  private static final List<String> LOADING = List.of("...");
  private static final Inbox FRESH = new Inbox(LOADING);

  @Test
  void constantThatIsAlsoInTheStateShowsItsOwnParts() {
    List<Desk> desks = List.of(new Desk(FRESH, 0), new Desk(new Inbox(List.of()), 0));

    Calls.to((Desk d) -> d.inbox().mails().size() + " " + (FRESH.mails() == LOADING))
        .isRightOn(desks);
    Calls.to((Desk d) -> d.inbox().mails().size() + " " + FRESH.mails().getClass())
        .isRightOn(desks);
    Supplier<Boolean> isLoading = () -> FRESH.mails() == LOADING;
    Calls.to((Desk d) -> d.inbox().mails().size() + " " + isLoading.get()).isRightOn(desks);
  }

  record Export(String format, User user) {}

  @Test
  void codeThatArrivesLaterIsVerified() {
    Map<String, Function<User, String>> exporters = new HashMap<>(Map.of("name", User::name));
    Calls<Export, String> calls =
        Calls.to((Export e) -> e.user().name() + exporters.get(e.format()).apply(e.user()))
            .runsOn(new Export("name", new User(1, "ann")))
            .hitsOn(new Export("name", new User(2, "ann")));

    Gson gson = new Gson();
    exporters.put("json", gson::toJson);

    calls.isRightOn(
        List.of(new Export("json", new User(2, "ann")), new Export("json", new User(3, "ann"))));
  }

  private static Predicate<User> rule = user -> user.id() > 0;

  @Test
  void fieldThatIsSetAgainAndAgainIsVerifiedOrUnknown() {
    Calls<Session, String> calls =
        Calls.to((Session s) -> s.clock() + " " + s.me().id() + rule.test(s.me()));
    for (int clock = 0; clock < 10; clock++) {
      int floor = -clock;
      rule = clock % 2 == 0 ? user -> user.id() > floor : user -> user == ROOT && floor < 0;
      calls.isRightOn(List.of(new Session(ROOT, clock), new Session(new User(1, "root"), clock)));
    }
  }

  record Rank(String name, int level) implements Comparable<Rank> {
    @Override
    public int compareTo(Rank other) {
      return Integer.compare(level, other.level);
    }
  }

  private static final Rank TOP = new Rank("rank", 9);

  @Test
  void libraryThatTriesIdentityFirst() {
    List<Box<Rank>> history = List.of(Box.of(TOP), Box.of(new Rank("rank", 1)), Box.of(TOP));
    Calls.to(
            (Box<Rank> b) ->
                b.content().name() + Ordering.natural().nullsFirst().compare(b.content(), TOP))
        .isRightOn(history);
    Calls.to(
            (Box<Rank> b) ->
                b.content().name() + Arrays.compare(new Rank[] {b.content()}, new Rank[] {TOP}))
        .isRightOn(history);
  }

  record Task(Long owner, String title) {}

  record Board(List<Task> tasks, Long me, int clock) {}

  private static boolean isSame(Object first, Object second) {
    return first == second;
  }

  private static List<Board> oneBoxThenTwo() {
    Long shared = 1_000L;
    List<Task> tasks = List.of(new Task(shared, "a"));
    return List.of(
        new Board(tasks, shared, 0),
        new Board(tasks, 1_000L, 0),
        new Board(tasks, shared, 0),
        new Board(List.of(new Task(1_000L, "a")), shared, 0));
  }

  @Test
  void identityOfBoxesIsHonoured() {
    List<Function<Board, Object>> functions =
        List.of(
            b -> b.tasks().get(0).owner() == b.me(),
            b -> isSame(b.tasks().get(0).owner(), b.me()),
            b -> Optional.of(b.me()).filter(me -> me == b.tasks().get(0).owner()).isPresent(),
            b -> {
              Long me = b.me();
              return b.tasks().stream().filter(task -> task.owner() == me).count();
            });
    for (Function<Board, Object> function : functions) {
      Calls.to(function).isRightOn(oneBoxThenTwo());
    }
  }

  @Test
  void identityOfBoxesCostsNoOtherRerun() {
    Board first = oneBoxThenTwo().get(0);
    Calls.to((Board b) -> b.tasks().get(0).owner() == b.me())
        .runsOn(first)
        .hitsOn(new Board(List.of(new Task(first.me(), "other")), first.me(), 1));
  }

  @Test
  void identityOfBoxesThatAreArgumentsOrElements() {
    Selector<Board, Boolean> cascade =
        Selectors.create(b -> b.tasks().get(0).owner(), Board::me, (owner, me) -> owner == me);
    Selector<Board, Boolean> outer = Selectors.memoize(b -> cascade.apply(b));
    Long wanted = oneBoxThenTwo().get(0).me();
    Selector<List<Long>, List<Boolean>> each = Selectors.mapEach(ids -> ids, id -> id == wanted);

    assertThat(oneBoxThenTwo().stream().map(cascade)).containsExactly(true, false, true, false);
    assertThat(oneBoxThenTwo().stream().map(outer)).containsExactly(true, false, true, false);
    assertThat(each.apply(List.of(wanted))).containsExactly(true);
    assertThat(each.apply(List.of(1_000L))).containsExactly(false);
  }

  @Test
  void identityOfAConstantValue() {
    Calls.to((Box<BigDecimal> b) -> b.content() == BigDecimal.ZERO)
        .runsOn(Box.of(BigDecimal.ZERO))
        .runsOn(Box.of(new BigDecimal("0")))
        .hitsOn(Box.of(new BigDecimal("0")));
  }

  record Note(int id, String text) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Note that && id == that.id && text.equals(that.text);
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @Test
  void stateInASharedCacheEscapes() {
    Map<Note, String> html = new ConcurrentHashMap<>();
    Function<Box<Note>, String> render =
        b -> html.computeIfAbsent(b.content(), note -> "<p>" + note.text());
    List<Calls<Box<Note>, String>> selectors = List.of(Calls.to(render), Calls.to(render));
    for (String text : List.of("draft", "final")) {
      Box<Note> state = Box.of(new Note(1, text));
      selectors.forEach(calls -> calls.isRightOn(List.of(state)));
    }
  }

  enum Rules implements Predicate<User> {
    IS_ROOT;

    @Override
    public boolean test(User user) {
      return user == ROOT;
    }
  }

  record Guarded<T>(T guard, User me) {}

  private static <T> void seesCodeIn(T holder, Function<T, Predicate<User>> open) {
    Calls.to((Guarded<T> g) -> g.me().id() + " " + open.apply(g.guard()).test(g.me()))
        .isRightOn(ROOT_AND_OTHERS.stream().map(s -> new Guarded<>(holder, s.me())).toList());
  }

  @Test
  void codeInTheStateIsFoundInAnyHolder() {
    Predicate<User> lambda = user -> user == ROOT;
    for (Predicate<User> code : List.of(Rules.IS_ROOT, lambda, lambda.negate())) {
      seesCodeIn(Optional.of(code), Optional::get);
      seesCodeIn(Set.of(code), set -> set.iterator().next());
      seesCodeIn(io.vavr.collection.HashSet.of(code), set -> set.toList().head());
      seesCodeIn(new ArrayDeque<>(List.of(code)), Deque::peek);
      PitfallsTest.<Supplier<Predicate<User>>>seesCodeIn(() -> code, Supplier::get);
    }
  }
}
