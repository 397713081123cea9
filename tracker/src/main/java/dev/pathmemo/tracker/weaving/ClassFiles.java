package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.ClassVisitor;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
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
    ClassVisitor collector =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String method, String descriptor, String signature, String[] exceptions) {
            return new MethodVisitor(Opcodes.ASM9) {
              @Override
              public void visitFieldInsn(int opcode, String owner, String field, String type) {
                if (opcode == Opcodes.GETFIELD
                    || (opcode == Opcodes.PUTFIELD && !method.equals("<init>"))) {
                  references.add(new Reference(owner, field));
                }
              }
            };
          }
        };
    ClassFile.reader(file).accept(collector, ClassReader.SKIP_DEBUG);
    return references;
  }
}
