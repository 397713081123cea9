package dev.pathmemo.tracker.reflect;

import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** The tracker's log. */
public final class Diagnostics {
  private static final String LOGGER = "dev.pathmemo";
  private static final ClassCache<AtomicBoolean> WARNED =
      new ClassCache<>(type -> new AtomicBoolean());

  private static final Map<String, AtomicBoolean> WARNED_FOR_ALL = new ConcurrentHashMap<>();

  private Diagnostics() {}

  /** Returns the text of a reason that lies in the JVM and not in a class. It is logged once. */
  public static String forAllUnwoven(String reasonAndFix) {
    String text = reasonAndFix + ". This holds for every class that was not woven in the build";
    WARNED_FOR_ALL.putIfAbsent(text, new AtomicBoolean());
    return text;
  }

  /** Warns, once for each, that a class which should have been tracked per property is not. */
  public static void comparedByIdentity(Class<?> type, String reasonAndFix) {
    if (!WARNED_FOR_ALL.getOrDefault(reasonAndFix, WARNED.get(type)).getAndSet(true)) {
      String text = "%s is compared by identity, so selectors that read it rerun more often: %s.";
      System.getLogger(LOGGER).log(Level.WARNING, text.formatted(type.getName(), reasonAndFix));
    }
  }

  /** Warns, once for each, of a function whose code could not be followed. */
  public static void unreadable(Class<?> function, Throwable cause) {
    if (!WARNED.get(function).getAndSet(true)) {
      String text =
          "The code of %s could not be followed, so its selector reruns on every new input. Check"
              + " that the classes it names are on the class path.";
      System.getLogger(LOGGER).log(Level.WARNING, text.formatted(function.getName()), cause);
    }
  }
}
