package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.analysis.BasicValue;
import dev.pathmemo.tracker.library.api.Library;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call instruction, with what is known of its operands.
 *
 * @param receiver null for a static method
 */
record Invocation(
    Class<?> owner,
    String name,
    Class<?> returned,
    @Nullable Operand receiver,
    List<Operand> arguments) {

  static Invocation of(MethodInsnNode call, List<? extends BasicValue> values, Class<?> context) {
    List<Operand> operands = values.stream().map(Operand::from).toList();
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    // Newer compilers name the receiver's interface for these methods of Object.
    boolean ofObject = !isStatic && call.name.matches("getClass|wait");
    return new Invocation(
        ofObject ? Object.class : Types.load(call.owner, context),
        call.name,
        Types.load(Type.getReturnType(call.desc), context),
        isStatic ? null : operands.get(0),
        operands.subList(isStatic ? 0 : 1, operands.size()));
  }

  /**
   * For a call on a class of the application: the same call as a library would see it, if the
   * method may be one that the class has from there. Otherwise null.
   */
  @Nullable Invocation inherited() {
    if (Library.isCollection(owner)) {
      return this;
    }
    return name.matches("<init>|equals|hashCode|toString")
        ? null
        : Types.hierarchyOf(owner).stream()
            .filter(
                parent -> parent != Object.class && Provenance.of(parent) != Provenance.APPLICATION)
            .filter(this::isImplementedIn)
            .findFirst()
            .map(parent -> new Invocation(parent, name, returned, receiver, arguments))
            .orElse(null);
  }

  private boolean isImplementedIn(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .anyMatch(
            method ->
                method.getName().equals(name)
                    && !Modifier.isAbstract(method.getModifiers())
                    && !Modifier.isPrivate(method.getModifiers()));
  }

  List<Operand> operands() {
    return receiver == null
        ? arguments
        : Stream.concat(Stream.of(receiver), arguments.stream()).toList();
  }

  boolean hasState() {
    return operands().stream().anyMatch(Operand::mayHoldState);
  }

  /** The receiver, or else the first argument, as of a Kotlin extension. */
  Operand subject() {
    return receiver != null ? receiver : arguments.isEmpty() ? Operand.NULL : arguments.get(0);
  }

  /** The first argument that is a function, or null. */
  @Nullable Operand function() {
    return arguments.stream().filter(a -> Types.isFunction(a.type)).findFirst().orElse(null);
  }

  /** Whether it calls a class of pathmemo with that simple name. */
  boolean isOurs(String simpleName) {
    return Provenance.of(owner) == Provenance.PATHMEMO
        && owner.getName().endsWith("." + simpleName);
  }
}
