package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("jackson")
class JacksonVersionTest {
  @Test
  void oldJacksonIsInUseWhereTheBuildAsksForIt() {
    String expected = System.getProperty("expected.jackson", "2.");
    assertThat(new JsonFactory().version().toString()).startsWith(expected);
    assertThat(new ObjectMapper().version().toString()).startsWith(expected);
  }

  @Test
  void olderOneIsRefusedWithTheCauseAndTheFix() {
    Version old = new Version(2, 13, 5, null, "com.fasterxml.jackson.core", "jackson-core");
    assertThatThrownBy(() -> JacksonVersion.requireSupported(old))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("2.14 or later", "jackson-core is 2.13.5", "jackson-bom");
  }

  @Test
  void releaseThatCannotWriteRecordsIsRefused() {
    Version faulty = new Version(2, 15, 0, null, "com.fasterxml.jackson.core", "jackson-databind");
    assertThatThrownBy(() -> JacksonVersion.requireSupported(faulty))
        .hasMessageContaining("jackson-databind is 2.15.0");
  }
}
