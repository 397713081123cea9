package dev.pathmemo.deployment;

import com.google.common.collect.ImmutableMap;
import dev.pathmemo.deployment.prewoven.Ledger;
import dev.pathmemo.deployment.scenario.Scenario;
import dev.pathmemo.selectors.Selectors;
import dev.pathmemo.tracker.Tracking;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jacoco.agent.rt.RT;
import org.jspecify.annotations.Nullable;
import org.mockito.Mockito;

/** Finds the jars and directories that the forked JVMs are put together from. */
final class Jars {
  static final Path TRACKER = of(Tracking.class);
  static final Path BYTE_BUDDY = of(ByteBuddy.class);
  static final Path BYTE_BUDDY_AGENT = of(ByteBuddyAgent.class);
  static final Path SCENARIOS = of(Scenario.class);
  static final Path PREWOVEN = of(Ledger.class);
  static final Path VAVR = of(io.vavr.Value.class);
  static final Path VAVR_MATCH = named("io.vavr.match.annotation.Patterns");
  static final Path GUAVA = of(ImmutableMap.class);
  static final Path CAFFEINE = named("com.github.benmanes.caffeine.cache.Caffeine");
  static final Path SELECTORS = of(Selectors.class);
  static final Path JACOCO = of(RT.class);
  static final Path MOCKITO = of(Mockito.class);
  static final Path BLOCKHOUND = named("reactor.blockhound.BlockHound");
  static final Path OBJENESIS = named("org.objenesis.Objenesis");

  /** What a user gets by depending on pathmemo-selectors, and a selector needs. */
  static final List<Path> LIBRARY = List.of(SELECTORS, TRACKER, of(Nullable.class), CAFFEINE);

  /** The least that runs: the annotations are for compilers. */
  static final List<Path> BARE_LIBRARY = List.of(SELECTORS, TRACKER, CAFFEINE);

  private Jars() {}

  static List<Path> libraryAnd(Path... more) {
    return Stream.concat(Stream.of(more), LIBRARY.stream()).toList();
  }

  /** A jar that this module's build copies, as it must not be on the class path. */
  static Path copied(String nameAndVersion) {
    return Path.of("target", "jars", nameAndVersion + ".jar");
  }

  /** The version of a jar in Maven's repository. */
  static String versionOf(Path jar) {
    return jar.getParent().getFileName().toString();
  }

  /** Packs a directory, with no entries for its folders. */
  static Path pack(Path classes, Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.toUri().relativize(file.toUri()).getPath()));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  static String join(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static Path named(String type) {
    try {
      return of(Class.forName(type));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path of(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
