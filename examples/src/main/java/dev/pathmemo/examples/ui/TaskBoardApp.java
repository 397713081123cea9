package dev.pathmemo.examples.ui;

import dev.pathmemo.selectors.Store;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Opens a board of 100,000 tasks. */
public final class TaskBoardApp extends Application {
  @Override
  public void start(Stage stage) {
    open(stage, Store.of(SampleBoard.of(100_000)));
  }

  static void open(Stage stage, Store<Board> store) {
    Scene scene = new Scene(new BoardView(store, new BoardSelectors()), 1240, 771);
    scene
        .getStylesheets()
        .add(Objects.requireNonNull(TaskBoardApp.class.getResource("board.css")).toExternalForm());
    stage.setTitle("pathmemo task board");
    stage.setMinWidth(1100);
    stage.setMinHeight(560);
    stage.setScene(scene);
    stage.show();
  }
}
