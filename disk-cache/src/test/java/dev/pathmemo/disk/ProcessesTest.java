package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The children have Jackson and no other library, which shows that the tracker is optional. */
class ProcessesTest extends DiskTest {
  private final List<Process> children = new ArrayList<>();

  private Process start(String task, String... prefix) throws IOException {
    List<String> classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(
                entry ->
                    entry.contains("fasterxml")
                        || Path.of(entry).startsWith(Path.of("target").toAbsolutePath()))
            .toList();
    List<String> command = new ArrayList<>(List.of(prefix));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            String.join(File.pathSeparator, classPath),
            Child.class.getName(),
            task,
            directory.toString()));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    children.add(child);
    return child;
  }

  private static List<String> outputOf(Process child) {
    return child.inputReader().lines().toList();
  }

  private boolean isWriting() throws IOException {
    return Layout.unfinishedUnder(directory, directory).stream()
        .anyMatch(file -> file.toFile().length() > 0);
  }

  @AfterEach
  void endChildren() throws InterruptedException {
    for (Process child : children) {
      child.destroyForcibly().waitFor();
    }
  }

  @Test
  void readersNeverMissWhileOtherProcessesOverwrite() throws IOException {
    List<Process> both = List.of(start("overwrite"), start("overwrite"));
    for (Process child : both) {
      assertThat(child.inputReader().readLine()).isEqualTo("ready");
    }
    for (Process child : both) {
      child.getOutputStream().close();
    }
    for (Process child : both) {
      assertThat(outputOf(child)).containsExactly("hits=150, misses=0, writeFailures=0");
    }
    assertThat(Child.texts(cache(), 50_000, false).call(0).hit()).isTrue();
    assertThat(files()).hasSize(1);
  }

  @Test
  void invalidationWinsOverARunThatAnotherProcessBegan() throws IOException {
    Process child = start("wait-in-each-run");
    DiskFunction<Integer, Integer> same = cache().memoize("waiting", Integer.class, key -> key);
    List<Runnable> invalidations =
        List.of(
            same.entry(0)::invalidate,
            same::clear,
            () -> cache().invalidateId("default"),
            cache()::invalidateAll,
            // These leave the run alone.
            () -> {
              same.entry(1).invalidate();
              numbered().clear();
              cache().invalidateId("other");
            });
    for (int run = 1; run <= invalidations.size(); run++) {
      assertThat(child.inputReader().readLine()).isEqualTo("running");
      invalidations.get(run - 1).run();
      child.getOutputStream().write(run);
      child.getOutputStream().flush();
      assertThat(child.inputReader().readLine()).isEqualTo("miss: " + run);
    }
    assertThat(outputOf(child)).containsExactly("hit: 5");
    assertThat(files()).containsExactly(same.entry(0).path());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void pathCountsByItsBytesInEveryLocale() throws IOException {
    List<String> names = List.of("/%C3%A9", "/%C3%A8", "/%E9", "/%E8", "/%EF%BF%BD");
    assertThat(outputOf(start("name-files", "env", "LC_ALL=C")))
        .isEqualTo(names.stream().map(name -> "miss: " + name).toList());
    assertThat(outputOf(start("name-files", "env", "LC_ALL=C.UTF-8")))
        .isEqualTo(names.stream().map(name -> "hit: " + name).toList());
  }

  @Test
  void processKilledWhileWritingLeavesTheEarlierEntriesWhole() throws Exception {
    DiskFunction<Integer, String> texts = Child.texts(cache(), 4_000_000, false);
    Process child = start("write-until-killed");
    while (child.isAlive() && (!Files.exists(texts.entry(1).path()) || !isWriting())) {
      Thread.onSpinWait();
    }
    assertThat(child.isAlive()).isTrue();
    child.destroyForcibly().waitFor();
    assertThat(IntStream.of(0, 1))
        .allMatch(key -> texts.apply(key).equals(Child.text(key, 4_000_000)));
    assertThat(texts.stats().misses()).isZero();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void writeThatRunsOutOfRoomHalfwayLeavesNothing() throws IOException {
    Process child = start("write-large", "sh", "-c", "ulimit -f 100 && exec \"$@\"", "sh");
    assertThat(outputOf(child)).contains("1000000 hits=0, misses=1, writeFailures=1");
    assertThat(files()).isEmpty();
  }
}
