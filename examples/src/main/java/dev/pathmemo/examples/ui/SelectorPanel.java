package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.count;
import static dev.pathmemo.examples.ui.Widgets.label;
import static dev.pathmemo.examples.ui.Widgets.number;
import static dev.pathmemo.examples.ui.Widgets.spacer;
import static dev.pathmemo.examples.ui.Widgets.styleOf;
import static dev.pathmemo.examples.ui.Widgets.styled;

import dev.pathmemo.examples.ui.SelectorMonitor.Outcome;
import dev.pathmemo.examples.ui.SelectorMonitor.Report;
import dev.pathmemo.selectors.Memoized;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Shows which selectors hit or reran on the latest update and why, and the reruns before it. */
final class SelectorPanel extends ScrollPane {
  private static final int HISTORY = 4;

  private final BoardSelectors selectors;
  private final Map<Memoized, SelectorMonitor> monitors = new HashMap<>();
  private final Label latest = label("", "subheading");
  private final VBox cards = styled(new VBox(), "stack");
  private final VBox history = styled(new VBox(), "stack");
  private long rowsBuilt;

  SelectorPanel(BoardSelectors selectors) {
    this.selectors = selectors;
    styled(this, "panel");
    latest.setId("latest");
    history.setId("history");
    setFitToWidth(true);
    setContent(
        styled(
            new VBox(
                label("LATEST UPDATE", "section"),
                latest,
                cards,
                label("WHAT RERAN", "section", "later"),
                history),
            "stack",
            "content"));
  }

  /** Call after each update, once the selectors have run. */
  void report(String update) {
    List<Report> reports =
        selectors.all().stream()
            .map(selector -> monitors.computeIfAbsent(selector, SelectorMonitor::new))
            .map(SelectorMonitor::look)
            .toList();
    latest.setText(update);
    cards.getChildren().setAll(reports.stream().map(SelectorPanel::card).toList());

    long newRows = selectors.rowsBuilt() - rowsBuilt;
    rowsBuilt += newRows;
    List<Node> entries = history.getChildren();
    entries.add(0, historyEntry(update, reports, newRows));
    if (entries.size() > HISTORY) {
      entries.remove(HISTORY);
    }
  }

  private static Node card(Report report) {
    HBox top =
        new HBox(
            label(report.selector(), "name"),
            spacer(),
            label(
                "runs "
                    + number(report.totals().runs())
                    + " · hits "
                    + number(report.totals().hits()),
                "caption"),
            label(styleOf(report.outcome()), "badge"));
    VBox card = new VBox(styled(top, "line"), label(report.detail(), "detail"));
    card.setId("selector-" + report.selector().replaceAll("\\W", ""));
    return styled(card, "selector", styleOf(report.outcome()));
  }

  private static Node historyEntry(String update, List<Report> reports, long newRows) {
    List<String> reran =
        reports.stream()
            .filter(report -> report.outcome() == Outcome.RERAN)
            .map(Report::selector)
            .toList();
    Label built = label(count(newRows, "row") + " built", "caption");
    built.setMinWidth(USE_PREF_SIZE);
    return styled(
        new VBox(
            styled(new HBox(label(update), spacer(), built), "line"),
            label(reran.isEmpty() ? "nothing" : String.join(", ", reran), "detail")),
        "entry");
  }
}
