package dev.pathmemo.examples.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.application.Platform;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.OS;

/** Each test opens the application, with its 10,000 tasks, in a real window. */
@EnabledIf("hasDisplay")
class TaskBoardWindowTest {
  private static final String FOURTH = "Fix the timeout in the audit log";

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
  void typingNotesRerunsOnlyTheSelectedTask() throws Throwable {
    BoardWindow.run(
        window -> {
          assertThat(window.stage.isShowing()).isTrue();
          assertThat(window.text("shown")).containsExactly("10,000 shown");
          assertThat(window.latest()).startsWith("Open the board", "10,000 rows built");
          window.clickRow(3);
          assertThat(window.field("title").getText()).isEqualTo(FOURTH);

          window.type("notes", "soon");

          assertThat(window.latest())
              .containsExactly("Edit notes of #4", "0 rows built", "selectedTask");
          assertThat(window.card("counts"))
              .containsExactly(
                  "runs 1 · hits 5", "hit", "unchanged: tasks.size(), tasks[*].status");
          assertThat(window.card("workload")).startsWith("runs 1 · hits 5", "hit");
          assertThat(window.card("visibleRows")).startsWith("runs 1 · hits 5", "hit");
          assertThat(window.card("rows")).startsWith("runs 1 · hits 0", "idle");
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
          assertThat(window.latest())
              .containsExactly("Rename #5003", "1 row built", "rows, visibleRows, selectedTask");
          assertThat(window.card("visibleRows"))
              .containsExactly(
                  "runs 4 · hits 1", "reran", "tasks[5002].title: \"RShip\" -> \"ReShip\"");
          assertThat(window.card("counts")).startsWith("runs 1 · hits 4");
        });
  }

  @Test
  void countsFollowTheStatusAndWorkloadTheAssigneesOfOpenTasks() throws Throwable {
    BoardWindow.run(
        window -> {
          assertThat(window.text("counts"))
              .containsExactly("To do", "3,366", "In progress", "3,295", "Done", "3,339");
          assertThat(window.text("workload"))
              .containsSequence("Mobile", "1,347", "Platform", "1,346");
          window.clickRow(3);

          window.choose("assignee", "Platform");
          assertThat(window.text("workload"))
              .containsSequence("Mobile", "1,346", "Platform", "1,347");
          assertThat(window.card("counts")).startsWith("runs 1 · hits 2");

          window.choose("status", Status.DONE);
          assertThat(window.text("counts"))
              .containsExactly("To do", "3,366", "In progress", "3,294", "Done", "3,340");
          assertThat(window.card("counts"))
              .containsExactly("runs 2 · hits 2", "reran", "tasks[3].status: DOING -> DONE");
          assertThat(window.text("workload")).containsSequence("Platform", "1,346");

          window.choose("assignee", "Web");
          assertThat(window.row(3)).containsExactly("#4", FOURTH, "Done", "Web");
          assertThat(window.card("workload")).startsWith("runs 3 · hits 2", "hit");
        });
  }

  @Test
  void filtersCombineAndBuildNoRows() throws Throwable {
    BoardWindow.run(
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
          assertThat(window.card("visibleRows"))
              .containsExactly("runs 4 · hits 1", "reran", "filter.assignee: null -> \"Platform\"");
          assertThat(window.table().getSelectionModel().isEmpty()).isTrue();

          window.type("search", "?");
          assertThat(window.text("shown")).containsExactly("0 shown");

          window.paste("search", "");
          window.press("show-all");
          window.choose("assignee-filter", "Any assignee");
          assertThat(window.text("shown")).containsExactly("10,000 shown");
          assertThat(window.table().getSelectionModel().getSelectedIndex()).isEqualTo(3);
          assertThat(window.card("rows")).startsWith("runs 1 · hits 7");
        });
  }

  @Test
  void addingBuildsOneRowAndDeletingNone() throws Throwable {
    BoardWindow.run(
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
