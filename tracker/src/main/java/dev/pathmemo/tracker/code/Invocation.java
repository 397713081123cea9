package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.analysis.BasicValue;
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
