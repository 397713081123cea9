package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.LdcInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.asm.tree.MultiANewArrayInsnNode;
import dev.pathmemo.tracker.asm.tree.TryCatchBlockNode;
import dev.pathmemo.tracker.asm.tree.TypeInsnNode;
import dev.pathmemo.tracker.asm.tree.analysis.AnalyzerException;
import dev.pathmemo.tracker.asm.tree.analysis.BasicInterpreter;
import dev.pathmemo.tracker.asm.tree.analysis.BasicValue;
import dev.pathmemo.tracker.asm.tree.analysis.Frame;
import dev.pathmemo.tracker.code.Operand.Origin;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Operand} that each instruction of a class's method gives. */
final class OperandFlow extends BasicInterpreter {
  static final String THIS = "this";

  private final Class<?> context;

  /** What a caller knows of the arguments, by their local variables. */
  private final Map<Integer, Operand> known = new HashMap<>();

  /** Once set, a collection that the method has made may hold anything. */
  boolean mixesElements;

  /** Once set, what a call on a constant returns may come to hold state. */
  boolean fillsWhatConstantsMake;

  OperandFlow(Class<?> context, MethodNode method, List<Operand> arguments) {
    super(ASM9);
    this.context = context;
    Type[] parameters = Type.getArgumentTypes(method.desc);
    int local = Modifier.isStatic(method.access) ? 0 : 1;
    for (int i = 0; i < arguments.size(); local += parameters[i++].getSize()) {
      if (!arguments.get(i).equals(Operand.UNKNOWN)) {
        known.put(local, arguments.get(i));
      }
    }
  }

  @Override
  public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
    BasicValue value = known.containsKey(local) ? known.get(local) : typed(type, Origin.STATE);
    return isInstanceMethod && local == 0 ? Operand.from(value).readFrom(THIS) : value;
  }

  @Override
  public BasicValue newExceptionValue(TryCatchBlockNode block, Frame<BasicValue> frame, Type type) {
    return typed(type, Origin.BUILT);
  }

  @Override
  public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    if (instruction instanceof FieldInsnNode read) {
      BasicValue value = typed(Type.getType(read.desc), Origin.CONSTANT);
      Field field =
          value instanceof Operand ? Types.field(Types.load(read.owner, context), read.name) : null;
      return field == null ? value : Operand.from(value).readFrom(field);
    }
    if (instruction instanceof TypeInsnNode creation) {
      Class<?> type = Types.load(creation.desc, context);
      return Operand.of(
          type, Provenance.of(type) == Provenance.REFLECTIVE ? Origin.CONSTANT : Origin.BUILT);
    }
    if (instruction instanceof LdcInsnNode literal && literal.cst instanceof String) {
      return Operand.of(String.class, Origin.PLAIN);
    }
    if (instruction instanceof LdcInsnNode literal && literal.cst instanceof Type) {
      return Operand.of(Class.class, Origin.PLAIN);
    }
    return plain(super.newOperation(instruction));
  }

  @Override
  public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
      throws AnalyzerException {
    return switch (instruction.getOpcode()) {
      case GETFIELD -> field((FieldInsnNode) instruction, value);
      case CHECKCAST ->
          Operand.from(value).castTo(Types.load(((TypeInsnNode) instruction).desc, context));
      // An empty array, as javac makes for a call with no variable arguments, can hold nothing.
      case ANEWARRAY ->
          Operand.of(
              Types.load(((TypeInsnNode) instruction).desc, context).arrayType(),
              instruction.getPrevious().getOpcode() == ICONST_0 ? Origin.CONSTANT : Origin.BUILT);
      default -> plain(super.unaryOperation(instruction, value));
    };
  }

  @Override
  public BasicValue binaryOperation(
      AbstractInsnNode instruction, BasicValue first, BasicValue second) throws AnalyzerException {
    if (instruction.getOpcode() == PUTFIELD) {
      noteTogether(List.of(first, second));
    }
    if (instruction.getOpcode() != AALOAD) {
      return super.binaryOperation(instruction, first, second);
    }
    Class<?> array = Operand.from(first).type;
    return Operand.of(array.isArray() ? array.getComponentType() : Object.class, inside(first));
  }

  @Override
  public BasicValue ternaryOperation(
      AbstractInsnNode instruction, BasicValue array, BasicValue index, BasicValue value)
      throws AnalyzerException {
    noteTogether(List.of(array, value));
    return super.ternaryOperation(instruction, array, index, value);
  }

  @Override
  public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
      throws AnalyzerException {
    BasicValue basic = super.naryOperation(instruction, values);
    Invocation call =
        instruction instanceof MethodInsnNode named ? Invocation.of(named, values, context) : null;
    if (instruction instanceof InvokeDynamicInsnNode site && LambdaSite.isOne(site)) {
      fillsWhatConstantsMake |=
          values.stream().map(Operand::from).anyMatch(OperandFlow::isFromConstant);
    } else if (call != null && Provenance.of(call.owner()) != Provenance.REFLECTIVE) {
      noteTogether(values);
    }
    mixesElements |=
        call != null
            ? ElementTypes.mayMix(call)
            // A lambda that captures it may add anything.
            : instruction instanceof InvokeDynamicInsnNode site
                && LambdaSite.isOne(site)
                && values.stream().map(Operand::from).anyMatch(ElementTypes::isCollected);
    if (basic == null || !basic.isReference()) {
      return basic;
    }
    if (call != null) {
      Operand result = resultOf(call);
      return mixesElements && result.origin == Origin.BUILT
          ? result.yielding(Object.class)
          : result;
    }
    if (instruction instanceof InvokeDynamicInsnNode site) {
      Operand made = Operand.from(typed(Type.getReturnType(site.desc), Origin.BUILT));
      return LambdaSite.isOne(site)
          ? made.readFrom(site)
              .yielding(Types.load(LambdaSite.typeOf(site).getReturnType(), context))
          : made;
    }
    return typed(Type.getType(((MultiANewArrayInsnNode) instruction).desc), Origin.BUILT);
  }

  @Override
  public BasicValue merge(BasicValue first, BasicValue second) {
    if (first instanceof Operand a && second instanceof Operand b) {
      return a.join(b);
    }
    return first instanceof Operand || second instanceof Operand
        ? BasicValue.UNINITIALIZED_VALUE
        : super.merge(first, second);
  }

  /** One operand of an instruction may be put into another. */
  private void noteTogether(List<? extends BasicValue> values) {
    fillsWhatConstantsMake |=
        values.stream().map(Operand::from).anyMatch(OperandFlow::isFromConstant)
            && values.stream().map(Operand::from).anyMatch(Operand::mayHoldState);
  }

  /** The value of a static field itself is a variable of the program's, and no new object. */
  private static boolean isFromConstant(Operand operand) {
    return operand.origin == Origin.CONSTANT && !(operand.source instanceof Field);
  }

  private Operand resultOf(Invocation call) {
    List<Operand> arguments = call.arguments();
    if (call.isOurs("Hooks")) {
      return arguments.get(Math.min(1, arguments.size() - 1));
    }
    if (call.isOurs("Tracking")) {
      // It is an original, but a part of it that the function also reads may give stand-ins.
      return Operand.of(
          call.subject().type, call.name().equals("whole") ? Origin.BUILT : Origin.CONSTANT);
    }
    Provenance provenance = Provenance.of(call.owner());
    Origin withoutState =
        provenance == Provenance.REFLECTIVE
            // A tree's node may give back the very object that was put into it.
            ? (call.returned() == Object.class ? Origin.STATE : Origin.CONSTANT)
            : call.receiver() == null
                ? Origin.BUILT
                : fillsWhatConstantsMake ? Origin.FILLED : Origin.CONSTANT;
    Operand result = Operand.of(call.returned(), call.hasState() ? Origin.STATE : withoutState);
    if (provenance == Provenance.APPLICATION
        && arguments.isEmpty()
        && Iterable.class.isAssignableFrom(result.type)) {
      return result.yielding(Types.elementsOfGetter(call.owner(), call.name()));
    }
    if (provenance != Provenance.APPLICATION && Holdings.givesUnlisted(call)) {
      return result.readFrom(Holdings.UNLISTED);
    }
    return provenance == Provenance.LIBRARY ? ElementTypes.follow(call, result) : result;
  }

  /**
   * What an object that is no value holds, such as a service, has that object's class as source.
   */
  private BasicValue field(FieldInsnNode read, BasicValue holder) {
    BasicValue value = typed(Type.getType(read.desc), inside(holder));
    Fields fields = THIS.equals(Operand.from(holder).source) ? Fields.of(context) : null;
    return value instanceof Operand part && fields != null && !fields.belongToValueObject()
        ? part.readFrom(context)
        : value;
  }

  private static Origin inside(BasicValue holder) {
    return Operand.from(holder).mayHoldState() ? Origin.STATE : Origin.CONSTANT;
  }

  private BasicValue typed(Type type, Origin origin) {
    return type.getSort() < Type.ARRAY
        ? newValue(type)
        : Operand.of(Types.load(type, context), origin);
  }

  @SuppressWarnings("NullAway") // ASM has null for "no value", and takes it back.
  private static BasicValue plain(@Nullable BasicValue value) {
    return value != null && value.isReference() ? Operand.NULL : value;
  }
}
