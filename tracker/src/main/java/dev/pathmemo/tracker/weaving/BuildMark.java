package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.ClassVisitor;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.reflect.ClassCache;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/**
 * The mark that build-time weaving leaves on every member of a nest.
 *
 * <p>Any member may read the private fields of another, so a class is woven only if its whole nest
 * is, and for the same fields: the mark's name holds a digest of them. It is an empty private
 * method, which an interface can have too, and which changes no default {@code serialVersionUID}.
 */
public final class BuildMark implements Opcodes {
  /** How much of a nest was woven in the build. */
  public enum Extent {
    NONE,
    /** Some members were compiled again, or come from another build. */
    PART,
    ALL
  }

  private static final String PREFIX = "$pathmemo$woven$";
  private static final ClassCache<Extent> OF_NEST = new ClassCache<>(BuildMark::survey);

  private BuildMark() {}

  public static Extent inNestOf(Class<?> type) {
    return OF_NEST.get(type.getNestHost());
  }

  static boolean isMark(String method) {
    return method.startsWith(PREFIX);
  }

  /** The mark for a nest in which these fields are woven. */
  static String of(Map<String, Map<String, WovenField>> fields) {
    Map<String, Map<String, WovenField>> sorted = new TreeMap<>();
    fields.forEach((owner, own) -> sorted.put(owner, new TreeMap<>(own)));
    UUID digest = UUID.nameUUIDFromBytes(sorted.toString().getBytes(StandardCharsets.UTF_8));
    return PREFIX + Long.toHexString(digest.getLeastSignificantBits());
  }

  static void write(ClassVisitor type, String mark) {
    MethodVisitor code =
        type.visitMethod(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, mark, "()V", null, null);
    code.visitCode();
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  private static Extent survey(Class<?> host) {
    Set<String> marks = new HashSet<>();
    for (Class<?> member : host.getNestMembers()) {
      marks.add(markOn(member));
    }
    if (marks.size() > 1) {
      return Extent.PART;
    }
    return marks.contains("") ? Extent.NONE : Extent.ALL;
  }

  /** Returns the empty string for none. */
  private static String markOn(Class<?> type) {
    try {
      return Arrays.stream(type.getDeclaredMethods())
          .map(Method::getName)
          .filter(BuildMark::isMark)
          .findAny()
          .orElse("");
    } catch (LinkageError aMethodNamesAMissingClass) {
      return "";
    }
  }
}
