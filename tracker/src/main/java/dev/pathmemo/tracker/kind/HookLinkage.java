package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.hook.Hooks;
import dev.pathmemo.tracker.reflect.Access;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that the calls which weaving puts into a class would reach our hooks. */
final class HookLinkage {
  /** Only woven code calls it, so without this literal a minimized jar would lose it. */
  private static final Class<?> HOOKS = Hooks.class;

  /** As the weaver writes them. A build that relocates pathmemo changes the first in step. */
  private static final String NAME = "dev.pathmemo.tracker.hook.Hooks";

  private static final Set<String> METHODS =
      Set.of("touch", "read", "content", "compare", "enterEquals", "store");

  private HookLinkage() {}

  /** Whether the build has left the hooks as the weaver knows them. */
  static boolean isIntact() {
    return HOOKS.getName().equals(NAME)
        && Arrays.stream(HOOKS.getMethods())
            .map(Method::getName)
            .collect(Collectors.toSet())
            .containsAll(METHODS);
  }

  /** The cause and the fix, or null if the class and its superclasses can all see the hooks. */
  static @Nullable String whyUnreachableFrom(Class<?> type) {
    for (Class<?> c = type; !Access.isJdk(c); c = c.getSuperclass()) {
      Class<?> seen = Access.load(HOOKS.getName(), c);
      if (seen != HOOKS) {
        String loader = c == type ? "its class loader" : "the class loader of " + c.getName();
        return seen != null
            ? loader
                + " has another copy of pathmemo than the selector. Keep one copy, in a loader"
                + " that both can see"
            : loader
                + " cannot see pathmemo. Move pathmemo to that loader or a parent of it, where"
                + " the selector can see it too";
      }
    }
    return null;
  }
}
