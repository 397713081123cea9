package dev.pathmemo.disk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A digest of all the code that a loader can find, for when the part that runs cannot be told. */
final class ClassPath {
  /**
   * @param lasts false if a loader does not say where it looks. The bytes are then random.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Digest(byte[] bytes, boolean lasts) {}

  private static final Map<ClassLoader, Map<Optional<String>, Digest>> BY_LOADER =
      new WeakHashMap<>();

  private static final Pattern SERVICES = Pattern.compile("META-INF.services..");

  private final CanonicalForm form = CanonicalForm.forKey();
  private final Set<Path> visited = new HashSet<>();
  private boolean asOldAsTheJvm;

  /** If present, directories are left out, and so are the classes of this domain. */
  private final Optional<String> application;

  private ClassPath(Optional<String> application) {
    this.application = application;
  }

  static Digest of(ClassLoader loader) {
    return of(loader, Optional.empty());
  }

  /** Only the jars, without the classes of one domain. */
  static Digest librariesOf(ClassLoader loader, String domain) {
    return of(loader, Optional.of(domain));
  }

  private static synchronized Digest of(ClassLoader loader, Optional<String> application) {
    return BY_LOADER
        .computeIfAbsent(loader, any -> new HashMap<>())
        .computeIfAbsent(application, any -> new ClassPath(application).read(loader));
  }

  private Digest read(ClassLoader child) {
    try {
      for (ClassLoader loader = child; !Platform.isLoader(loader); loader = loader.getParent()) {
        add(loader);
      }
      return new Digest(form.sha256(), true);
    } catch (IOException | URISyntaxException | RuntimeException unknown) {
      return new Digest(form.text(UUID.randomUUID().toString()).sha256(), false);
    }
  }

  private void add(ClassLoader loader) throws IOException, URISyntaxException {
    asOldAsTheJvm = loader == ClassLoader.getSystemClassLoader();
    if (loader instanceof URLClassLoader listed) {
      for (URL place : listed.getURLs()) {
        add(place);
      }
    } else if (asOldAsTheJvm) {
      String path = System.getProperty("java.class.path", "");
      // An empty one means the current directory, unless the program is a module.
      if (!path.isEmpty() || System.getProperty("jdk.module.main") == null) {
        for (String entry : path.split(File.pathSeparator, -1)) {
          add(Path.of(entry));
        }
      }
      addModulesOf(loader);
    } else {
      throw new IOException(loader + " does not list its files");
    }
  }

  private void add(URL place) throws IOException, URISyntaxException {
    if (place.getProtocol().equals("file")) {
      add(Path.of(place.toURI()));
    } else if (place.openConnection() instanceof JarURLConnection nested) {
      nested.setUseCaches(false);
      try (JarFile jar = nested.getJarFile()) {
        add(jar);
      }
    } else {
      throw new IOException(place + " cannot be listed");
    }
  }

  private void add(Path place) throws IOException, URISyntaxException {
    if (!visited.add(place.toAbsolutePath())
        || (application.isPresent() && Files.isDirectory(place))) {
      return;
    } else if (Files.isDirectory(place)) {
      try (Stream<Path> files = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(each -> isCode(each.toString())).sorted().toList()) {
          addDigestOf(Files.readAllBytes(file));
          requireUnchanged(file);
        }
      }
    } else if (Files.exists(place)) {
      try (JarFile jar = new JarFile(place.toFile(), false)) {
        add(jar);
        requireUnchanged(place);
        Manifest manifest = jar.getManifest();
        String more =
            manifest == null
                ? null
                : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
        for (String entry : more == null ? new String[0] : more.trim().split(" +", -1)) {
          add(place.toUri().resolve(entry).toURL());
        }
      }
    }
  }

  /** A jar lists the checksum of each file, so that none need be unpacked. */
  private void add(JarFile jar) {
    boolean ours = jar.getEntry(Domains.DISK + "ClassPath.class") != null;
    List<String> files =
        jar.stream()
            .filter(entry -> counts(entry.getName(), ours))
            .map(entry -> entry.getName() + " " + entry.getCrc() + " " + entry.getSize())
            .sorted()
            .toList();
    if (!files.isEmpty()) {
      addDigestOf(String.join("\n", files).getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Entries must outlive an upgrade of pathmemo. */
  private boolean counts(String name, boolean inOurJar) {
    return isCode(name)
        && !name.endsWith("module-info.class")
        && !Domains.isOtherModuleOfOurs(name)
        && !(inOurJar && name.startsWith(Domains.DISK))
        && !(application.isPresent() && application.get().equals(Domains.of(name)));
  }

  private void addModulesOf(ClassLoader loader) throws IOException, URISyntaxException {
    ModuleLayer layer = ModuleLayer.boot();
    for (ResolvedModule module :
        layer.configuration().modules().stream()
            .filter(each -> layer.findLoader(each.name()) == loader)
            .filter(each -> !each.name().startsWith("jdk."))
            .sorted(Comparator.comparing(ResolvedModule::name))
            .toList()) {
      URI place = module.reference().location().orElseThrow();
      if (place.getScheme().equals("file")) {
        add(Path.of(place));
        continue;
      }
      try (ModuleReader reader = module.reference().open();
          Stream<String> names = reader.list()) {
        for (String name : names.filter(ClassPath::isCode).sorted().toList()) {
          try (InputStream file = reader.open(name).orElseThrow()) {
            addDigestOf(file.readAllBytes());
          }
        }
      }
    }
  }

  private void addDigestOf(byte[] file) {
    form.raw(CanonicalForm.forKey().raw(file).sha256());
  }

  private void requireUnchanged(Path file) throws IOException {
    if (asOldAsTheJvm && ClassFiles.changedSinceStart(file)) {
      throw new IOException(file + " has changed");
    }
  }

  private static boolean isCode(String name) {
    return name.endsWith(".class") || (name.contains("META-INF") && SERVICES.matcher(name).find());
  }
}
