package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.asm.tree.ParameterNode;
import dev.pathmemo.tracker.reflect.Members;
import java.lang.reflect.Executable;
import java.lang.reflect.MalformedParametersException;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The names of a class's parameters, noted before it is retransformed. Java 17 leaves them out of
 * the file that it hands to transformers, and frameworks bind to records by them.
 */
final class ParameterNames {
  private final Map<String, List<ParameterNode>> bySignature = new HashMap<>();

  ParameterNames(Class<?> type) {
    try {
      Stream.of(type.getDeclaredConstructors()).forEach(this::note);
      Stream.of(type.getDeclaredMethods()).forEach(this::note);
    } catch (LinkageError | MalformedParametersException e) {
      // What reflection cannot show us, it cannot show a framework either.
    }
  }

  private void note(Executable method) {
    if (Stream.of(method.getParameters()).anyMatch(Parameter::isNamePresent)) {
      bySignature.put(
          Members.signatureOf(method),
          Stream.of(method.getParameters())
              .map(p -> new ParameterNode(p.isNamePresent() ? p.getName() : null, p.getModifiers()))
              .toList());
    }
  }

  /** Gives the names back to each method that comes without them. */
  void restore(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (method.parameters == null) {
        method.parameters = bySignature.get(method.name + method.desc);
      }
    }
  }
}
