package dev.pathmemo.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;

/** How a build of the outside project ended, and all that it printed. */
record Outcome(int exitCode, String log) {
  static final List<String> JAVA = List.of("Entry", "Stock", "Visit", "JavaFixture");
  static final List<String> JAVA_AND_KOTLIN =
      Stream.concat(JAVA.stream(), Stream.of("Person", "Pet", "Guest", "KotlinFixture")).toList();

  private static final List<String> EDITED = List.of("Entry", "Person");
  private static final List<String> UNLISTED = List.of("Visit", "Guest");

  Outcome succeeded() {
    assertThat(exitCode).as(log).isZero();
    return this;
  }

  void failedWith(String message) {
    assertThat(exitCode).as(log).isNotZero();
    assertThat(log).contains(message);
  }

  Outcome printed(String... texts) {
    assertThat(log).contains(texts);
    return this;
  }

  /** Asserts that a change of an unread field ran nothing, and that nobody warned. */
  Outcome tracked(List<String> types) {
    return quiet().probed(types.stream().map(type -> type + " [1, 1, 2] runs [1, 1, 2]"));
  }

  /** The same after {@link OutsideProject#addFields}, which changes two of the values. */
  Outcome trackedWithAddedFields(List<String> types) {
    return quiet()
        .probed(
            types.stream()
                .map(
                    type ->
                        type
                            + (EDITED.contains(type) ? " [11, 11, 12]" : " [1, 1, 2]")
                            + " runs [1, 1, 2]"));
  }

  /** The classes of com.example.other rerun for each new instance. */
  Outcome trackedOnlyListedPackages(List<String> types) {
    return probed(
        types.stream()
            .map(
                type ->
                    type
                        + " [1, 1, 2] runs "
                        + (UNLISTED.contains(type) ? "[1, 2, 3]" : "[1, 1, 2]")));
  }

  /** On Java 25, the JVM that runs an older Maven warns of that Maven's use of Unsafe. */
  private Outcome quiet() {
    assertThat(log.lines().filter(line -> !line.contains("Unsafe")))
        .as(log)
        .noneMatch(line -> line.contains("WARNING") || line.contains("Deprecated Gradle"));
    return this;
  }

  private Outcome probed(Stream<String> lines) {
    assertThat(log.lines().map(String::strip).filter(line -> line.startsWith("probe ")))
        .as(log)
        .containsExactlyInAnyOrderElementsOf(lines.map(line -> "probe " + line).toList());
    return succeeded();
  }
}
