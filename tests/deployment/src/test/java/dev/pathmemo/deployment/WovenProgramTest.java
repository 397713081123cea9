package dev.pathmemo.deployment;

import static dev.pathmemo.deployment.Jvm.ALLOW_ATTACH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.tracker.Weave;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.FileInfo;

/** A program that is woven in the build attaches nothing, and needs nothing attached. */
class WovenProgramTest {
  private static final String PROGRAM =
      """
      package com.example;

      import dev.pathmemo.selectors.*;
      import java.io.*;
      import java.util.*;
      import java.util.function.*;

      public class Main {
        record Task(String title, int rank, String notes) {}

        record Board(List<Task> tasks, Object extra, int cursor) {}

        static Board board(int edit, Object extra) {
          return new Board(
              List.of(new Task("b", 1, "" + edit), new Task("a", 1, "")), extra, edit);
        }

        static void show(Function<Board, Object> function) {
          Selector<Board, Object> selector = Selectors.memoize(function);
          Object first = selector.apply(board(0, extra()));
          Object second = selector.apply(board(1, extra()));
          System.out.println(first + " " + second + " runs " + selector.stats().runs());
        }

        static Object extra() {
          return new org.opentest4j.FileInfo("path", new byte[0]);
        }

        public static void main(String[] arguments) throws Exception {
          %s
        }
      }
      """;

  @TempDir Path classes;

  @Test
  void eachLambdaIsToldFromItsNeighbours() throws IOException {
    String neighbours =
        IntStream.range(0, 40)
            .mapToObj(
                "Function<Board, Object> same%d = b -> b.tasks().get(0) == b.extra();"::formatted)
            .collect(Collectors.joining());
    run(neighbours
            + """
            show(b -> b.tasks().get(0).title());
            show(b -> b.tasks().get(0) == b.tasks().get(1));
            show(b -> b.tasks().get(1).title());
            """)
        .printed("b b runs 1", "false false runs 2", "a a runs 1")
        .quietly();
  }

  @Test
  void capturedComparatorsOfTheJdkAreFollowed() throws IOException {
    run("""
        Comparator<Task> order = Comparator.comparingInt(Task::rank).thenComparing(Task::title);
        show(b -> b.tasks().stream().min(order).get().title());
        Comparator<Task> reversed = order.reversed();
        show(b -> b.tasks().stream().min(reversed).get().title());
        Comparator<Task> byIdentity = order.thenComparing(System::identityHashCode);
        show(b -> b.tasks().stream().min(byIdentity).get().title());
        """)
        .printed("a a runs 1", "b b runs 1", "a a runs 2")
        .quietly();
  }

  @Test
  void libraryClassInTheStateCountsByIdentity() throws IOException {
    run("show(b -> ((org.opentest4j.FileInfo) b.extra()).getPath());")
        .printed("path path runs 2")
        .quietly();
  }

  @Test
  void lambdasKeepTheirOwnMarkersAndStaySerializable() throws IOException {
    run("""
        Supplier<String> given = (Supplier<String> & Serializable & RandomAccess) () -> "back";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(given);
        Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        Runnable plain = () -> {};
        System.out.println(((Supplier<?>) read).get() + " " + (read instanceof RandomAccess));
        System.out.println(plain instanceof Serializable);
        """)
        .printed("back true", "false");
  }

  @Test
  void hooksOfAnotherReleaseAreNoticed() throws IOException {
    build("show(b -> b.tasks().size());");
    Path board = classes.resolve("com/example/Main$Board.class");
    String file = Files.readString(board, ISO_8859_1);
    // As if that release had another hook for the fields that hold objects.
    Files.writeString(
        board,
        file.replace("\0\4read", "\0\4peek").replace("tracker/hook/Hooks", "tracker/hook/Other"),
        ISO_8859_1);
    Workbench.compile(
        classes,
        "Other.java",
        """
        package dev.pathmemo.tracker.hook;

        public class Other {
          public static Object peek(Object owner, Object value, Class<?> type, int field) {
            return value;
          }
        }
        """);

    Jvm.Output output = start().printed("2 2 runs 2");

    assertThat(output.err()).contains("Main$Board", "another release", "Rebuild it");
  }

  private Jvm.Output run(String body) throws IOException {
    build(body);
    return start();
  }

  private void build(String body) throws IOException {
    Workbench.compile(classes, "Main.java", PROGRAM.formatted(body), "-cp", classPath());
    Weave.main(new String[] {classes.toString()});
  }

  /** The log of loaded classes would show an agent, or Byte Buddy's builder. */
  private Jvm.Output start() throws IOException {
    Path log = classes.resolve("loaded.log");
    Jvm.Output output =
        Jvm.with(
                "-cp",
                classPath(),
                ALLOW_ATTACH,
                "-Xlog:class+load:file=" + log,
                "com.example.Main")
            .run();
    assertThat(Files.readString(log))
        .contains("com.example.Main")
        .doesNotContain("InstrumentationImpl", "bytebuddy");
    return output;
  }

  private String classPath() {
    Path library =
        Path.of(FileInfo.class.getProtectionDomain().getCodeSource().getLocation().getPath());
    return Jars.join(Jars.libraryAnd(classes, library));
  }
}
