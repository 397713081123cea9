package dev.pathmemo.benchmarks.sweep;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The times of one case, in nanoseconds for a call.
 *
 * @param bytes what a memoized call allocates
 * @param afresh that of making a new view and calling it
 * @param missed whether the calls were misses
 */
public record Cell(
    String source,
    String kind,
    Model model,
    String job,
    boolean isView,
    Edit edit,
    int size,
    double plain,
    double memoized,
    double bytes,
    double afresh,
    boolean missed) {
  private static final String SEPARATOR = "\t";

  public static Cell parse(String line) {
    String[] parts = line.split(SEPARATOR, -1);
    return new Cell(
        parts[0],
        parts[1],
        Model.valueOf(parts[2]),
        parts[3],
        Boolean.parseBoolean(parts[4]),
        Edit.valueOf(parts[5]),
        Integer.parseInt(parts[6]),
        Double.parseDouble(parts[7]),
        Double.parseDouble(parts[8]),
        Double.parseDouble(parts[9]),
        Double.parseDouble(parts[10]),
        Boolean.parseBoolean(parts[11]));
  }

  public String toLine() {
    return Stream.of(
            source, kind, model, job, isView, edit, size, plain, memoized, bytes, afresh, missed)
        .map(String::valueOf)
        .collect(Collectors.joining(SEPARATOR));
  }

  public String describe() {
    return "%s; `%s` of %,d %s; %s"
        .formatted(
            job,
            source,
            size,
            model.name().toLowerCase(Locale.ROOT),
            edit.name().toLowerCase(Locale.ROOT));
  }
}
