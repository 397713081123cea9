package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.Handle;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes and reads the marker interfaces that tell the lambdas of a class apart with no agent. */
public final class LambdaMarks {
  /** Named, not referenced, as the hooks are. */
  private static final String BIT = "dev/pathmemo/tracker/hook/LambdaMark$Bit";

  private static final int BITS = 8;

  /** How many arguments of the bootstrap method come before its flags. */
  private static final int FLAGS = 3;

  private static final Handle WITH_MARKERS =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          "java/lang/invoke/LambdaMetafactory",
          "altMetafactory",
          "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;",
          false);

  private LambdaMarks() {}

  public static boolean isLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals(WITH_MARKERS.getOwner());
  }

  /** The marks of a lambda's class, or none. */
  public static List<Type> on(Class<?> lambda) {
    return among(Stream.of(lambda.getInterfaces()).map(Type::getType).toArray());
  }

  public static List<Type> among(Object[] constants) {
    List<Type> marks = new ArrayList<>();
    for (Object constant : constants) {
      if (constant instanceof Type type && type.getInternalName().startsWith(BIT)) {
        marks.add(type);
      }
    }
    return marks;
  }

  static List<InvokeDynamicInsnNode> unmarkedIn(ClassNode type) {
    List<InvokeDynamicInsnNode> sites = new ArrayList<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof InvokeDynamicInsnNode site
            && isLambda(site)
            && among(site.bsmArgs).isEmpty()) {
          sites.add(site);
        }
      }
    }
    return sites;
  }

  /** Lambdas that differ anyway count apart. Those that share a number only lose precision. */
  static void write(ClassNode type) {
    Map<String, Integer> counts = new HashMap<>();
    for (InvokeDynamicInsnNode site : unmarkedIn(type)) {
      int number = (counts.merge(site.desc, 1, Integer::sum) - 1) % ((1 << BITS) - 1) + 1;
      List<Object> arguments = new ArrayList<>(List.of(site.bsmArgs));
      int flags = arguments.size() > FLAGS ? (Integer) arguments.remove(FLAGS) : 0;
      int markers =
          (flags & LambdaMetafactory.FLAG_MARKERS) == 0 ? 0 : (Integer) arguments.remove(FLAGS);
      for (int bit = 0; bit < BITS; bit++) {
        if ((number >> bit & 1) != 0) {
          arguments.add(FLAGS + markers++, Type.getObjectType(BIT + bit));
        }
      }
      arguments.addAll(FLAGS, List.of(flags | LambdaMetafactory.FLAG_MARKERS, markers));
      site.bsm = WITH_MARKERS;
      site.bsmArgs = arguments.toArray();
    }
  }
}
