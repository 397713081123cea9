package dev.pathmemo.selectors;

import java.util.Objects;
import java.util.Set;

/** Names a selector for messages. */
final class Names {
  private Names() {}

  /** The name in the options, or else the place in the user's code that is making the selector. */
  static String of(SelectorOptions options) {
    if (options.name != null) {
      return options.name;
    }
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(frames -> frames.dropWhile(frame -> isOurs(frame.getDeclaringClass())).findFirst())
        .map(
            frame ->
                "selector at "
                    + Objects.requireNonNullElse(frame.getFileName(), frame.getClassName())
                    + ":"
                    + frame.getLineNumber())
        .orElse("selector");
  }

  private static boolean isOurs(Class<?> type) {
    return type.getPackageName().equals("dev.pathmemo.reselect")
        || Set.of(Names.class, TrackedFunction.class, Selectors.class, Pipeline.class)
            .contains(type);
  }
}
