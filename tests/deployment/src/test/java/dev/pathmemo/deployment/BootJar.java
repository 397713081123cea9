package dev.pathmemo.deployment;

import dev.pathmemo.deployment.scenario.Launcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Packs the scenarios as spring-boot-maven-plugin does, around Spring Boot's own launcher. */
final class BootJar {
  private static final String CLASSES = "BOOT-INF/classes/";
  private static final String LIB = "BOOT-INF/lib/";

  private final JarOutputStream out;
  private final Set<String> written = new HashSet<>(Set.of(JarFile.MANIFEST_NAME));

  private BootJar(JarOutputStream out) {
    this.out = out;
  }

  static Path write(Path jar, String bootVersion, List<Path> libraries) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest
        .getMainAttributes()
        .putValue("Main-Class", "org.springframework.boot.loader.launch.JarLauncher");
    manifest.getMainAttributes().putValue("Start-Class", Launcher.class.getName());
    manifest.getMainAttributes().putValue("Spring-Boot-Classes", CLASSES);
    manifest.getMainAttributes().putValue("Spring-Boot-Lib", LIB);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      BootJar boot = new BootJar(out);
      boot.addLauncher(Jars.copied("spring-boot-loader-" + bootVersion));
      boot.addClasses(Jars.SCENARIOS);
      for (Path library : libraries) {
        boot.add(LIB + library.getFileName(), Files.readAllBytes(library));
      }
    }
    return jar;
  }

  private void addLauncher(Path loader) throws IOException {
    try (JarFile jar = new JarFile(loader.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        try (InputStream in = jar.getInputStream(entry)) {
          add(entry.getName(), in.readAllBytes());
        }
      }
    }
  }

  private void addClasses(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        add(
            CLASSES + directory.toUri().relativize(file.toUri()).getPath(),
            Files.readAllBytes(file));
      }
    }
  }

  /** The launcher needs an entry for each folder, and nested jars that are not compressed. */
  private void add(String name, byte[] content) throws IOException {
    if (!written.add(name)) {
      return;
    }
    int folderEnd = name.lastIndexOf('/', name.length() - 2);
    if (folderEnd > 0) {
      add(name.substring(0, folderEnd + 1), new byte[0]);
    }
    CRC32 checksum = new CRC32();
    checksum.update(content);
    JarEntry entry = new JarEntry(name);
    entry.setMethod(JarEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    out.putNextEntry(entry);
    out.write(content);
  }
}
