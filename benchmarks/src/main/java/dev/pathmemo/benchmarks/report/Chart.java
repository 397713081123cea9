package dev.pathmemo.benchmarks.report;

import dev.pathmemo.benchmarks.Contender;
import dev.pathmemo.benchmarks.report.Cases.Change;
import dev.pathmemo.benchmarks.report.Cases.Library;
import java.util.List;
import java.util.Locale;

/** Draws the four cases as an SVG: one panel each, with a bar for each library on a log scale. */
final class Chart {
  private static final int LABELS = 190;
  private static final int PANEL = 190;
  private static final int ROW = 22;
  private static final int TOP = 58;
  private static final double PIXELS_PER_DECADE = 16;

  private Chart() {}

  static String of(Cases cases) {
    List<Library> rows =
        Cases.libraries().stream()
            .filter(library -> library.contender() != Contender.PATH_TIER_ONLY)
            .filter(
                library ->
                    !library.model().equals("immutables")
                        || library.contender() == Contender.PATHMEMO)
            .toList();
    int width = LABELS + PANEL * Cases.CHANGES.size();
    int height = TOP + ROW * rows.size() + 8;
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
        width,
        height);
    add(svg, "<rect width='%d' height='%d' fill='white'/>", width, height);
    add(
        svg,
        "<text x='10' y='20' font-size='14' font-weight='bold'>Time per call on 1,000 tasks (log scale, shorter is better)</text>");
    for (int row = 0; row < rows.size(); row++) {
      Library library = rows.get(row);
      add(
          svg,
          "<text x='10' y='%d'>%s (%s)</text>",
          TOP + ROW * row + 12,
          library.name(),
          library.model());
    }
    for (int column = 0; column < Cases.CHANGES.size(); column++) {
      Change change = Cases.CHANGES.get(column);
      int left = LABELS + PANEL * column;
      add(
          svg,
          "<text x='%d' y='%d' font-weight='bold'>%s</text>",
          left,
          TOP - 10,
          change.heading());
      for (int row = 0; row < rows.size(); row++) {
        Library library = rows.get(row);
        Figure figure = cases.get(library, change, Cases.HEADLINE_SIZE);
        double length = Math.max(2, (Math.log10(figure.nanos()) + 1) * PIXELS_PER_DECADE);
        String colour =
            library.contender() == Contender.PATHMEMO
                ? "#1f6feb"
                : library.contender() == null ? "#d8a657" : "#9aa4af";
        add(
            svg,
            "<rect x='%d' y='%d' width='%.0f' height='15' fill='%s'/>",
            left,
            TOP + ROW * row,
            length,
            colour);
        add(
            svg,
            "<text x='%.0f' y='%d'>%s</text>",
            left + length + 4,
            TOP + ROW * row + 12,
            figure.time());
      }
    }
    return svg.append("</svg>\n").toString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void add(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
