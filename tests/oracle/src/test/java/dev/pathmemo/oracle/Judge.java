package dev.pathmemo.oracle;

import dev.pathmemo.tracker.standin.StandIn;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;

/** Compares a selector's result with the plain function's, far more strictly than equals. */
final class Judge {
  private final Set<Object> stateObjects = Collections.newSetFromMap(new IdentityHashMap<>());

  Judge(Object state) {
    collect(state);
  }

  private void collect(Object object) {
    Form.Parts parts = Form.partsOf(object);
    if (parts != null && stateObjects.add(object)) {
      parts.values().forEach(this::collect);
    }
  }

  /** Returns what is wrong with the actual result, or null. */
  String faultOf(Object actual, Object expected) {
    return faultOf(actual, expected, true);
  }

  private String faultOf(Object actual, Object expected, boolean originalsOnly) {
    if (actual == expected) {
      return null;
    }
    if (actual instanceof StandIn && originalsOnly) {
      return "a stand-in was returned for " + expected;
    }
    Object got = StandIn.unwrap(actual);
    if (expected instanceof Interpreter.Deferred wanted
        && got instanceof Interpreter.Deferred later) {
      return faultOf(later.value().get(), wanted.value().get(), false);
    }
    Form.Parts wanted = Form.partsOf(expected);
    Form.Parts parts = Form.partsOf(got);
    if (wanted == null || parts == null) {
      return Objects.equals(got, expected) ? null : got + " in place of " + expected;
    }
    if (originalsOnly
        && stateObjects.contains(expected)
        && Form.of(expected) != Form.OPTIONAL
        && !isSingleton(wanted)) {
      return "not the state's own instance of " + expected;
    }
    if ((Form.of(got) != null
            && Form.of(expected) != null
            && Form.of(got) != Form.of(expected)
            && originalsOnly)
        || !parts.keys().equals(wanted.keys())
        || parts.number() != wanted.number()) {
      return got + " in place of " + expected;
    }
    for (int i = 0; i < wanted.values().size(); i++) {
      String fault = faultOf(parts.at(i), wanted.at(i), originalsOnly);
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  /** Libraries share their empty collections, so one in a result need not come from the state. */
  private static boolean isSingleton(Form.Parts parts) {
    return parts.values().isEmpty();
  }
}
