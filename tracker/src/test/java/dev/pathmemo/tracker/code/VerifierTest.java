package dev.pathmemo.tracker.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.tracker.kind.Kinds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the verifier finds in code, with no run of it. */
@SuppressWarnings({"ReferenceEquality", "IdentityHashMapUsage"})
class VerifierTest {
  record User(String name) {}

  record Task(String title, User owner, List<String> tags) {}

  interface Rule {
    boolean holds(Task task);
  }

  record Board(List<Task> tasks, Map<String, User> users, User me, Rule rule) {}

  private static final User NOBODY = new User("nobody");

  @BeforeAll
  static void tellLambdasApart() {
    assertThat(Kinds.getAgent()).isTrue();
  }

  private static Summary of(Function<Board, ?> function) {
    return Summary.of(function, false);
  }

  private static List<Class<?>> byIdentity(Summary summary) {
    return Stream.<Class<?>>of(Board.class, Task.class, User.class, ArrayList.class, HashMap.class)
        .filter(type -> summary.of(type).identityReason() != null)
        .toList();
  }

  private static native int unknown(Object object);

  @Test
  void streamsCollectorsAndComparatorsKeepEverythingTracked() {
    Summary summary =
        of(
            b ->
                b.tasks().stream()
                    .sorted(Comparator.comparing(Task::title).reversed())
                    .collect(Collectors.groupingBy(t -> b.users().get(t.title()).name())));
    assertThat(byIdentity(summary)).isEmpty();
    assertThat(summary.equates()).isFalse();
    assertThat(summary.exactValues()).isNull();
  }

  @Test
  void onlyWhatUnknownCodeGetsEscapes() {
    assertThat(byIdentity(of(b -> unknown(b.me())))).containsExactly(User.class);
    assertThat(byIdentity(of(b -> unknown(b.me().name())))).isEmpty();
    assertThat(of(b -> unknown(b.me())).of(User.class).identityReason())
        .contains("VerifierTest.unknown at VerifierTest.java:");
  }

  @Test
  void escapeTakesAlongWhatIsPutInLater() {
    Summary summary =
        of(
            b -> {
              List<Object> box = new ArrayList<>();
              int first = unknown(box);
              box.add(b.tasks().get(0));
              return first;
            });
    assertThat(byIdentity(summary)).containsExactly(Task.class);
  }

  @Test
  void lambdaThatEscapesTakesItsCaptures() {
    Summary summary =
        of(
            b -> {
              User me = b.me();
              return unknown((Predicate<String>) name -> me.name().equals(name));
            });
    assertThat(byIdentity(summary)).containsExactly(User.class);
  }

  @Test
  void whatAnEscapedObjectHoldsGetsNoStandIn() {
    assertThat(of(b -> unknown(b.tasks().get(0))).letsOutHolderOf(ArrayList.class)).isTrue();
    assertThat(of(b -> unknown(b.me())).letsOutHolderOf(ArrayList.class)).isFalse();
  }

  @Test
  void valuesFollowGenericSignaturesThroughTheLibrary() {
    Summary owners = of(b -> b.tasks().stream().map(Task::owner).collect(Collectors.toSet()));
    assertThat(owners.of(User.class).equated()).isTrue();
    assertThat(owners.of(Task.class).equated()).isFalse();
    assertThat(byIdentity(of(b -> unknown(b.users().entrySet().iterator().next().getValue()))))
        .containsExactly(User.class);
  }

  @Test
  void classWithNoRowIsUnknownThoughItsInterfaceHasRows() {
    assertThat(byIdentity(of(b -> new HashMap<>().put(b.me(), 1)))).isEmpty();
    assertThat(byIdentity(of(b -> ((Map<Object, Object>) new IdentityHashMap<>()).put(b.me(), 1))))
        .containsExactly(User.class);
  }

  @Test
  void comparatorOfASortedSetIsAskedAboutItsKeys() {
    Summary summary = of(b -> new TreeSet<User>((x, y) -> x == y ? 0 : 1).add(b.me()));
    assertThat(byIdentity(summary)).containsExactly(User.class);
  }

  private static Object lastSeen;

  @Test
  void storeIntoWhatTheRunDoesNotOwnIsAnEscape() {
    Collection<Object> shared = new ArrayList<>();
    assertThat(byIdentity(of(b -> lastSeen = b.me()))).containsExactly(User.class);
    assertThat(byIdentity(of(b -> shared.add(b.me())))).containsExactly(User.class);
    assertThat(byIdentity(of(b -> shared.contains(b.me())))).isEmpty();
    assertThat(lastSeen).isNull();
  }

  @Test
  void identityWithAConstantSinglesOutThatObject() {
    Summary summary = of(b -> b.me() == NOBODY);
    assertThat(byIdentity(summary)).isEmpty();
    assertThat(summary.of(User.class).sentinels()).containsExactly(NOBODY);
    assertThat(of(b -> Objects.equals(b.me(), NOBODY)).mayCompareWith(NOBODY)).isTrue();
    assertThat(of(b -> Objects.equals(b.me(), NOBODY)).mayCompareWith(new User(""))).isFalse();
  }

  @Test
  void identityOfPlainValuesIsFoundByTheirClass() {
    Summary summary = of(b -> b.me().name() == b.tasks().get(0).title());
    assertThat(byIdentity(summary)).isEmpty();
    assertThat(summary.exactValues().tellApart("a", String.valueOf(new char[] {'a'}))).isTrue();
    assertThat(summary.exactValues().tellApart(1_000L, 1_000L)).isFalse();
  }

  record Escaping() implements Rule {
    @Override
    public boolean holds(Task task) {
      return unknown(task) > 0;
    }
  }

  @Test
  void classesMetInTheStateAreTheReceivers() {
    Summary summary = of(b -> b.rule().holds(b.tasks().get(0)));
    assertThat(summary.makesOpenCalls()).isTrue();
    assertThat(byIdentity(summary)).isEmpty();
    assertThat(byIdentity(summary.meeting(List.of(Escaping.class)))).containsExactly(Task.class);
    assertThat(byIdentity(summary.meeting(List.of(Summary.Fact.UNSEEN_CLASSES))))
        .containsExactly(Task.class);
  }

  @Test
  void registryIsCheckedAgainUntilItHasChangedTooOften() {
    List<Rule> rules = new ArrayList<>();
    Summary summary = of(b -> rules.get(0).holds(b.tasks().get(0)));
    assertThat(summary.refreshed()).isSameAs(summary);

    List<Integer> escapes = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      int length = i;
      rules.add(task -> task.title().length() > length);
      summary = summary.refreshed();
      escapes.add(byIdentity(summary).size());
    }
    assertThat(escapes).containsExactly(0, 0, 0, 1, 1);
  }

  static final class Late {
    static boolean isInitialised;

    static final class Rules {
      static final Rule RULE = new Escaping();

      static {
        isInitialised = true;
      }
    }
  }

  @Test
  void noClassIsInitialisedToBeRead() {
    Summary before = of(b -> Late.Rules.RULE.holds(b.tasks().get(0)));
    assertThat(Late.isInitialised).isFalse();

    assertThat(Late.Rules.RULE).isNotNull();

    assertThat(byIdentity(before.refreshed())).containsExactly(Task.class);
  }

  @Test
  void constantsInAResultAreToldFromNewObjects() {
    Function<Task, Object> made = task -> List.of(new User(task.title()), task.owner());
    Function<Task, Object> shared = task -> task.title().isEmpty() ? NOBODY : new User("");
    assertThat(Summary.sharedInResultOf(made, false)).doesNotContain(User.class, Object.class);
    assertThat(Summary.sharedInResultOf(shared, false)).contains(User.class);
  }
}
