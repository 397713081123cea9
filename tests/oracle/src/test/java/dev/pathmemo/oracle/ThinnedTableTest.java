package dev.pathmemo.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.testing.ThinnedTable;
import dev.pathmemo.tracker.library.MethodTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The oracles would pass with the whole table too, so they cannot show that it was thinned. */
@Tag("values")
class ThinnedTableTest {
  @Test
  void theVerifierHasTheRowsThatTheExecutionIsNamedAfter() {
    List<String> names =
        Arrays.asList(
            ("of concat filter map flatMap peek limit skip takeWhile dropWhile forEach reduce collect"
                    + " toList min max count anyMatch allMatch noneMatch findFirst distinct sorted")
                .split(" "));
    long rows =
        names.stream().filter(name -> MethodTable.rowOf(Stream.class, name) != null).count();
    switch (Effort.EXECUTION) {
      case "no-rows" -> assertThat(rows).isZero();
      case "half-the-rows" -> assertThat(rows).isBetween(1L, names.size() - 1L);
      default -> assertThat(rows < names.size()).isEqualTo(ThinnedTable.isInUse());
    }
  }
}
