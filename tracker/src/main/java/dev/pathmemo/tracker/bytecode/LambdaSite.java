package dev.pathmemo.tracker.bytecode;

import dev.pathmemo.tracker.asm.Handle;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.InsnNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.TypeInsnNode;
import dev.pathmemo.tracker.bytecode.Body.Step;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.JdkInternals;
import dev.pathmemo.tracker.weaving.LambdaMarks;
import dev.pathmemo.tracker.weaving.Program;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A lambda expression or method reference in a class's code. */
public final class LambdaSite implements Opcodes {
  public static final String SIGNATURE = "lambda";

  private static final String MARK = "$$Lambda";

  public final Class<?> made;

  /** What the JVM generates: it takes the captures and the arguments, and calls the target. */
  public final Body body;

  private final InvokeDynamicInsnNode site;
  private final Handle target;

  public LambdaSite(Class<?> host, @Nullable String file, int line, InvokeDynamicInsnNode site) {
    this.site = site;
    this.target = (Handle) site.bsmArgs[1];
    this.made = Types.load(Type.getReturnType(site.desc).getInternalName(), host);
    this.body = adapter(host, file, line);
  }

  /** The class in whose code a lambda's class was made, or null if it is no lambda's. */
  public static @Nullable Class<?> hostOf(Class<?> type) {
    int end = type.isHidden() ? type.getName().lastIndexOf(MARK) : -1;
    return end < 0 ? null : Types.load(type.getName().substring(0, end), type);
  }

  /**
   * The expressions that may have made a lambda's class. Those of one host with the same interface
   * and captures are told apart by the build's marks, or else only by an agent.
   */
  public static List<LambdaSite> behind(Class<?> lambda, Class<?> host) {
    List<Type> captured = capturesOf(lambda).stream().map(f -> Type.getType(f.getType())).toList();
    List<Type> marks = LambdaMarks.on(lambda);
    if (!marks.isEmpty()) {
      Program.noteWoven(host);
    }
    // A serializable one is made in a second place too, with the same target.
    Set<List<Object>> targets = new HashSet<>();
    List<LambdaSite> sites =
        ClassCode.of(host).lambdas().stream()
            .filter(each -> List.of(lambda.getInterfaces()).contains(each.made))
            .filter(each -> List.of(Type.getArgumentTypes(each.site.desc)).equals(captured))
            .filter(each -> LambdaMarks.among(each.site.bsmArgs).equals(marks))
            .filter(each -> targets.add(List.of(each.site.bsmArgs)))
            .toList();
    Set<String> called =
        sites.size() > 1 && AgentStatus.isConnected()
            ? JdkInternals.methodsNamedBy(lambda)
            : Set.of();
    List<LambdaSite> named =
        sites.stream()
            .filter(each -> called.contains(each.target.getName() + each.target.getDesc()))
            .toList();
    return named.isEmpty() ? sites : named;
  }

  /** The fields of a lambda's class, which are arg$1, arg$2 and so on. */
  public static List<Field> capturesOf(Class<?> lambda) {
    return Fields.declaredBy(lambda).stream()
        .sorted(Comparator.comparingInt(field -> field.getName().length()))
        .toList();
  }

  /** The signature of the method that it implements. */
  public String method() {
    return site.name + site.bsmArgs[0];
  }

  /** Whether a call of that name and number of arguments can go to the expression. */
  public boolean answers(String name, int arguments) {
    return site.name.equals(name) && ((Type) site.bsmArgs[2]).getArgumentCount() == arguments;
  }

  private Body adapter(Class<?> host, @Nullable String file, int line) {
    int captures = Type.getArgumentCount(site.desc);
    Type[] arguments = ((Type) site.bsmArgs[2]).getArgumentTypes();
    int parameters = captures + arguments.length;
    List<Step> steps = new ArrayList<>();
    BiFunction<AbstractInsnNode, List<List<Integer>>, List<Integer>> emit =
        (instruction, operands) -> {
          steps.add(new Step(instruction, line, parameters + steps.size(), operands));
          return List.of(parameters + steps.size() - 1);
        };

    boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
    List<List<Integer>> operands = new ArrayList<>();
    if (constructs) {
      operands.add(emit.apply(new TypeInsnNode(NEW, target.getOwner()), List.of()));
    }
    for (int i = 0; i < parameters; i++) {
      boolean isCast = i >= captures && arguments[i - captures].getSort() >= Type.ARRAY;
      operands.add(
          isCast
              ? emit.apply(
                  new TypeInsnNode(CHECKCAST, arguments[i - captures].getInternalName()),
                  List.of(List.of(i)))
              : List.of(i));
    }
    int opcode =
        switch (target.getTag()) {
          case H_INVOKESTATIC -> INVOKESTATIC;
          case H_INVOKEVIRTUAL, H_INVOKEINTERFACE -> INVOKEVIRTUAL;
          default -> INVOKESPECIAL;
        };
    List<Integer> result =
        emit.apply(
            new MethodInsnNode(opcode, target.getOwner(), target.getName(), target.getDesc()),
            operands);
    List<Integer> unused =
        emit.apply(new InsnNode(ARETURN), List.of(constructs ? operands.get(0) : result));
    return new Body(host, file, SIGNATURE, steps, false);
  }
}
