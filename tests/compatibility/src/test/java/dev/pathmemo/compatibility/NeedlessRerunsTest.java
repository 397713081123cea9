package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selector3;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What the verifier proves harmless costs no rerun. */
class NeedlessRerunsTest {
  record Task(String title, String notes) {}

  record Page(String name, int count, List<String> tags, List<Task> tasks, int clock) {}

  private static final Gson GSON = new Gson();
  private static final List<String> TAGS = List.of("new");

  private static Page page(String name, String notes, int clock) {
    return new Page(new String(name.toCharArray()), 1, TAGS, List.of(new Task("a", notes)), clock);
  }

  record Team(Map<String, Task> byName, List<Task> queue, Task current) {}

  /** The queue is a wrapper, which counts by identity unless the function gets a view of it. */
  @Test
  void callOfMapEachOrAnIsolationLeavesTheCallerItsViews() {
    Task first = new Task("a", "");
    Map<String, Task> byName = Map.of("ann", first);
    Function<String, Team> team =
        notes ->
            new Team(
                byName, Collections.unmodifiableList(Arrays.asList(new Task("b", notes))), first);
    Selector<Team, Map<String, String>> titles = Selectors.mapEachValue(Team::byName, Task::title);

    Calls.to((Team t) -> titles.apply(t) + t.queue().get(0).title() + t.current().equals(first))
        .runsOn(team.apply(""))
        .hitsOn(team.apply("edited"));
    Calls.to((Team t) -> Memo.isolated(() -> t.queue().get(0).title()))
        .runsOn(team.apply(""))
        .hitsOn(team.apply("edited"));
  }

  @Test
  void callWithPlainValuesCostsNothingInAnyLibrary() {
    List<Function<Page, Object>> functions =
        List.of(
            p -> new kotlin.Pair<>(p.name(), p.count()),
            p -> GSON.toJson(Map.of("name", p.name(), "count", p.count())),
            p -> GSON.toJson(List.of(p.name(), p.tasks().get(0).title())),
            p -> MessageFormat.format("{0} has {1}", p.name(), p.count()),
            p -> Splitter.on(',').splitToList(p.name()),
            p -> {
              JsonObject json = new JsonObject();
              json.addProperty("name", p.name());
              return json.toString();
            });
    for (Function<Page, Object> function : functions) {
      Calls.to(function)
          .runsOn(page("ann", "", 0))
          .hitsOn(page("ann", "edited", 1))
          .runsOn(page("bob", "edited", 1));
    }
  }

  @Test
  void listOfPlainValuesThatEscapesLeavesOtherListsTracked() {
    Calls.to((Page p) -> GSON.toJson(p.tags()) + p.tasks().get(0).title())
        .runsOn(page("ann", "", 0))
        .hitsOn(page("ann", "edited", 1))
        .runsOn(new Page("ann", 1, List.of("old"), List.of(new Task("a", "")), 1));
  }

  record Config(boolean on) {}

  record User(long id) {}

  @Test
  void argumentThatIsNotReadCountsByItsClass() {
    Selector3<Config, String, User, Boolean> enabled =
        Selectors.memoizeWithArgs(
            (config, flag, user) -> config.on() && user.id() % 2 == 0,
            SelectorOptions.defaults().withSize(10));
    Config off = new Config(false);
    for (int call = 0; call < 5_000; call++) {
      assertThat(enabled.apply(off, "dark", new User(call % 7))).isFalse();
    }
    assertThat(enabled.stats().misses()).isEqualTo(Calls.AGENT ? 1 : 5_000);
    assertThat(enabled.apply(new Config(true), "dark", new User(2))).isTrue();
    assertThat(enabled.apply(new Config(true), "dark", new User(3))).isFalse();
  }

  sealed interface Due {}

  record Never() implements Due {}

  record On(int day) implements Due {}

  @Test
  void objectThatIsOnlyTestedCountsByItsClass() {
    Calls.to((Box<Due> b) -> b.content() instanceof On)
        .runsOn(Box.of(new Never()))
        .hitsOn(Box.of(new Never()))
        .runsOn(Box.of(new On(1)))
        .hitsOn(Box.of(new On(2)));
  }

  static final class Point {
    public final int x;
    public final int y;

    Point(int x, int y) {
      this.x = x;
      this.y = y;
    }
  }

  static final class Line {
    public final Point from;
    public final Point to;

    Line(Point from, Point to) {
      this.from = from;
      this.to = to;
    }
  }

  @Test
  void publicFieldCountsOnlyIfTheCodeNamesIt() {
    Calls.to((Line line) -> line.from.x)
        .runsOn(new Line(new Point(1, 1), new Point(2, 2)))
        .hitsOn(new Line(new Point(1, 5), new Point(7, 2)))
        .runsOn(new Line(new Point(3, 5), new Point(7, 2)));
  }

  @Test
  void explanationNamesTheCallItsLineAndTheFix() {
    Selector<Page, String> json = Selectors.memoize(p -> GSON.toJson(p.tasks().get(0)));
    int line = new Throwable().getStackTrace()[0].getLineNumber() - 1;

    assertThat(json.apply(page("ann", "", 0))).contains("\"title\":\"a\"");

    assertThat(json.explain().fallbacks())
        .singleElement()
        .asString()
        .contains("tasks[0]", "Gson.toJson at NeedlessRerunsTest.java:" + line, "inner selector");
  }
}
