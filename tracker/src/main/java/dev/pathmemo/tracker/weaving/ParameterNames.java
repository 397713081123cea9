package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.ClassVisitor;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.MalformedParametersException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names of a class's parameters, noted before it is retransformed. Java 17 leaves them out of
 * the file that it hands to transformers, and frameworks bind to records by them.
 */
final class ParameterNames {
  static final ParameterNames NONE = new ParameterNames();

  private final Map<String, List<Parameter>> bySignature = new HashMap<>();

  private ParameterNames() {}

  static ParameterNames of(Class<?> type) {
    ParameterNames names = new ParameterNames();
    try {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        names.note("<init>" + Type.getConstructorDescriptor(constructor), constructor);
      }
      for (Method method : type.getDeclaredMethods()) {
        names.note(method.getName() + Type.getMethodDescriptor(method), method);
      }
    } catch (LinkageError | MalformedParametersException e) {
      // What reflection cannot show us, it cannot show a framework either.
    }
    return names;
  }

  private void note(String signature, Executable executable) {
    List<Parameter> parameters = List.of(executable.getParameters());
    if (parameters.stream().anyMatch(Parameter::isNamePresent)) {
      bySignature.put(signature, parameters);
    }
  }

  /** Returns a visitor that gives the names back to each method that comes without them. */
  ClassVisitor restoring(ClassVisitor next) {
    return new ClassVisitor(Opcodes.ASM9, next) {
      @Override
      public MethodVisitor visitMethod(
          int access, String name, String descriptor, String signature, String[] exceptions) {
        return new Restorer(
            super.visitMethod(access, name, descriptor, signature, exceptions),
            bySignature.getOrDefault(name + descriptor, List.of()));
      }
    };
  }

  private static final class Restorer extends MethodVisitor {
    private List<Parameter> missing;

    Restorer(MethodVisitor next, List<Parameter> parameters) {
      super(Opcodes.ASM9, next);
      this.missing = parameters;
    }

    @Override
    public void visitParameter(String name, int access) {
      missing = List.of();
      super.visitParameter(name, access);
    }

    @Override
    public void visitEnd() {
      for (Parameter parameter : missing) {
        super.visitParameter(
            parameter.isNamePresent() ? parameter.getName() : null, parameter.getModifiers());
      }
      super.visitEnd();
    }
  }
}
