package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.number;
import static dev.pathmemo.examples.ui.Widgets.styleOf;
import static dev.pathmemo.examples.ui.Widgets.styled;
import static dev.pathmemo.examples.ui.Widgets.wide;

import java.util.Map;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The counts above the table. */
final class Summary extends HBox {
  private final HBox counts = styled(new HBox(), "card", "figures");
  private final HBox workload = styled(new HBox(), "card", "figures", "minor");

  Summary() {
    styled(this, "line");
    counts.setId("counts");
    workload.setId("workload");
    getChildren().addAll(wide(counts), wide(workload));
  }

  void showCounts(Map<Status, Long> byStatus) {
    counts.getChildren().clear();
    for (Status status : Status.values()) {
      counts
          .getChildren()
          .add(
              styled(
                  figure(status.toString(), byStatus.getOrDefault(status, 0L)), styleOf(status)));
    }
  }

  void showWorkload(Map<String, Long> byAssignee) {
    workload.getChildren().setAll(label("Open\ntasks", "caption"));
    for (String assignee : Task.ASSIGNEES) {
      workload.getChildren().add(figure(assignee, byAssignee.getOrDefault(assignee, 0L)));
    }
  }

  private static VBox figure(String caption, long value) {
    return wide(new VBox(label(caption, "caption"), label(number(value), "figure")));
  }
}
