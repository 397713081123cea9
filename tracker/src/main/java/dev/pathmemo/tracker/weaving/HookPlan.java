package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hooks of one class: one at each use of a woven field of its nest, also in code that a
 * redefinition brings. Each map holds fields by the internal name of their class.
 */
final class HookPlan {
  /** What the JVM is known to have accepted. */
  volatile Map<String, Map<String, WovenField>> installed = Map.of();

  /** What to put in: more than is installed while a weaving is under way. */
  volatile Map<String, Map<String, WovenField>> wanted = installed;

  /** What was last handed to the JVM, which may yet reject it. */
  volatile @Nullable Map<String, Map<String, WovenField>> offered;

  /** The owner and name of each field that it uses, or null until the JVM has shown its code. */
  volatile @Nullable Set<Map.Entry<String, String>> uses;

  volatile @Nullable Throwable failure;

  /** The class's file as the JVM has it, kept only if it was asked for. */
  volatile byte @Nullable [] file;

  volatile boolean keepsFile;

  private final String name;
  private volatile @Nullable ParameterNames parameters;

  HookPlan(Class<?> type) {
    this.name = Type.getInternalName(type);
  }

  void noteParameters(Class<?> type) {
    if (parameters == null) {
      parameters = new ParameterNames(type);
    }
  }

  /** Whether the class declares some of these fields, uses one, or might. */
  boolean needsHooksFor(Map<String, Map<String, WovenField>> fields) {
    Set<Map.Entry<String, String>> known = uses;
    if (known == null || fields.containsKey(name)) {
      return !fields.isEmpty();
    }
    return known.stream()
        .anyMatch(use -> fields.getOrDefault(use.getKey(), Map.of()).containsKey(use.getValue()));
  }

  /** Returns the file with hooks for these fields, or null if that fails. */
  byte @Nullable [] rewrite(byte[] given, Map<String, Map<String, WovenField>> fields) {
    try {
      byte[] mended = RecordRepair.mend(given);
      file = keepsFile ? mended : null;
      byte[] woven = HookInserter.rewrite(mended, fields, this::prepare);
      offered = fields;
      return woven;
    } catch (RuntimeException | Error e) {
      failure = e;
      return null;
    }
  }

  private void prepare(ClassNode type) {
    Set<Map.Entry<String, String>> found = new HashSet<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof FieldInsnNode use
            && (use.getOpcode() == Opcodes.GETFIELD
                || (use.getOpcode() == Opcodes.PUTFIELD && !method.name.equals("<init>")))) {
          found.add(Map.entry(use.owner, use.name));
        }
      }
    }
    uses = found;
    Optional.ofNullable(parameters).ifPresent(names -> names.restore(type));
  }
}
