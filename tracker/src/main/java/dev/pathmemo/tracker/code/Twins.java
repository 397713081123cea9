package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.IntInsnNode;
import dev.pathmemo.tracker.asm.tree.JumpInsnNode;
import dev.pathmemo.tracker.asm.tree.LabelNode;
import dev.pathmemo.tracker.asm.tree.LdcInsnNode;
import dev.pathmemo.tracker.asm.tree.LookupSwitchInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.asm.tree.TableSwitchInsnNode;
import dev.pathmemo.tracker.asm.tree.analysis.AnalyzerException;
import dev.pathmemo.tracker.asm.tree.analysis.BasicInterpreter;
import dev.pathmemo.tracker.asm.tree.analysis.BasicValue;
import dev.pathmemo.tracker.asm.tree.analysis.Frame;
import dev.pathmemo.tracker.reflect.ClassCache;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows each path that an {@code equals} can take for two objects that agree in all their fields.
 * If one may end in false, as for an entity that has no id yet, then {@code ==} decides, and no
 * read shows it.
 */
final class Twins extends BasicInterpreter {
  private static final ClassCache<Boolean> MAY_DIFFER = new ClassCache<>(Twins::decide);
  private static final int MOST_BRANCHES = 5_000;
  private static final int DEEPEST = 8;
  private static final int LONGEST_TERM = 1_000;
  private static final String SELF = "self";
  private static final String FALSE = "0";
  private static final String TRUE = "1";

  /** Values with the same text are alike. Both twins have the text {@link #SELF}. */
  private static final class Term extends BasicValue {
    final String text;

    Term(Type type, String text) {
      super(type);
      this.text = text;
    }

    @Override
    public String toString() {
      return text + ";";
    }
  }

  /**
   * A place in the code.
   *
   * @param tested the term last compared with null or zero, which is often done again for the twin
   */
  private record Branch(
      AbstractInsnNode start, Frame<BasicValue> frame, String tested, boolean wasZero) {}

  private final Class<?> type;
  private final MethodNode method;
  private final int depth;
  private final Deque<Branch> pending = new ArrayDeque<>();
  private final Set<String> seen = new HashSet<>();

  /** The terms that are no plain values, so that one twin may hold a copy of the other's. */
  private final Set<String> objects = new HashSet<>();

  private Twins(Class<?> type, MethodNode method, int depth) {
    super(ASM9);
    this.type = type;
    this.method = method;
    this.depth = depth;
  }

  static boolean mayDiffer(Class<?> type) {
    return MAY_DIFFER.get(type);
  }

  private static boolean decide(Class<?> type) {
    try {
      return mayReturnFalse(type, type, Reach.EQUALS, List.of(SELF, SELF), 0);
    } catch (AnalyzerException | IndexOutOfBoundsException unusualCode) {
      return true;
    }
  }

  /** Follows the method that a class has from {@code start} or a superclass of that. */
  private static boolean mayReturnFalse(
      Class<?> type, Class<?> start, String signature, List<String> operands, int depth)
      throws AnalyzerException {
    Class<?> owner = start;
    while (owner != null && Provenance.of(owner) == Provenance.APPLICATION) {
      MethodNode method = ClassCode.of(owner).body(signature);
      if (method != null) {
        return depth == DEEPEST || new Twins(type, method, depth).mayReturnFalse(operands);
      }
      owner = owner.getSuperclass();
    }
    return owner == Object.class && signature.equals(Reach.EQUALS);
  }

  private boolean mayReturnFalse(List<String> operands) throws AnalyzerException {
    Frame<BasicValue> first = new Frame<>(method.maxLocals, method.maxStack);
    for (int i = 0; i < method.maxLocals; i++) {
      first.setLocal(
          i, new Term(Type.getType(Object.class), i < operands.size() ? operands.get(i) : ""));
    }
    first.setReturn(BasicValue.INT_VALUE);
    pending.add(new Branch(method.instructions.getFirst(), first, "", false));
    while (!pending.isEmpty()) {
      if (seen.size() > MOST_BRANCHES || endsInFalse(pending.remove())) {
        return true;
      }
    }
    return false;
  }

  private boolean endsInFalse(Branch branch) throws AnalyzerException {
    Frame<BasicValue> frame = new Frame<>(branch.frame);
    for (AbstractInsnNode at = branch.start; at != null; at = at.getNext()) {
      int opcode = at.getOpcode();
      String top = textAt(frame, 0);
      String below = textAt(frame, 1);
      if (opcode == IRETURN || opcode == ATHROW) {
        return opcode == IRETURN && !top.equals(TRUE);
      } else if (opcode >= 0) {
        frame.execute(at, this);
      }
      if (at instanceof JumpInsnNode jump) {
        fork(jump, frame, below, top, branch);
        return false;
      } else if (at instanceof TableSwitchInsnNode table) {
        goToEach(table.labels, table.dflt, frame);
        return false;
      } else if (at instanceof LookupSwitchInsnNode lookup) {
        goToEach(lookup.labels, lookup.dflt, frame);
        return false;
      }
    }
    return true;
  }

  private void fork(
      JumpInsnNode jump, Frame<BasicValue> frame, String below, String top, Branch from) {
    int opcode = jump.getOpcode();
    boolean jumpsIfAlike =
        switch (opcode) {
          case IFNULL, IFEQ, IFGE, IFLE, IF_ICMPEQ, IF_ICMPGE, IF_ICMPLE, IF_ACMPEQ -> true;
          default -> false;
        };
    AbstractInsnNode ifAlike = jumpsIfAlike ? jump.label : jump.getNext();
    AbstractInsnNode otherwise = jumpsIfAlike ? jump.getNext() : jump.label;
    boolean binary = opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE;
    if (opcode == GOTO) {
      goTo(jump.label, frame, from.tested, from.wasZero);
    } else if (binary && below.equals(top) && objects.contains(top)) {
      goTo(ifAlike, frame, from.tested, from.wasZero);
      goTo(otherwise, frame, top, false);
    } else if (binary ? below.equals(top) : top.matches("0|1|self") || top.equals(from.tested)) {
      boolean alike =
          binary
              ? !top.equals(SELF)
              : top.equals(FALSE) || (top.equals(from.tested) && from.wasZero);
      goTo(alike ? ifAlike : otherwise, frame, from.tested, from.wasZero);
    } else {
      String tested = binary || (opcode >= IFLT && opcode <= IFLE) ? "" : top;
      goTo(ifAlike, frame, tested, true);
      goTo(otherwise, frame, tested, false);
    }
  }

  private void goToEach(List<LabelNode> labels, LabelNode other, Frame<BasicValue> frame) {
    labels.forEach(label -> goTo(label, frame, "", false));
    goTo(other, frame, "", false);
  }

  private void goTo(AbstractInsnNode next, Frame<BasicValue> frame, String tested, boolean zero) {
    if (seen.add(method.instructions.indexOf(next) + " " + frame + tested + zero)) {
      pending.add(new Branch(next, frame, tested, zero));
    }
  }

  private static String textAt(Frame<BasicValue> frame, int depth) {
    return depth < frame.getStackSize()
        ? textOf(frame.getStack(frame.getStackSize() - 1 - depth))
        : "";
  }

  private static String textOf(BasicValue value) {
    return value instanceof Term term ? term.text : "";
  }

  @Override
  public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    int opcode = instruction.getOpcode();
    return term(
        super.newOperation(instruction),
        opcode == ICONST_0 ? FALSE : opcode == ICONST_1 ? TRUE : nameOf(instruction));
  }

  @Override
  public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
      throws AnalyzerException {
    String text = textOf(value);
    if (instruction instanceof FieldInsnNode field) {
      noteType(nameOf(field) + text, Type.getType(field.desc));
    }
    return term(
        super.unaryOperation(instruction, value),
        switch (instruction.getOpcode()) {
          case CHECKCAST -> text;
          case IINC -> nameOf(instruction);
          case INSTANCEOF -> text.equals(SELF) ? TRUE : nameOf(instruction) + text;
          default -> nameOf(instruction) + text;
        });
  }

  @Override
  public BasicValue binaryOperation(
      AbstractInsnNode instruction, BasicValue first, BasicValue second) throws AnalyzerException {
    int opcode = instruction.getOpcode();
    // Two floating numbers that are alike may be NaN, and then compare as different.
    boolean alike = textOf(first).equals(textOf(second));
    return term(
        super.binaryOperation(instruction, first, second),
        alike && opcode == LCMP
            ? FALSE
            : alike && opcode == IAND ? textOf(first) : nameOf(instruction) + first + second);
  }

  /** A method that gets two values that are alike is taken to compare them, and to say so. */
  @Override
  public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
      throws AnalyzerException {
    List<String> texts = values.stream().map(Twins::textOf).toList();
    if (instruction instanceof MethodInsnNode call) {
      BasicValue field = fieldGivenBy(call, values);
      if (field != null) {
        return field;
      }
    }
    String text = nameOf(instruction) + texts;
    List<String> parts = texts.stream().filter(part -> part.contains(SELF)).toList();
    if (parts.stream().distinct().count() < parts.size()) {
      text = instruction instanceof MethodInsnNode call && givesZero(call, texts) ? FALSE : TRUE;
    } else if (texts.equals(List.of(TRUE))) {
      // The verdict of a builder that has compared them.
      text = TRUE;
    } else if (instruction instanceof MethodInsnNode call) {
      noteType(text, Type.getReturnType(call.desc));
    }
    return term(super.naryOperation(instruction, values), text);
  }

  /** AutoValue compares a field of one twin with the accessor of the other. */
  private @Nullable BasicValue fieldGivenBy(MethodInsnNode call, List<? extends BasicValue> values)
      throws AnalyzerException {
    if (Accessors.isHook(call) && call.name.equals("read")) {
      return values.get(1);
    }
    FieldInsnNode field =
        values.size() == 1
                && textOf(values.get(0)).equals(SELF)
                && call.getOpcode() != INVOKESTATIC
                && call.getOpcode() != INVOKESPECIAL
            ? Accessors.fieldOf(type, call.name + call.desc)
            : null;
    return field == null ? null : unaryOperation(field, values.get(0));
  }

  private void noteType(String term, Type declared) {
    if (term.contains(SELF) && !Types.isPlain(Types.load(declared, type))) {
      objects.add(term);
    }
  }

  private boolean givesZero(MethodInsnNode call, List<String> operands) throws AnalyzerException {
    if (!call.desc.endsWith(")Z")) {
      return true;
    }
    Class<?> start = call.getOpcode() == INVOKEVIRTUAL ? type : Types.load(call.owner, type);
    return Collections.frequency(operands, SELF) > 1
        && mayReturnFalse(type, start, call.name + call.desc, operands, depth + 1);
  }

  private String nameOf(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field) {
      return field.name + " of ";
    } else if (instruction instanceof MethodInsnNode call) {
      return call.name + call.desc;
    } else if (instruction instanceof LdcInsnNode literal) {
      return "literal " + literal.cst;
    } else if (instruction instanceof IntInsnNode number) {
      return "number " + number.operand;
    }
    return instruction.getType() == AbstractInsnNode.INSN
        ? "op" + instruction.getOpcode()
        : "at" + method.instructions.indexOf(instruction);
  }

  @SuppressWarnings("NullAway") // ASM has null for "no value", and takes it back.
  private static BasicValue term(@Nullable BasicValue basic, String text) throws AnalyzerException {
    if (text.length() > LONGEST_TERM) {
      throw new AnalyzerException(null, "A loop builds ever longer terms");
    }
    return basic == null ? null : new Term(basic.getType(), text);
  }
}
