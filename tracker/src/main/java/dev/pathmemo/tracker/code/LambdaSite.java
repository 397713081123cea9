package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Handle;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A lambda expression or method reference in a class's code.
 *
 * @param descriptor what it captures, and the interface that it makes
 * @param target the name and descriptor of the method that it calls
 */
record LambdaSite(String descriptor, String target, Effects effects) implements Opcodes {
  static boolean isOne(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  static LambdaSite of(InvokeDynamicInsnNode site, Class<?> context) {
    Handle target = (Handle) site.bsmArgs[1];
    return new LambdaSite(site.desc, target.getName() + target.getDesc(), effectsOf(site, context));
  }

  /** The types of the lambda's parameters and result, before erasure. */
  static Type typeOf(InvokeDynamicInsnNode site) {
    return (Type) site.bsmArgs[2];
  }

  /** A lambda casts its arguments, and calls its target. */
  static Effects effectsOf(InvokeDynamicInsnNode site, Class<?> context) {
    Effects effects = new Effects("a lambda or method reference in " + context.getName());
    Handle target = (Handle) site.bsmArgs[1];
    List<Operand> operands = new ArrayList<>();
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      Class<?> made = Types.load(target.getOwner(), context);
      effects.created.add(made);
      operands.add(Operand.of(made, Operand.Origin.BUILT));
    }
    for (Type captured : Type.getArgumentTypes(site.desc)) {
      operands.add(Operand.of(Types.load(captured, context), Operand.Origin.STATE));
    }
    for (Type parameter : typeOf(site).getArgumentTypes()) {
      Class<?> type = Types.load(parameter, context);
      effects.casts.add(type);
      effects.addClassTest(Operand.of(Object.class, Operand.Origin.STATE), type);
      operands.add(Operand.of(type, Operand.Origin.STATE));
    }
    int opcode =
        switch (target.getTag()) {
          case H_INVOKESTATIC -> INVOKESTATIC;
          case H_INVOKEVIRTUAL, H_INVOKEINTERFACE -> INVOKEVIRTUAL;
          default -> INVOKESPECIAL;
        };
    MethodInsnNode call =
        new MethodInsnNode(opcode, target.getOwner(), target.getName(), target.getDesc(), false);
    MethodReader.noteCall(call, Invocation.of(call, operands, context), effects);
    // The interface's default methods run on the lambda.
    effects.created.add(Types.load(Type.getReturnType(site.desc), context));
    return effects;
  }

  /** Whether the class that the JVM made for some lambda of this host could be this one's. */
  boolean fits(Class<?> lambda) {
    Type[] captured = Type.getArgumentTypes(descriptor);
    String made = Type.getReturnType(descriptor).getClassName();
    // The fields are arg$1, arg$2 and so on.
    List<Type> fields =
        Fields.declaredBy(lambda).stream()
            .sorted(Comparator.comparing((Field field) -> field.getName().length()))
            .map(field -> Type.getType(field.getType()))
            .toList();
    return List.of(captured).equals(fields)
        && Arrays.stream(lambda.getInterfaces()).anyMatch(type -> type.getName().equals(made));
  }
}
