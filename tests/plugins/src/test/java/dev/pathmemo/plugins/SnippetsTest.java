package dev.pathmemo.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetsTest {
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/deployment.md"})
  void outsideProjectAppliesThePluginsAsThePageSays(String page) throws IOException {
    assertShared(page, "(?s)<plugin>.+?</plugin>", "pom.xml");
    assertShared(page, "id\\(\"dev.pathmemo\"\\).*", "build.gradle");
  }

  private static void assertShared(String page, String pattern, String script) throws IOException {
    Matcher snippet =
        Pattern.compile(pattern).matcher(Files.readString(Published.ROOT.resolve(page)));
    assertThat(snippet.find()).isTrue();
    assertThat(snippet.group()).contains(Published.VERSION);
    assertThat(Files.readString(OutsideProject.TEMPLATE.resolve(script)))
        .containsIgnoringWhitespaces(snippet.group());
  }
}
