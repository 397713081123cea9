package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.IntInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the hooks which a build wove still fit a class. They name fields by rank, and an
 * obfuscator or a shrinker changes the ranks, or makes a field private that had no hooks.
 */
public final class HookAudit implements Opcodes {
  static final String FIX =
      ". Weave after obfuscating or shrinking, or keep the fields of state classes";

  private HookAudit() {}

  /**
   * Says what is wrong and what would help, or returns null if every read of its private fields is
   * reported rightly.
   */
  public static @Nullable String faultIn(Class<?> type) {
    List<Field> fields = Fields.declaredBy(type);
    Map<String, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank < fields.size(); rank++) {
      if (Modifier.isPrivate(fields.get(rank).getModifiers())) {
        ranks.put(fields.get(rank).getName(), rank);
      }
    }
    for (Class<?> member : ranks.isEmpty() ? new Class<?>[0] : type.getNestMembers()) {
      byte[] file = ClassFile.of(member);
      file = file == null && AgentStatus.isConnected() ? Weaver.classFileOf(member) : file;
      if (file == null) {
        return "its hooks cannot be checked, as the class loader has no file for "
            + member.getName()
            + ". Make the class files available as resources";
      }
      if (!fits(file, Type.getInternalName(type), ranks)) {
        return "another release of pathmemo wove it, or its fields were renamed, removed or hidden afterwards. Rebuild it"
            + FIX;
      }
    }
    return null;
  }

  private static boolean fits(byte[] file, String owner, Map<String, Integer> ranks) {
    for (MethodNode method : ClassFile.tree(file).methods) {
      List<AbstractInsnNode> steps =
          Arrays.stream(method.instructions.toArray())
              .filter(step -> step.getOpcode() >= 0)
              .toList();
      for (int i = 0; i < steps.size(); i++) {
        if (steps.get(i) instanceof FieldInsnNode read
            && read.getOpcode() == GETFIELD
            && read.owner.equals(owner)) {
          Integer rank = ranks.get(read.name);
          if (rank != null
              && rank != rankAt(steps, i - 1, "touch")
              && rank != rankAt(steps, i + 3, "read")) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The rank that a hook at that position is given, or -1 if there is no such hook. */
  private static int rankAt(List<AbstractInsnNode> steps, int position, String hook) {
    if (position < 1
        || position >= steps.size()
        || !(steps.get(position) instanceof MethodInsnNode call
            && call.owner.equals(HookInserter.HOOKS)
            && call.name.equals(hook))) {
      return -1;
    }
    AbstractInsnNode push = steps.get(position - 1);
    return push instanceof IntInsnNode number ? number.operand : push.getOpcode() - ICONST_0;
  }
}
