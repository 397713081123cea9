package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.iceberg.Schema;
import org.apache.iceberg.catalog.Namespace;
import org.apache.iceberg.types.Types;
import org.apache.iceberg.view.ImmutableSQLViewRepresentation;
import org.apache.iceberg.view.ImmutableViewVersion;
import org.apache.iceberg.view.ViewMetadata;
import org.apache.iceberg.view.ViewVersion;
import org.junit.jupiter.api.Test;

/** A published Immutables model whose maps are relocated Guava, edited through its own API. */
class IcebergTest {
  private static final Schema SCHEMA =
      new Schema(Types.NestedField.required(1, "id", Types.LongType.get()));

  private static ViewVersion version(int number) {
    return ImmutableViewVersion.builder()
        .versionId(number)
        .schemaId(0)
        .timestampMillis(number)
        .defaultNamespace(Namespace.of("db"))
        .addRepresentations(
            ImmutableSQLViewRepresentation.builder()
                .dialect("spark")
                .sql("select " + number)
                .build())
        .build();
  }

  /**
   * 150 states. Every fourth update makes a new version current, and the others set a property or
   * the location.
   */
  private static List<ViewMetadata> history() {
    List<ViewMetadata> history =
        new ArrayList<>(
            List.of(
                ViewMetadata.builder()
                    .setLocation("views/0")
                    .setCurrentVersion(version(0), SCHEMA)
                    .build()));
    for (int i = 1; i < 150; i++) {
      ViewMetadata.Builder next = ViewMetadata.buildFrom(history.get(i - 1));
      history.add(
          (i % 4 == 0
                  ? next.setCurrentVersion(version(i), SCHEMA)
                  : i % 2 == 0
                      ? next.setLocation("views/" + i)
                      : next.setProperties(Map.of("edit", "" + i)))
              .build());
    }
    return history;
  }

  @Test
  void selectorsRunOnceForEachChangeOfTheirResult() {
    List<ViewMetadata> history = history();
    ViewVersion first = version(0);
    List<Function<ViewMetadata, Object>> ofVersion =
        List.of(
            ViewMetadata::currentVersion,
            m -> m.currentVersion().timestampMillis(),
            m -> m.currentVersion().representations().get(0).type() + m.currentVersionId());
    for (Function<ViewMetadata, Object> function : ofVersion) {
      assertThat(Verification.check(function, history).runs()).isEqualTo(38);
    }
    assertThat(
            Verification.check(
                    m -> first.representations().equals(m.currentVersion().representations()),
                    history)
                .runs())
        .isEqualTo(38);
    assertThat(Verification.check(m -> m.properties().get("owner"), history).runs())
        .isLessThanOrEqualTo(2);
  }
}
