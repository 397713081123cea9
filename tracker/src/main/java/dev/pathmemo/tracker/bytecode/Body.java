package dev.pathmemo.tracker.bytecode;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.InsnNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.LineNumberNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.asm.tree.TryCatchBlockNode;
import dev.pathmemo.tracker.asm.tree.TypeInsnNode;
import dev.pathmemo.tracker.asm.tree.analysis.Analyzer;
import dev.pathmemo.tracker.asm.tree.analysis.AnalyzerException;
import dev.pathmemo.tracker.asm.tree.analysis.Frame;
import dev.pathmemo.tracker.asm.tree.analysis.SourceInterpreter;
import dev.pathmemo.tracker.asm.tree.analysis.SourceValue;
import dev.pathmemo.tracker.reflect.Access;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A method's instructions that deal with references, each with the places that its operands may
 * come from. A place is the number of a parameter or, after those, of an instruction.
 *
 * @param isBoundary whether it is a method of pathmemo's that accounts for its own arguments
 */
public record Body(
    Class<?> owner, @Nullable String file, String signature, List<Step> steps, boolean isBoundary)
    implements Opcodes {
  /** One instruction. A handler begins with a {@code NOP} that names the type that it catches. */
  public static final class Step {
    public final AbstractInsnNode instruction;
    public final int line;
    public final int place;
    public final List<List<Integer>> operands;
    private volatile @Nullable LambdaSite lambda;

    public Step(AbstractInsnNode instruction, int line, int place, List<List<Integer>> operands) {
      this.instruction = instruction;
      this.line = line;
      this.place = place;
      this.operands = operands;
    }

    /** Whether its last operand is the constant {@code false}. */
    public boolean endsWithFalse() {
      AbstractInsnNode before = instruction.getPrevious();
      while (before != null && before.getOpcode() < 0) {
        before = before.getPrevious();
      }
      return before != null
          && before.getOpcode() == ICONST_0
          && operands.get(operands.size() - 1).size() == 1;
    }

    public LambdaSite lambda(Body body, InvokeDynamicInsnNode site) {
      LambdaSite known = lambda;
      if (known == null) {
        known = new LambdaSite(body.owner, body.file, line, site);
        lambda = known;
      }
      return known;
    }
  }

  private static final String BOUNDARY =
      "L" + Access.PREFIX.replace('.', '/') + "tracker/caching/CallBoundary;";

  /** Returns null if the code is not valid. */
  public static @Nullable Body of(Class<?> owner, @Nullable String file, MethodNode method) {
    Definitions definitions = new Definitions(method);
    Frame<SourceValue>[] frames;
    try {
      frames = new Analyzer<>(definitions).analyze(Type.getInternalName(owner), method);
    } catch (AnalyzerException e) {
      return null;
    }
    List<Step> steps = new ArrayList<>();
    int line = 0;
    for (int i = 0; i < frames.length; i++) {
      AbstractInsnNode instruction = method.instructions.get(i);
      line = instruction instanceof LineNumberNode mark ? mark.line : line;
      int count = operandCount(instruction);
      // Unreachable code has no frame.
      if (count >= 0 && frames[i] != null) {
        steps.add(
            new Step(
                instruction,
                line,
                definitions.placeOf(instruction),
                definitions.top(count, frames[i])));
      }
    }
    for (AbstractInsnNode handler : definitions.handlers.values()) {
      steps.add(new Step(handler, 0, definitions.placeOf(handler), List.of()));
    }
    boolean isBoundary =
        method.invisibleAnnotations != null
            && method.invisibleAnnotations.stream().anyMatch(mark -> mark.desc.equals(BOUNDARY));
    return new Body(owner, file, method.name + method.desc, steps, isBoundary);
  }

  /** How many values of the stack matter to an instruction, or -1 if it moves no reference. */
  private static int operandCount(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return Type.getArgumentCount(call.desc) + (call.getOpcode() == INVOKESTATIC ? 0 : 1);
    }
    return switch (instruction.getOpcode()) {
      case INVOKEDYNAMIC -> Type.getArgumentCount(((InvokeDynamicInsnNode) instruction).desc);
      case LDC, GETSTATIC, NEW, ANEWARRAY, MULTIANEWARRAY -> 0;
      case PUTSTATIC, GETFIELD, CHECKCAST, INSTANCEOF, ARETURN, ATHROW -> 1;
      case PUTFIELD, AALOAD, IF_ACMPEQ, IF_ACMPNE -> 2;
      case AASTORE -> 3;
      default -> -1;
    };
  }

  /** Whether it is one of the methods that the compiler gives to a record. */
  public boolean isGenerated() {
    return steps.stream()
        .anyMatch(
            step -> step.instruction instanceof InvokeDynamicInsnNode site && isOfRecord(site));
  }

  public static boolean isOfRecord(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods");
  }

  public String describe(int line) {
    String name = file == null ? owner.getName() : file;
    return line > 0 ? name + ":" + line : name;
  }

  /** Follows each value through the stack and the local variables. */
  private static final class Definitions extends SourceInterpreter {

    final Map<TryCatchBlockNode, AbstractInsnNode> handlers = new LinkedHashMap<>();
    private final Map<AbstractInsnNode, Integer> places = new HashMap<>();

    Definitions(MethodNode method) {
      super(ASM9);
      for (TryCatchBlockNode block : method.tryCatchBlocks) {
        handlers.put(
            block, new TypeInsnNode(NOP, block.type == null ? "java/lang/Throwable" : block.type));
      }
    }

    /** The places that the topmost values of a stack may come from. */
    List<List<Integer>> top(int count, Frame<SourceValue> frame) {
      List<List<Integer>> from = new ArrayList<>(count);
      for (int i = frame.getStackSize() - count; i < frame.getStackSize(); i++) {
        from.add(frame.getStack(i).insns.stream().map(this::placeOf).toList());
      }
      return from;
    }

    int placeOf(AbstractInsnNode instruction) {
      return places.computeIfAbsent(instruction, unused -> places.size());
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      // The parameters come first, and so get the first places.
      AbstractInsnNode mark = new InsnNode(NOP);
      int unused = placeOf(mark);
      return new SourceValue(type.getSize(), mark);
    }

    @Override
    public SourceValue newExceptionValue(
        TryCatchBlockNode block, Frame<SourceValue> frame, Type type) {
      return new SourceValue(1, handlers.get(block));
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      return value;
    }
  }
}
