package dev.pathmemo.tracker.weaving;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.utility.OpenedClassReader;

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
    OpenedClassReader.of(file, true).accept(collector, ClassReader.SKIP_DEBUG);
    return references;
  }
}
