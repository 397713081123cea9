package dev.pathmemo.tracker.bytecode;

import dev.pathmemo.tracker.reflect.Fields;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;

/** Weaves the class files in a directory, so that no agent is needed at run time. */
public final class BuildWeaver {
  /**
   * The name of a private static field that marks a class whose field reads are all reported. It
   * changes neither the class's API nor its default {@code serialVersionUID}.
   */
  private static final String MARK = "$pathmemo$woven";

  private static final Set<String> PLAIN_TYPES =
      Set.of(
          "Ljava/lang/String;",
          "Ljava/lang/Integer;",
          "Ljava/lang/Long;",
          "Ljava/lang/Boolean;",
          "Ljava/lang/Double;");

  /** What weaving needs to know about a class file. */
  private static final class Summary extends ClassVisitor {
    final Path path;
    final List<WovenField.Declared> fields = new ArrayList<>();
    String name = "";
    boolean isClass;
    boolean definesEquals;
    boolean marked;

    Summary(Path path) throws IOException {
      super(Opcodes.ASM9);
      this.path = path;
      OpenedClassReader.of(Files.readAllBytes(path), true).accept(this, ClassReader.SKIP_CODE);
    }

    @Override
    public void visit(
        int version,
        int access,
        String name,
        String signature,
        String parent,
        String[] interfaces) {
      this.name = name;
      this.isClass =
          (access & (Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM | Opcodes.ACC_MODULE)) == 0;
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access, String name, String descriptor, String signature, Object value) {
      marked |= name.equals(MARK);
      if (!Modifier.isStatic(access)) {
        fields.add(
            new WovenField.Declared(
                name, access, descriptor.length() == 1 || PLAIN_TYPES.contains(descriptor)));
      }
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      definesEquals |= name.equals("equals") && descriptor.equals("(" + Emit.OBJECT + ")Z");
      return null;
    }

    boolean needsWeaving() {
      return isClass
          && !marked
          && fields.stream().allMatch(field -> Fields.isFixed(field.modifiers()))
          && (definesEquals || !WovenField.among(fields).isEmpty());
    }
  }

  private BuildWeaver() {}

  public static boolean isWoven(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields()).anyMatch(field -> field.getName().equals(MARK));
  }

  /**
   * Weaves the immutable classes that the filter accepts, and returns how many. A class that is
   * already woven is left alone.
   */
  public static int weave(Path directory, Predicate<String> classNames) throws IOException {
    List<Summary> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        classes.add(new Summary(file));
      }
    }
    Map<String, Map<String, WovenField>> fields = new HashMap<>();
    for (Summary summary : classes) {
      if (summary.needsWeaving()
          && classNames.test(Type.getObjectType(summary.name).getClassName())) {
        fields.put(summary.name, WovenField.among(summary.fields));
      }
    }
    // All are rewritten before any is saved, so that a failure leaves the directory as it was.
    Map<Path, byte[]> rewritten = new LinkedHashMap<>();
    for (Summary summary : classes) {
      byte[] file = Files.readAllBytes(summary.path);
      if (fields.containsKey(summary.name) || ClassFiles.refersTo(file, fields)) {
        rewritten.put(summary.path, rewrite(file, fields, fields.containsKey(summary.name)));
      }
    }
    for (Map.Entry<Path, byte[]> entry : rewritten.entrySet()) {
      Files.write(entry.getKey(), entry.getValue());
    }
    return fields.size();
  }

  private static byte[] rewrite(
      byte[] file, Map<String, Map<String, WovenField>> fields, boolean mark) {
    ClassWriter writer = HookInserter.rewrite(file, fields);
    if (mark) {
      int access =
          Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
      writer.visitField(access, MARK, "Z", null, 1).visitEnd();
    }
    return writer.toByteArray();
  }
}
