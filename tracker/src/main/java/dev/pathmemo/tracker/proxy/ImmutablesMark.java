package dev.pathmemo.tracker.proxy;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.utility.OpenedClassReader;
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
    try {
      ClassFileLocator.Resolution file =
          ClassFileLocator.ForClassLoader.of(type.getClassLoader()).locate(type.getName());
      if (file.isResolved()) {
        OpenedClassReader.of(file.resolve(), true).accept(mark, ClassReader.SKIP_CODE);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      return null;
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
