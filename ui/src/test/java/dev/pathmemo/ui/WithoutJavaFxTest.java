package dev.pathmemo.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutJavaFxTest {
  private static final String PROGRAM =
      """
      package app;

      import dev.pathmemo.selectors.Store;
      import dev.pathmemo.ui.swing.*;
      import java.util.List;
      import javax.swing.*;

      public class Main {
        public static void main(String[] args) throws Exception {
          Store<List<String>> store = Store.of(List.of("a", "b", "c"));
          JTable table = new JTable();
          SwingUtilities.invokeAndWait(() -> {
            BoundTableModel.bind(table, store, all -> all, s -> s, List.of(Column.of("", s -> s)));
            table.setRowSelectionInterval(0, 0);
          });
          store.update(all -> List.of("b", "c", "a"));
          SwingUtilities.invokeAndWait(() -> System.out.print(table.getSelectedRow()));
          System.exit(0);
        }
      }
      """;

  @Test
  void aSwingProgramCompilesAndRunsOnEitherPath(@TempDir Path folder) throws Exception {
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    entry
                        .replace('\\', '/')
                        .matches(
                            ".*/((ui|selectors|tracker)/target/(classes|[^/]*jar)|(caffeine|jspecify)-[^/]*jar)"))
            .collect(joining(File.pathSeparator));
    Path main = Files.writeString(folder.resolve("Main.java"), PROGRAM);
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"), "module app { requires dev.pathmemo.ui; }");
    String classes = folder.resolve("classes").toString();
    String[] javac = {
      "-proc:none", "-p", libraries, "-d", classes, main.toString(), module.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();

    String path = classes + File.pathSeparator + libraries;
    for (Process process :
        List.of(java("-cp", path, "app.Main"), java("-p", path, "-m", "app/app.Main"))) {
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).endsWith("2");
      assertThat(process.waitFor()).isZero();
    }
  }

  private static Process java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Djava.awt.headless=true");
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
