package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises a method that does nothing but return a field, whether or not it is woven. */
final class Accessors implements Opcodes {
  private Accessors() {}

  /** The read that a class's method consists of, or null if it does anything else. */
  static @Nullable FieldInsnNode fieldOf(Class<?> type, String signature) {
    for (Class<?> owner = type;
        owner != null && Provenance.of(owner) == Provenance.APPLICATION;
        owner = owner.getSuperclass()) {
      MethodNode method = ClassCode.of(owner).body(signature);
      if (method != null) {
        List<AbstractInsnNode> work =
            Arrays.stream(method.instructions.toArray()).filter(Accessors::computes).toList();
        return work.size() == 1
                && work.get(0) instanceof FieldInsnNode read
                && read.getOpcode() == GETFIELD
                && signature.endsWith(")" + read.desc)
            ? read
            : null;
      }
    }
    return null;
  }

  static boolean isHook(MethodInsnNode call) {
    return call.owner.endsWith("/tracker/hook/Hooks");
  }

  /** Loads, constants, moves on the stack and casts are all that a hook needs. */
  private static boolean computes(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return !(opcode <= ALOAD
        || (opcode >= DUP && opcode <= SWAP)
        || (opcode >= IRETURN && opcode <= ARETURN)
        || opcode == CHECKCAST
        || (instruction instanceof MethodInsnNode call && isHook(call)));
  }
}
