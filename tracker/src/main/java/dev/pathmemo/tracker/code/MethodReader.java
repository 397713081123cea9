package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.LdcInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.asm.tree.TypeInsnNode;
import dev.pathmemo.tracker.asm.tree.analysis.Analyzer;
import dev.pathmemo.tracker.asm.tree.analysis.AnalyzerException;
import dev.pathmemo.tracker.asm.tree.analysis.BasicValue;
import dev.pathmemo.tracker.asm.tree.analysis.Frame;
import dev.pathmemo.tracker.code.Use.What;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the {@link Effects} of one method. */
final class MethodReader implements Opcodes {
  private final Class<?> context;
  private final Effects effects;
  private final Map<Object, Effects> lambdas = new HashMap<>();

  /** An {@code equals} may test its argument: the hooks and stand-ins allow for that. */
  private final boolean isEquals;

  private MethodReader(Class<?> context, MethodNode method) {
    this.context = context;
    this.effects = new Effects(context.getName() + "." + method.name);
    this.isEquals = (method.name + method.desc).equals(Reach.EQUALS);
  }

  static Effects read(MethodNode method, Class<?> context, List<Operand> arguments) {
    MethodReader reader = new MethodReader(context, method);
    Frame<BasicValue>[] frames;
    try {
      OperandFlow flow = new OperandFlow(context, method, arguments);
      frames = new Analyzer<>(flow).analyze(Type.getInternalName(context), method);
      if (flow.mixesElements || flow.fillsWhatConstantsMake) {
        frames = new Analyzer<>(flow).analyze(Type.getInternalName(context), method);
      }
    } catch (AnalyzerException e) {
      return Effects.UNREADABLE;
    }
    for (int i = 0; i < frames.length; i++) {
      if (frames[i] != null) {
        reader.note(method.instructions.get(i), frames[i]);
      }
    }
    reader.effects.lambdas.addAll(reader.lambdas.values());
    return reader.effects;
  }

  /** Notes what a call does, and that it is made. */
  static void noteCall(MethodInsnNode instruction, Invocation call, Effects effects) {
    Provenance provenance = Provenance.of(call.owner());
    effects.addInHand(call.returned());
    call.arguments().forEach(argument -> effects.addInHand(argument.type));
    Invocation ofLibrary = provenance == Provenance.APPLICATION ? call.inherited() : call;
    if (ofLibrary != null) {
      noteLibraryCall(ofLibrary, effects);
    } else if (call.name().matches("equals|hashCode|toString")) {
      call.operands()
          .forEach(
              operand ->
                  effects.add(
                      call.name().equals("toString") ? What.PRINT : What.EQUALITY, operand));
    }
    // The library's interfaces are taken to be called on every class that implements them.
    if (provenance == Provenance.APPLICATION
        && (call.hasState() || !Types.isPlain(call.returned()))) {
      boolean virtual =
          instruction.getOpcode() == INVOKEVIRTUAL || instruction.getOpcode() == INVOKEINTERFACE;
      Effects.Call made =
          new Effects.Call(
              call.owner(),
              call.name() + instruction.desc,
              virtual,
              call.hasState(),
              narrowed(instruction, call));
      effects.calls.add(made);
      if (virtual && call.hasState() && call.subject().comesFromConstant()) {
        effects.callsOnConstants.add(made);
      }
      if (virtual
          && call.subject().mayBeState()
          && !Modifier.isFinal(call.owner().getModifiers())
          && call.arguments().stream().anyMatch(Operand::mayHoldState)) {
        effects.uses.add(Use.of(What.OVERRIDABLE_CALL, call.owner()));
      }
      if (virtual && isOpen(call)) {
        effects.uses.add(
            Use.of(
                What.OPEN_CALL,
                call.subject().source instanceof Class<?> service ? service : Object.class));
      }
    }
  }

  private static void noteLibraryCall(Invocation call, Effects effects) {
    Provenance provenance = Provenance.of(call.owner());
    if (provenance == Provenance.REFLECTIVE && !Library.isCollection(call.owner())) {
      call.arguments().forEach(effects::addReflection);
      Serializers.noteSharing(call, effects);
    } else if (provenance != Provenance.PATHMEMO) {
      LibraryCalls.note(call, effects);
    }
  }

  private static boolean isOpen(Invocation call) {
    return Modifier.isAbstract(call.owner().getModifiers())
        && (call.subject().source == null || call.subject().source instanceof Class<?>)
        && (Types.isFunction(call.returned())
            || call.arguments().stream().anyMatch(Operand::mayHoldState));
  }

  /**
   * A generic helper, such as one that writes any object as JSON, is read anew for what it is
   * given.
   */
  private static List<Operand> narrowed(MethodInsnNode instruction, Invocation call) {
    Type[] parameters = Type.getArgumentTypes(instruction.desc);
    List<Operand> known = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      boolean generic = parameters[i].equals(Type.getType(Object.class));
      known.add(generic ? call.arguments().get(i).passedOn() : Operand.UNKNOWN);
    }
    return known.stream().allMatch(Operand.UNKNOWN::equals) ? List.of() : known;
  }

  private void note(AbstractInsnNode instruction, Frame<BasicValue> frame) {
    if (instruction instanceof MethodInsnNode call) {
      note(call, frame);
    } else if (instruction instanceof FieldInsnNode access) {
      note(access, frame);
    } else if (instruction instanceof TypeInsnNode typed) {
      note(typed, frame);
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      note(site, frame);
    } else if (instruction instanceof LdcInsnNode literal
        && literal.cst instanceof Type type
        && type.getSort() != Type.METHOD) {
      effects.uses.add(Use.of(What.CLASS_LITERAL, Object.class, Types.load(type, context)));
      effects.addInHand(Types.load(type, context));
    } else if (instruction.getOpcode() == IF_ACMPEQ || instruction.getOpcode() == IF_ACMPNE) {
      noteIdentity(top(frame, 0), top(frame, 1));
    } else if (instruction.getOpcode() == AASTORE) {
      effects.add(What.STORE, top(frame, 0));
      effects.addDeposit(top(frame, 2), top(frame, 0));
    }
  }

  private void note(MethodInsnNode instruction, Frame<BasicValue> frame) {
    int count =
        Type.getArgumentCount(instruction.desc) + (instruction.getOpcode() == INVOKESTATIC ? 0 : 1);
    Invocation call = Invocation.of(instruction, operands(frame, count), context);
    if (call.isOurs("Tracking") && call.name().equals("ignoringReads")) {
      lambdas.remove(call.subject().source);
    }
    // Older compilers check for null by calling getClass.
    if (!call.name().equals("getClass")
        || !(isEquals || instruction.getNext().getOpcode() == POP)) {
      noteCall(instruction, call, effects);
    }
  }

  private void note(FieldInsnNode access, Frame<BasicValue> frame) {
    Class<?> type = Types.load(Type.getType(access.desc), context);
    effects.addInHand(type);
    Field field =
        type.isPrimitive() ? null : Types.field(Types.load(access.owner, context), access.name);
    if (field == null) {
      return;
    }
    if (access.getOpcode() == GETFIELD || access.getOpcode() == GETSTATIC) {
      if (!Types.isPlain(type) || type == Class.class) {
        effects.fields.add(field);
      }
      if (access.getOpcode() == GETFIELD && Types.isFunction(type) && isOfValueObject(field)) {
        effects.add(What.OPEN_CALL);
      }
      return;
    }
    effects.add(What.STORE, top(frame, 0));
    int modifiers = field.getModifiers();
    if (!Modifier.isFinal(modifiers) && !Modifier.isTransient(modifiers)) {
      effects.addDeposit(
          access.getOpcode() == PUTFIELD ? top(frame, 1) : Operand.UNKNOWN, top(frame, 0));
    }
    if (top(frame, 0).mayBeState()
        && !Modifier.isTransient(modifiers)
        && (Modifier.isVolatile(modifiers) || Modifier.isStatic(modifiers))) {
      effects.add(What.PUBLICATION);
    }
  }

  private static boolean isOfValueObject(Field field) {
    Fields fields = Fields.of(field.getDeclaringClass());
    return fields != null && fields.belongToValueObject();
  }

  private void note(TypeInsnNode instruction, Frame<BasicValue> frame) {
    Class<?> type = Types.load(instruction.desc, context);
    if (instruction.getOpcode() == CHECKCAST) {
      effects.casts.add(type);
      effects.addInHand(type);
      if (Types.isFunction(type)) {
        effects.add(What.OPEN_CALL);
      }
      if (Holdings.UNLISTED.equals(top(frame, 0).source) && Holdings.takesState(type)) {
        effects.add(What.HIDDEN_CODE);
      }
    }
    if (instruction.getOpcode() == NEW) {
      effects.created.add(type);
    } else if (instruction.getOpcode() == ANEWARRAY) {
      effects.addInHand(type.arrayType());
    } else if (!isEquals || type != context) {
      effects.addClassTest(top(frame, 0), type);
    }
  }

  private void note(InvokeDynamicInsnNode site, Frame<BasicValue> frame) {
    List<Operand> operands = operands(frame, Type.getArgumentCount(site.desc));
    if (LambdaSite.isOne(site)) {
      lambdas.put(site, LambdaSite.effectsOf(site, context));
      return;
    }
    switch (site.bsm.getOwner()) {
      case "java/lang/invoke/StringConcatFactory" -> {
        operands.forEach(o -> effects.addToContent(What.PRINT, o));
        LibraryCalls.noteText(operands, effects);
      }
      case "java/lang/runtime/SwitchBootstraps" -> {
        for (Object label : site.bsmArgs) {
          if (label instanceof Type type) {
            effects.addClassTest(operands.get(0), Types.load(type, context));
          }
        }
      }
      case "java/lang/runtime/ObjectMethods" -> {}
      // A dynamic language, which may call anything on these.
      default -> operands.forEach(operand -> effects.add(What.ANYTHING, operand));
    }
  }

  private void noteIdentity(Operand first, Operand second) {
    Operand part = first.mayBeState() ? first : second;
    Operand other = first.mayBeState() ? second : first;
    boolean shortcut =
        isEquals && (OperandFlow.THIS.equals(part.source) || OperandFlow.THIS.equals(other.source));
    if (part.mayBeState() && other.origin != Operand.Origin.PLAIN && !shortcut) {
      Field constant =
          other.source instanceof Field field && Modifier.isFinal(field.getModifiers())
              ? field
              : null;
      effects.uses.add(new Use(What.IDENTITY, part.type, other.type, constant));
    }
  }

  private static List<Operand> operands(Frame<BasicValue> frame, int count) {
    return IntStream.range(0, count).mapToObj(i -> top(frame, count - 1 - i)).toList();
  }

  private static Operand top(Frame<BasicValue> frame, int depth) {
    return Operand.from(frame.getStack(frame.getStackSize() - 1 - depth));
  }
}
