package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.asm.AnnotationVisitor;
import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.ClassVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.classfile.ClassFile;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotation that Immutables puts on its classes, which only the class file keeps. Names
 * would not do: a style can change any of them, and a hand-written class can have the usual ones.
 */
final class ImmutablesMark extends ClassVisitor {
  private final Map<String, Object> values = new HashMap<>();

  private ImmutablesMark() {
    super(Opcodes.ASM9);
  }

  /** Returns the type that a class was generated from, named without its package, or null. */
  static @Nullable String sourceOf(Class<?> type) {
    ImmutablesMark mark = new ImmutablesMark();
    // A file that the JVM has rebuilt for an agent lacks the annotation.
    byte[] file = ClassFile.named(type.getName(), type);
    if (file != null) {
      ClassFile.reader(file).accept(mark, ClassReader.SKIP_CODE);
    }
    // The mutable companion of a value type has the same annotation, with another generator.
    return "Immutables".equals(mark.values.get("generator"))
        ? (String) mark.values.get("from")
        : null;
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    if (!descriptor.equals("Lorg/immutables/value/Generated;")) {
      return null;
    }
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(String name, Object value) {
        values.put(name, value);
      }
    };
  }
}
