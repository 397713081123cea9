package dev.pathmemo.examples.ui;

import static dev.pathmemo.examples.ui.Widgets.showText;
import static dev.pathmemo.examples.ui.Widgets.styleOf;
import static dev.pathmemo.examples.ui.Widgets.styled;
import static dev.pathmemo.examples.ui.Widgets.wide;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The search field and the filters. */
final class FilterBar extends HBox {
  private static final String ANY_ASSIGNEE = "Any assignee";

  private final TextField search = new TextField();
  private final ToggleGroup statuses = new ToggleGroup();
  private final ComboBox<String> assignee = new ComboBox<>();

  FilterBar(Consumer<Action> dispatch) {
    styled(this, "line");
    search.setId("search");
    search.setPromptText("Search by title or #number");
    search
        .textProperty()
        .addListener((property, old, text) -> dispatch.accept(Action.search(text)));

    HBox buttons = styled(new HBox(statusButton(null, dispatch)), "segments");
    for (Status status : Status.values()) {
      buttons.getChildren().add(statusButton(status, dispatch));
    }

    assignee.setId("assignee-filter");
    assignee.getItems().add(ANY_ASSIGNEE);
    assignee.getItems().addAll(Task.ASSIGNEES);
    assignee
        .valueProperty()
        .addListener(
            (property, old, name) ->
                dispatch.accept(Action.showAssignee(name.equals(ANY_ASSIGNEE) ? null : name)));
    getChildren().addAll(wide(search), buttons, assignee);
  }

  void show(Filter filter) {
    showText(search, filter.search());
    statuses
        .getToggles()
        .forEach(button -> button.setSelected(button.getUserData() == filter.status()));
    assignee.setValue(Objects.requireNonNullElse(filter.assignee(), ANY_ASSIGNEE));
  }

  private ToggleButton statusButton(@Nullable Status status, Consumer<Action> dispatch) {
    ToggleButton button = new ToggleButton(Objects.toString(status, "All"));
    button.setId("show-" + (status == null ? "all" : styleOf(status)));
    button.setUserData(status);
    button.setToggleGroup(statuses);
    button.setOnAction(
        event -> {
          button.setSelected(true); // A second click would leave no button selected.
          dispatch.accept(Action.showStatus(status));
        });
    return button;
  }
}
