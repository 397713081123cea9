package dev.pathmemo.selectors;

import java.util.Objects;

/** Names a selector for messages. */
final class Names {
  private Names() {}

  /** The name in the options, or else the place in the user's code that is making the selector. */
  static String of(SelectorOptions options) {
    if (options.name != null) {
      return options.name;
    }
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !isFactory(frame))
                    .dropWhile(Names::isFactory)
                    .findFirst())
        .map(
            frame ->
                "selector at "
                    + Objects.requireNonNullElse(frame.getFileName(), frame.getClassName())
                    + ":"
                    + frame.getLineNumber())
        .orElse("selector");
  }

  private static boolean isFactory(StackWalker.StackFrame frame) {
    return frame.getClassName().equals("dev.pathmemo.selectors.Selectors");
  }
}
