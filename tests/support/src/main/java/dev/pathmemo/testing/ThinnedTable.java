package dev.pathmemo.testing;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;

/**
 * Takes rows out of the tracker's table of library methods, which may cost reruns and never a
 * value. {@code -Dtable.rows=none} or {@code half} says how many stay, and {@code -Dtable.seed=N}
 * which.
 */
public final class ThinnedTable {
  private static final String ROWS = System.getProperty("table.rows", "all");
  private static final long SEED = Long.getLong("table.seed", 1);

  /** Zero until the table has been thinned. */
  private static int fullSize;

  private ThinnedTable() {}

  /**
   * Whether rows are missing in this JVM, so that a test can expect values but no counts.
   *
   * @throws IllegalStateException if that was asked for and has not happened
   */
  public static synchronized boolean isInUse() {
    if (isAskedFor() && (fullSize == 0 || rows().size() != sizeWanted())) {
      throw new IllegalStateException("The table was not thinned to " + options());
    }
    return isAskedFor();
  }

  static boolean isAskedFor() {
    return !ROWS.equals("all");
  }

  static String options() {
    return "-Dtable.rows=" + ROWS + " -Dtable.seed=" + SEED;
  }

  static synchronized void thin() {
    if (isAskedFor() && fullSize == 0) {
      Map<?, ?> rows = rows();
      fullSize = rows.size();
      // Sorted, so that the seed alone decides.
      List<Object> names = new ArrayList<>(new TreeSet<Object>(rows.keySet()));
      Collections.shuffle(names, new Random(SEED));
      names.subList(sizeWanted(), fullSize).forEach(rows::remove);
    }
  }

  private static int sizeWanted() {
    return switch (ROWS) {
      case "none" -> 0;
      case "half" -> fullSize / 2;
      default -> throw new IllegalStateException("table.rows is all, half or none, not " + ROWS);
    };
  }

  /** By reflection, since the product has no way to change its table. */
  private static Map<?, ?> rows() {
    try {
      Field field =
          Class.forName("dev.pathmemo.tracker.library.MethodTable").getDeclaredField("ROWS");
      field.setAccessible(true);
      return (Map<?, ?>) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot reach the table of library methods", e);
    }
  }
}
