package dev.pathmemo.examples.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Store;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;

/** Each test opens a real window: one with all 100,000 tasks, the others with 10,000. */
@EnabledIf("hasDisplay")
class TaskBoardWindowTest {
  private static final String FOURTH = "Fix the timeout in the audit log";

  private static final List<Sort> SORTS =
      Stream.of(Column.values())
          .flatMap(column -> Stream.of(new Sort(column, false), new Sort(column, true)))
          .toList();

  private final Store<Board> store = Store.of(SampleBoard.of(10_000));

  static boolean hasDisplay() {
    if (OS.LINUX.isCurrentOs() && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      System.out.println(
          "Skipping TaskBoardWindowTest: no display. To run it: xvfb-run mvn verify");
      return false;
    }
    return true;
  }

  @BeforeAll
  static void startJavaFx() {
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
  }

  @Test
  void typingNotesLeavesTheTableAlone() throws Throwable {
    BoardWindow.run(
        store,
        window -> {
          assertThat(window.stage.isShowing()).isTrue();
          assertThat(window.text("shown")).containsExactly("10,000 shown");
          assertThat(window.latest()).startsWith("Open the board", "10,000 rows built");
          window.clickRow(3);
          assertThat(window.field("title").getText()).isEqualTo(FOURTH);

          Object row = window.selectedRow();

          window.type("notes", "soon");

          assertThat(window.selectedRow()).isSameAs(row);
          assertThat(window.latest()).startsWith("Edit notes of #4", "1 row built");
          assertThat(window.card("counts"))
              .containsExactly("runs 10,004 · hits 1", "reran", "1 run: tasks was replaced");
          assertThat(window.card("visibleRows").get(0)).startsWith("runs 10,001 ");
          assertThat(window.card("selectedTask")).startsWith("runs 6 · hits 0", "reran");

          window.clickRow(0);
          assertThat(window.field("notes").getText()).isEmpty();
          window.clickRow(3);
          assertThat(window.field("notes").getText()).isEqualTo("soon");
        });
  }

  @Test
  void renamingBuildsOneRowAndKeepsThePlaceInTheTable() throws Throwable {
    BoardWindow.run(
        store,
        window -> {
          window.table().scrollTo(5000);
          window.clickRow(5002);
          Object neighbour = window.table().getItems().get(5001);

          window.paste("title", "Ship");
          window.field("title").positionCaret(0);
          window.type("title", "Re");

          assertThat(window.row(5002)).startsWith("#5003", "ReShip");
          assertThat(window.table().getSelectionModel().getSelectedIndex()).isEqualTo(5002);
          assertThat(window.table().getItems().get(5001)).isSameAs(neighbour);
          assertThat(window.latest()).startsWith("Rename #5003", "1 row built");
          assertThat(window.card("visibleRows").get(0)).startsWith("runs 10,004 ");
          assertThat(window.inView().get(0)).startsWith("#5001 ");
        });
  }

  @Test
  void countsFollowTheStatusAndWorkloadTheAssigneesOfOpenTasks() throws Throwable {
    BoardWindow.run(
        store,
        window -> {
          assertThat(window.text("counts"))
              .containsExactly("To do", "3,366", "In progress", "3,295", "Done", "3,339");
          assertThat(window.text("workload"))
              .containsSequence("Mobile", "1,347", "Platform", "1,346");
          window.clickRow(3);

          window.choose("assignee", "Platform");
          assertThat(window.text("workload"))
              .containsSequence("Mobile", "1,346", "Platform", "1,347");
          assertThat(window.card("counts")).startsWith("runs 10,001 · hits 1");

          window.choose("status", Status.DONE);
          assertThat(window.text("counts"))
              .containsExactly("To do", "3,366", "In progress", "3,294", "Done", "3,340");
          assertThat(window.card("counts"))
              .containsExactly("runs 10,002 · hits 1", "reran", "1 run: tasks was replaced");
          assertThat(window.text("workload")).containsSequence("Platform", "1,346");

          window.choose("assignee", "Web");
          assertThat(window.row(3)).containsExactly("#4", FOURTH, "Done", "Web");
          assertThat(window.card("workload")).endsWith("1 run: tasks was replaced");
        });
  }

  @Test
  void filtersCombineAndBuildNoRows() throws Throwable {
    BoardWindow.run(
        store,
        window -> {
          window.clickRow(3);
          window.paste("search", " Invoice EXPORT");
          assertThat(window.text("shown")).containsExactly("781 shown");
          window.press("show-done");
          assertThat(window.text("shown")).containsExactly("230 shown");
          window.choose("assignee-filter", "Platform");

          assertThat(window.row(0))
              .containsExactly("#126", "Remove dead code from invoice export", "Done", "Platform");
          assertThat(window.latest())
              .containsExactly("Show Platform", "0 rows built", "visibleRows");
          assertThat(window.card("visibleRows").get(0)).startsWith("runs 33,340 ");
          assertThat(window.table().getSelectionModel().isEmpty()).isTrue();

          window.type("search", "?");
          assertThat(window.text("shown")).containsExactly("0 shown");

          window.paste("search", "");
          window.press("show-all");
          window.choose("assignee-filter", "Any assignee");
          assertThat(window.text("shown")).containsExactly("10,000 shown");
          assertThat(window.table().getSelectionModel().getSelectedIndex()).isEqualTo(3);
          assertThat(window.card("rows").get(0)).startsWith("runs 10,000 ");
        });
  }

  @Test
  void headersSortUpThenDownThenNotAtAll() throws Throwable {
    BoardWindow.run(
        store,
        window -> {
          window.clickRow(3);
          List<Row> rows = store.get().tasks().stream().map(Row::of).toList();
          for (Sort sort : SORTS) {
            window.clickHeader(sort.column());
            assertThat(store.get().sort()).isEqualTo(sort);
            assertThat(window.table().getItems())
                .isEqualTo(rows.stream().sorted(sort.comparator()).toList());
            assertThat(window.row(window.selectedIndex())).startsWith("#4", FOURTH);
            assertThat(window.latest()).startsWith("Sort by " + sort.label(), "0 rows built");
            // The one run is that of the function which chooses the comparator.
            assertThat(window.card("visibleRows").get(2)).startsWith("1 run");
          }
          window.clickHeader(Column.ASSIGNEE);
          assertThat(window.table().getItems()).isEqualTo(rows);
          assertThat(window.selectedIndex()).isEqualTo(3);

          window.paste("title", "a first");
          window.clickHeader(Column.TITLE);
          assertThat(window.row(0)).startsWith("#4", "a first");
          assertThat(window.card("visibleRows").get(0)).startsWith("runs 10,012 ");
        });
  }

  @Test
  void selectionAndScrollPositionOutlastEditsAmongAllTasks() throws Throwable {
    BoardWindow.runApplication(
        window -> {
          assertThat(window.text("shown")).containsExactly("100,000 shown");
          window.clickHeader(Column.TITLE);
          window.scrollTo(70_000, 10);
          window.clickRow(70_003);
          int id = window.selectedRow().id();
          String title = window.selectedRow().title();
          List<String> place = window.inView();

          window.paste("title", "A move to the top");
          assertThat(window.selectedIndex()).isZero();
          assertThat(window.selectedRow().id()).isEqualTo(id);
          assertThat(window.inView().subList(0, 3)).isEqualTo(place.subList(0, 3));
          assertThat(window.latest()).startsWith("Rename #" + id, "1 row built");
          assertThat(window.card("visibleRows").get(0)).startsWith("runs 100,003 ");

          window.paste("title", "Zoom to the end");
          assertThat(window.selectedIndex()).isEqualTo(99_999);
          assertThat(window.inView().subList(0, 3)).isEqualTo(place.subList(0, 3));

          window.paste("title", title);
          assertThat(window.selectedIndex()).isEqualTo(70_003);
          assertThat(window.inView()).isEqualTo(place);

          window.press("add");
          assertThat(window.selectedRow().id()).isEqualTo(100_001);
          assertThat(window.selectedIndex()).isLessThan(70_000);
          assertThat(window.inView()).isEqualTo(place);

          window.press("delete");
          assertThat(window.selectedIndex()).isEqualTo(-1);
          assertThat(window.inView()).isEqualTo(place);
          assertThat(window.card("rows").get(0)).startsWith("runs 100,004 ");
          assertThat(window.card("visibleRows").get(0)).startsWith("runs 100,006 ");
        });
  }

  @Test
  void aBurstFromAnotherThreadIsDrawnOnce() throws Throwable {
    BoardWindow.run(
        store,
        window -> {
          window.scrollTo(5000, 10);
          window.clickRow(5002);
          List<String> place = window.inView();

          CompletableFuture.runAsync(
                  () -> {
                    for (int i = 1; i <= 50; i++) {
                      store.update(Action.rename(1, "Draft " + i).change());
                      store.update(Action.delete(1 + i).change());
                    }
                    store.update(Action.select(5003).change());
                  })
              .join();
          window.settle();

          assertThat(window.latest()).startsWith("Update from elsewhere", "1 row built");
          assertThat(window.card("visibleRows").get(0)).startsWith("runs 10,002 ");
          assertThat(window.selectedIndex()).isEqualTo(4952);
          assertThat(window.inView()).isEqualTo(place);
        });
  }

  @Test
  void addingBuildsOneRowAndDeletingNone() throws Throwable {
    BoardWindow.run(
        store,
        window -> {
          window.paste("search", "audit");
          window.press("add");
          assertThat(window.latest()).startsWith("Add a task", "1 row built");
          assertThat(window.field("search").getText()).isEmpty();
          assertThat(window.text("shown")).containsExactly("10,001 shown");
          window.type("title", "Go");
          assertThat(window.row(0)).containsExactly("#10001", "Go", "To do", "Backend");

          window.clickRow(4);
          window.press("delete");

          assertThat(window.latest()).startsWith("Delete #4", "0 rows built");
          assertThat(window.row(4)).startsWith("#5");
          assertThat(window.text("counts"))
              .containsExactly("To do", "3,367", "In progress", "3,294", "Done", "3,339");
          assertThat(window.find("delete").isDisabled()).isTrue();
        });
  }
}
