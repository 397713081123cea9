package dev.pathmemo.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs sections of the benchmarks, and puts each one's text between its markers in the page. */
public final class Report {
  private static final Path PAGE = Path.of("docs", "performance.md");

  /** It takes about twenty minutes. */
  private static final String FULL_SWEEP = "full-sweep";

  /** Measures something, and returns the text for each block of the page that it fills. */
  interface Section {
    Map<String, String> run() throws IOException;
  }

  private Report() {}

  private static Map<String, Section> sections() {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("cases", new CasesSection());
    sections.put("misses", new MissesSection());
    sections.put("mixed", new MixedSection());
    sections.put("views", new ViewsSection());
    sections.put("beside", ThreadSections::beside);
    sections.put("throughput", ThreadSections::throughput);
    sections.put("features", new FeaturesSection());
    sections.put("memoizers", new MemoizersSection());
    sections.put("reselect", new ReselectSection());
    sections.put("first-call", new FirstCallSection());
    sections.put("disk", new DiskSection());
    sections.put("sweep", SweepSection.QUICK);
    sections.put(FULL_SWEEP, SweepSection.FULL);
    return sections;
  }

  /** Takes the names of the sections to run; with none, runs all but the full sweep. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Section> sections = sections();
    List<String> names =
        arguments.length == 0
            ? sections.keySet().stream().filter(name -> !name.equals(FULL_SWEEP)).toList()
            : List.of(arguments);
    if (!sections.keySet().containsAll(names)) {
      throw new IllegalArgumentException(
          "Not all of " + names + " are sections. Choose from " + sections.keySet() + ".");
    }
    for (String name : names) {
      for (Map.Entry<String, String> block :
          Objects.requireNonNull(sections.get(name)).run().entrySet()) {
        write(block.getKey(), block.getValue());
      }
    }
  }

  private static void write(String block, String text) throws IOException {
    String page = Files.readString(PAGE);
    String opening = "<!-- " + block + " -->\n";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- /" + block + " -->");
    if (start < 0 || end < start) {
      throw new IllegalStateException(
          PAGE + " has no markers for " + block + ". Add them, then paste this in:\n" + text);
    }
    Files.writeString(
        PAGE, page.substring(0, start + opening.length()) + text + page.substring(end));
  }
}
