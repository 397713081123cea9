package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Reads class files. */
final class ClassFiles {
  /** A use of an instance field, with the internal name of the field's class. */
  record Reference(String owner, String field) {
    boolean isAmong(Map<String, Map<String, WovenField>> fields) {
      return fields.getOrDefault(owner, Map.of()).containsKey(field);
    }
  }

  private ClassFiles() {}

  /**
   * The reads and writes of instance fields in a class's code, apart from its constructors' writes.
   */
  static Set<Reference> fieldsUsedIn(byte[] file) {
    Set<Reference> references = new HashSet<>();
    for (MethodNode method : ClassFile.tree(file).methods) {
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof FieldInsnNode use
            && (use.getOpcode() == Opcodes.GETFIELD
                || (use.getOpcode() == Opcodes.PUTFIELD && !method.name.equals("<init>")))) {
          references.add(new Reference(use.owner, use.name));
        }
      }
    }
    return references;
  }
}
