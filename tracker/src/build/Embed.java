import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** A step of the build: copies ASM and Byte Buddy to a directory, under the tracker's package. */
public final class Embed {
  private static final List<String> TERMS = List.of("LICENSE", "NOTICE");
  private static final Remapper RELOCATION =
      new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String name) {
          return name.replace("org/objectweb/asm/", "dev/pathmemo/tracker/asm/")
              .replace("net/bytebuddy/", "dev/pathmemo/tracker/bytebuddy/")
              .replace("net.bytebuddy.", "dev.pathmemo.tracker.bytebuddy.")
              // So its installer escapes relocation, to find and load an application's own copy.
              .replace(reversed("net.bytebuddy."), reversed("dev.pathmemo.tracker.bytebuddy."));
        }

        /** Byte Buddy also names its classes and its system properties in strings. */
        @Override
        public Object mapValue(Object value) {
          return value instanceof String text ? map(text) : super.mapValue(value);
        }
      };

  public static void main(String[] arguments) throws IOException, URISyntaxException {
    Path classes = Path.of(arguments[0]);
    for (Class<?> member :
        List.of(
            ClassReader.class,
            ClassNode.class,
            Analyzer.class,
            Remapper.class,
            ByteBuddy.class,
            ByteBuddyAgent.class)) {
      Path jar = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem inside = FileSystems.newFileSystem(jar);
          Stream<Path> files = Files.walk(inside.getPath(member.getName().substring(0, 3)))) {
        for (Path file : files.filter(Embed::isWanted).toList()) {
          write(relocate(file), classes.resolve(RELOCATION.map(file.toString())));
        }
        for (String terms : member == ByteBuddy.class ? TERMS : List.<String>of()) {
          write(
              Files.readAllBytes(inside.getPath("META-INF", terms)),
              classes.resolve("META-INF/" + terms + "-ByteBuddy.txt"));
        }
      }
    }
  }

  private static String reversed(String name) {
    return new StringBuilder(name).reverse().toString();
  }

  private static boolean isWanted(Path file) {
    String name = file.toString();
    return name.endsWith(".class")
        && !name.contains("/agent/builder/")
        && (!name.startsWith("org/objectweb/asm/commons/")
            || name.matches(".*(Remapper|ModuleHashes).*"));
  }

  private static byte[] relocate(Path file) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(withFrames(Files.readAllBytes(file)))
        .accept(new ClassRemapper(writer, RELOCATION), 0);
    return writer.toByteArray();
  }

  /**
   * ASM is compiled for Java 5. The JVM cannot archive such classes, and Java 25 may crash as it
   * assembles an AOT cache from the classes that use them.
   */
  private static byte[] withFrames(byte[] file) {
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, 0);
    if ((type.version & 0xFFFF) >= Opcodes.V1_8) {
      return file;
    }
    type.version = Opcodes.V1_8;
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** A file that is written again would make Maven compile every module again. */
  private static void write(byte[] content, Path target) throws IOException {
    if (!Files.exists(target) || !Arrays.equals(content, Files.readAllBytes(target))) {
      Files.createDirectories(target.getParent());
      Files.write(target, content);
    }
  }
}
