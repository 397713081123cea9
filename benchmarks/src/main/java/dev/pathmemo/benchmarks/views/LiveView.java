package dev.pathmemo.benchmarks.views;

import dev.pathmemo.benchmarks.views.History.Step;

/** One library's view, made on a first state and then taken through the later ones. */
interface LiveView<C> {
  /** The timed part. */
  void update(Step<C> step);

  /** Returns the result in the plain stream's form. Never timed. */
  Object result();

  /** Returns how many updates a cache answered, which would make their time meaningless. */
  default long hits() {
    return 0;
  }

  static <C> LiveView<C> of(String library, Work work, Source<C> source, Board<C> board) {
    if (work != Work.EDIT && (library.equals("glazed") || library.equals("javafx"))) {
      throw new IllegalArgumentException(library + " is measured on an edit only.");
    }
    return switch (library) {
      case "plain" -> new PlainView<>(work, source, board);
      case "pathmemo" -> new EachView<>(work, source, board);
      case "glazed" -> new GlazedView<>(source, board);
      case "javafx" -> new JavaFxView<>(source, board);
      default ->
          throw new IllegalArgumentException(
              library + " is no library. Choose from plain, pathmemo, glazed and javafx.");
    };
  }
}
