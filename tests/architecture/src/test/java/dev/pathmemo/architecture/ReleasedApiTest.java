package dev.pathmemo.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds today's API to the listing of each release. */
public class ReleasedApiTest {
  public interface Source<T> {
    List<T> read(int count);
  }

  public interface WithDefault<T> {
    List<T> read(int count);

    default void skip() {}
  }

  public interface WithAbstract<T> {
    List<T> read(int count);

    void skip();
  }

  public interface WithParent<T> extends Runnable {
    List<T> read(int count);
  }

  public interface WithWildcard<T> {
    List<? extends T> read(int count);
  }

  @Test
  void programsWrittenAgainstAReleaseStillWork() throws IOException, ClassNotFoundException {
    Set<String> today = ApiListing.ofLibrary();
    // A release copies this file.
    Files.write(Path.of("target", "api.txt"), today);

    List<Path> listings;
    try (Stream<Path> files = Files.walk(Path.of("..", "releases"))) {
      listings = files.filter(file -> file.endsWith("api.txt")).toList();
    }
    assertThat(listings).isNotEmpty();
    for (Path listing : listings) {
      assertThat(ApiListing.breaks(Files.readAllLines(listing), today)).as("%s", listing).isEmpty();
    }
  }

  @Test
  void defaultMethodMayBeAdded() {
    assertThat(breaksOfSourceBy(WithDefault.class)).isEmpty();
  }

  @Test
  void abstractMethodMayBeNeitherAddedNorInherited() {
    assertThat(breaksOfSourceBy(WithAbstract.class))
        .containsExactly("added Source: abstract skip() -> void");
    assertThat(breaksOfSourceBy(WithParent.class))
        .containsExactly("added Source: abstract run() -> void");
  }

  @Test
  void genericSignatureMayNotChange() {
    assertThat(breaksOfSourceBy(WithWildcard.class))
        .contains("lost Source: abstract read(int) -> java.util.List<T>");
  }

  private static List<String> breaksOfSourceBy(Class<?> later) {
    return ApiListing.breaks(asSource(Source.class), asSource(later));
  }

  private static List<String> asSource(Class<?> type) {
    return ApiListing.of(type).stream()
        .map(line -> line.replace(type.getName(), "Source"))
        .distinct()
        .toList();
  }
}
