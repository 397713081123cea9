package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.asm.tree.FieldNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Members;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weaves the class files in a directory, so that no agent is needed at run time. */
public final class BuildWeaver {
  private static final Set<String> PLAIN_TYPES =
      Set.of(
          "Ljava/lang/String;",
          "Ljava/lang/Integer;",
          "Ljava/lang/Long;",
          "Ljava/lang/Boolean;",
          "Ljava/lang/Double;");

  /** The flag in Kotlin's metadata for a class that inline functions expose. */
  private static final int PUBLIC_ABI = 128;

  /** What weaving needs to know about a class file. */
  private static final class Member {
    final Path path;
    final Map<String, WovenField> fields = new HashMap<>();
    final String name;
    final String host;

    final boolean lacksLambdaMarks;
    final boolean needsWeaving;
    @Nullable String mark;

    Member(Path path) throws IOException {
      ClassNode type = ClassFile.tree(Files.readAllBytes(path));
      this.path = path;

      this.name = type.name;
      this.host = Objects.requireNonNullElse(type.nestHostClass, name);
      this.lacksLambdaMarks = !LambdaMarks.unmarkedIn(type).isEmpty();
      type.fields.removeIf(field -> Modifier.isStatic(field.access));
      type.fields.sort(Comparator.comparing(field -> field.name));
      for (int rank = 0; rank < type.fields.size(); rank++) {
        FieldNode field = type.fields.get(rank);
        if (Modifier.isPrivate(field.access)) {
          boolean isPlain = field.desc.length() == 1 || PLAIN_TYPES.contains(field.desc);
          fields.put(field.name, WovenField.of(rank, field.access, isPlain, false));
        }
      }
      boolean definesEquals = false;
      for (MethodNode method : type.methods) {
        mark = BuildMark.isMark(method.name) ? method.name : mark;
        definesEquals |= Members.EQUALS.equals(method.name + method.desc);
      }
      this.needsWeaving =
          (type.access & (Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM | Opcodes.ACC_MODULE)) == 0
              && !isInInlineFunction(type)
              && type.fields.stream().allMatch(field -> Fields.isFixed(field.access))
              && (definesEquals || !fields.isEmpty());
    }

    boolean isIn(String packageName) {
      return Type.getObjectType(name).getClassName().startsWith(packageName + ".");
    }
  }

  private BuildWeaver() {}

  /**
   * Weaves the immutable classes in some packages, or in all if none is named. Returns how many
   * files changed: one that is already woven is left alone.
   */
  public static int weave(Path directory, List<String> packages) throws IOException {
    // All are rewritten before any is saved, so that a failure leaves the directory as it was.
    Map<Path, byte[]> rewritten = new LinkedHashMap<>();
    for (List<Member> nest : nestsOf(classesIn(directory, packages))) {
      weaveNest(nest, rewritten);
    }
    for (Map.Entry<Path, byte[]> entry : rewritten.entrySet()) {
      Files.write(entry.getKey(), entry.getValue());
    }
    return rewritten.size();
  }

  private static List<Member> classesIn(Path directory, List<String> packages) throws IOException {
    List<Member> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
        try {
          classes.add(new Member(file));
        } catch (RuntimeException e) {
          throw new IOException(file + " is not a valid class file. Compile it again.", e);
        }
      }
    }
    for (String name : packages) {
      if (classes.stream().noneMatch(member -> member.isIn(name))) {
        throw new IllegalArgumentException(
            directory + " has no class in the package " + name + ". Correct or remove that name.");
      }
    }
    classes.removeIf(member -> !packages.isEmpty() && packages.stream().noneMatch(member::isIn));
    return classes;
  }

  /** Kotlin copies the compiled objects of an inline function into each caller, mark and all. */
  private static boolean isInInlineFunction(ClassNode type) {
    return type.outerClass != null
        && type.visibleAnnotations != null
        && type.visibleAnnotations.stream()
            .filter(note -> note.desc.equals("Lkotlin/Metadata;") && note.values != null)
            .anyMatch(
                note -> {
                  int flags = note.values.indexOf("xi");
                  return flags >= 0 && ((int) note.values.get(flags + 1) & PUBLIC_ABI) != 0;
                });
  }

  /** By folder too, since a multi-release directory holds several versions of one class. */
  private static Collection<List<Member>> nestsOf(List<Member> classes) {
    return classes.stream()
        .collect(Collectors.groupingBy(member -> member.path.getParent() + " " + member.host))
        .values();
  }

  private static void weaveNest(List<Member> nest, Map<Path, byte[]> rewritten) throws IOException {
    Map<String, Map<String, WovenField>> fields = new HashMap<>();
    for (Member member : nest) {
      if (member.needsWeaving) {
        fields.put(member.name, member.fields);
      }
    }
    String mark = BuildMark.of(fields);
    for (Member member : nest) {
      if (member.mark != null && !member.mark.equals(mark)) {
        throw new IllegalStateException(
            member.path
                + " was woven for another version of the classes in its source file. Delete the"
                + " compiled classes (mvn clean) and build again.");
      }
      if (member.mark == null && !fields.isEmpty()) {
        rewritten.put(member.path, rewrite(member.path, fields, mark));
      } else if (member.lacksLambdaMarks) {
        rewritten.put(member.path, rewrite(member.path, Map.of(), null));
      }
    }
  }

  private static byte[] rewrite(
      Path file, Map<String, Map<String, WovenField>> fields, @Nullable String mark)
      throws IOException {
    try {
      return HookInserter.rewrite(
          Files.readAllBytes(file),
          fields,
          type -> {
            LambdaMarks.write(type);
            if (mark != null) {
              BuildMark.write(type, mark);
            }
          });
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          "Cannot weave " + file + " (" + e + "). Name the packages to weave, without this one.",
          e);
    }
  }
}
