package dev.pathmemo.examples.ui;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Shorthands for the views. The style classes are in {@code board.css}. */
final class Widgets {
  private Widgets() {}

  static <N extends Node> N styled(N node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  static Label label(String text, String... styleClasses) {
    return styled(new Label(text), styleClasses);
  }

  static String styleOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Lets a node take the spare width of its row. */
  static <N extends Node> N wide(N node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    return node;
  }

  static Region spacer() {
    return wide(new Region());
  }

  /** Leaves a field alone if it has that text already, so that the caret stays while typing. */
  static void showText(TextField field, String text) {
    if (!field.getText().equals(text)) {
      field.setText(text);
    }
  }

  static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
