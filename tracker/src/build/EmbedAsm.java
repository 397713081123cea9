import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** A step of the build: copies ASM into a directory of classes, under the tracker's package. */
public final class EmbedAsm {
  private static final Remapper RELOCATION =
      new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String name) {
          return name.replace("org/objectweb/asm/", "dev/pathmemo/tracker/asm/");
        }
      };

  public static void main(String[] arguments) throws IOException, URISyntaxException {
    for (Class<?> member :
        List.of(ClassReader.class, ClassNode.class, Analyzer.class, Remapper.class)) {
      Path jar = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem inside = FileSystems.newFileSystem(jar);
          Stream<Path> files = Files.walk(inside.getPath("org"))) {
        for (Path file : files.filter(EmbedAsm::isWanted).toList()) {
          copy(file, Path.of(arguments[0]).resolve(RELOCATION.map(file.toString())));
        }
      }
    }
  }

  private static boolean isWanted(Path file) {
    String name = file.toString();
    return name.endsWith(".class")
        && (!name.contains("/commons/") || name.matches(".*(Remapper|ModuleHashes).*"));
  }

  private static void copy(Path file, Path target) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(Files.readAllBytes(file)).accept(new ClassRemapper(writer, RELOCATION), 0);
    byte[] relocated = writer.toByteArray();
    // A file that is written again would make Maven compile every module again.
    if (!Files.exists(target) || !Arrays.equals(relocated, Files.readAllBytes(target))) {
      Files.createDirectories(target.getParent());
      Files.write(target, relocated);
    }
  }
}
