package dev.pathmemo.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** A process that uses a cache, for {@link ProcessesTest}. */
final class Child {
  private Child() {}

  static String text(int key, int size) {
    return String.valueOf(key % 10).repeat(size);
  }

  static DiskFunction<Integer, String> texts(DiskCache cache, int size, boolean force) {
    return cache.memoize(
        "text",
        String.class,
        key -> text(key, size),
        DiskFunctionOptions.defaults().withVersion("1").withForce(force));
  }

  private static int awaitByte() {
    System.out.println("running");
    try {
      return System.in.read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes a task and a directory. */
  public static void main(String[] arguments) throws IOException {
    Path directory = Path.of(arguments[1]);
    DiskCache strict =
        DiskCache.at(directory, DiskCacheOptions.defaults().withThrowOnWriteFailure(true));
    switch (arguments[0]) {
      case "overwrite" -> {
        texts(strict, 50_000, false).call(0);
        System.out.println("ready");
        System.in.read();
        DiskFunction<Integer, String> reader = texts(strict, 50_000, false);
        for (int i = 0; i < 150; i++) {
          texts(strict, 50_000, true).call(0);
          if (!reader.apply(0).equals(text(0, 50_000))) {
            throw new AssertionError("wrong result");
          }
        }
        System.out.println(reader.stats());
      }
      case "write-until-killed" -> {
        for (int i = 0; i < 2000; i++) {
          texts(strict, 4_000_000, true).call(i % 2);
        }
      }
      case "wait-in-each-run" -> {
        DiskFunction<Integer, Integer> waiting =
            strict.memoize("waiting", Integer.class, key -> awaitByte());
        for (int i = 0; i < 6; i++) {
          System.out.println(waiting.call(0));
        }
      }
      case "name-files" -> {
        DiskFunction<Path, String> name =
            strict.memoize("name", String.class, path -> path.toUri().getRawPath());
        for (String file : List.of("%C3%A9", "%C3%A8", "%E9", "%E8", "%EF%BF%BD")) {
          System.out.println(name.call(Path.of(URI.create("file:///" + file))));
        }
      }
      case "write-large" -> {
        DiskFunction<Integer, String> large = texts(DiskCache.at(directory), 1_000_000, false);
        System.out.println(large.apply(1).length() + " " + large.stats());
      }
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }
}
