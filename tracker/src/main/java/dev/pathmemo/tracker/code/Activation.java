package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.FieldInsnNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.LdcInsnNode;
import dev.pathmemo.tracker.asm.tree.MethodInsnNode;
import dev.pathmemo.tracker.asm.tree.MultiANewArrayInsnNode;
import dev.pathmemo.tracker.asm.tree.TypeInsnNode;
import dev.pathmemo.tracker.bytecode.Body;
import dev.pathmemo.tracker.bytecode.Body.Step;
import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Solver.Cell;
import dev.pathmemo.tracker.code.Typed.Origin;
import dev.pathmemo.tracker.code.Value.Deferred;
import dev.pathmemo.tracker.code.Value.Literal;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.weaving.LambdaMarks;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One method as it runs for one receiver or one caller: what each instruction does to values. */
final class Activation implements Opcodes {
  final Verifier verifier;
  final Body body;
  final Object context;

  /** The call by which the application has entered this library's code, if it is a library's. */
  final @Nullable Call entry;

  final Cell result;

  private final Heap heap;
  private final Map<Integer, Cell> places = new HashMap<>();

  Activation(Verifier verifier, Body body, Object context, @Nullable Call entry) {
    this.verifier = verifier;
    this.heap = verifier.heap;
    this.body = body;
    this.context = context;
    this.entry = entry;
    this.result = verifier.solver.newCell();
    for (Step step : body.steps()) {
      List<Cell> operands = step.operands.stream().map(this::merge).toList();
      verifier.solver.start(taskFor(step, new Site(this, step), operands, at(step.place)));
    }
  }

  Cell at(int place) {
    return places.computeIfAbsent(place, unused -> verifier.solver.newCell());
  }

  private Class<?> load(String internalName) {
    return Types.load(internalName, body.owner());
  }

  private Cell merge(List<Integer> from) {
    if (from.size() == 1) {
      return at(from.get(0));
    }
    Cell merged = verifier.solver.newCell();
    from.forEach(place -> at(place).flowTo(merged));
    return merged;
  }

  private Runnable taskFor(Step step, Site site, List<Cell> in, Cell out) {
    AbstractInsnNode instruction = step.instruction;
    if (instruction instanceof MethodInsnNode call) {
      return call(call, site, in, out);
    } else if (instruction instanceof FieldInsnNode access) {
      return access(access, site, in, out);
    } else if (instruction instanceof TypeInsnNode typed) {
      return typed(step, load(typed.desc), site, in, out);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return dynamic(dynamic, site, in, out);
    } else if (instruction instanceof LdcInsnNode literal) {
      return () -> out.addAll(literal(literal.cst));
    } else if (instruction instanceof MultiANewArrayInsnNode array) {
      return () -> out.add(heap.newArray(load(array.desc), array.dims, site));
    }
    return switch (instruction.getOpcode()) {
      case AALOAD -> () -> out.addAll(heap.elementsOf(in.get(0).get(), site));
      case AASTORE -> () -> heap.storeElements(in.get(0).get(), in.get(2).get(), site);
      case ARETURN -> () -> in.get(0).flowTo(result);
      case ATHROW -> () -> site.escape(in.get(0).get(), "thrown");
      default -> identity(step, site, in);
    };
  }

  /** The hook in a woven {@code equals} sees whether it is given the same instance. */
  private Runnable identity(Step step, Site site, List<Cell> in) {
    return isOnSidesOfEquals(step)
        ? () -> {}
        : () -> verifier.identities.compare(in.get(0).get(), in.get(1).get(), site);
  }

  /** Whether a step of an {@code equals} takes nothing but the receiver and the argument. */
  private boolean isOnSidesOfEquals(Step step) {
    return body.signature().equals(Members.EQUALS)
        && List.of(List.of(0), List.of(1)).containsAll(step.operands);
  }

  private List<Value> literal(Object constant) {
    if (constant instanceof Type type && type.getSort() != Type.METHOD) {
      return List.of(new Literal(load(type.getInternalName())));
    }
    return constant instanceof String text
        ? List.of(new Literal(text.intern()))
        : constant instanceof Number ? List.of() : List.of(Typed.UNKNOWN);
  }

  private Runnable call(MethodInsnNode call, Site site, List<Cell> in, Cell out) {
    String owner = call.owner.replace('/', '.');
    if (owner.equals(Access.PREFIX + "tracker.hook.Hooks")) {
      // A hook returns the field's value, if it returns anything.
      return () -> in.get(Math.min(1, in.size() - 1)).flowTo(out);
    }
    if (owner.equals(Access.PREFIX + "tracker.Tracking")) {
      // By their contract, what is read of an untracked object does not affect the result.
      Origin origin = call.name.equals("whole") ? Origin.ORIGINAL : Origin.UNKNOWN;
      return () -> in.get(0).get().forEach(v -> out.add(v instanceof Typed t ? t.as(origin) : v));
    }
    if (call.name.equals("getClass") && call.desc.equals("()Ljava/lang/Class;")) {
      // Older compilers check for null in this way. No stand-in has the class that equals wants.
      boolean shows =
          !isOnSidesOfEquals(site.step)
              && (call.getNext() == null || call.getNext().getOpcode() != POP);
      return () -> {
        verifier.identities.showClass(shows ? in.get(0).get() : List.of());
        out.add(Typed.unknown(Class.class));
      };
    }
    Class<?> type = load(call.owner);
    if (type.isArray() && call.name.equals("clone")) {
      return () -> in.get(0).flowTo(out);
    }
    return new Call(site, call.getOpcode(), type, call.name + call.desc, in, out)::evaluate;
  }

  private Runnable access(FieldInsnNode access, Site site, List<Cell> in, Cell out) {
    Class<?> owner = load(access.owner);
    Field field = Types.field(owner, access.name);
    if (field == null) {
      return () -> escapeAll(site, in, out, "given to " + owner.getName());
    }
    if (access.getOpcode() == GETFIELD) {
      verifier.noteShared(in.get(0));
    }
    Deferred later = new Deferred(field.getType(), verifier.solver);
    return switch (access.getOpcode()) {
      case GETSTATIC -> () -> out.addAll(heap.loadStatic(field, later, site));
      case PUTSTATIC -> () -> heap.storeStatic(field, in.get(0).get(), site);
      case GETFIELD -> () -> out.addAll(heap.load(in.get(0).get(), field, later, site));
      default -> () -> heap.store(in.get(0).get(), field, in.get(1).get(), site);
    };
  }

  private Runnable typed(Step step, Class<?> type, Site site, List<Cell> in, Cell out) {
    return switch (step.instruction.getOpcode()) {
      case NEW -> {
        // The application's constructor is read anyway.
        Deferred later = new Deferred(type, verifier.solver);
        boolean isOwn = verifier.isOwn(type);
        yield () -> out.add(isOwn || later.demand.isRaised() ? heap.newObject(type, site) : later);
      }
      case ANEWARRAY -> () -> out.add(heap.newArray(type.arrayType(), 1, site));
      case NOP -> () -> caught(step, type, out);
      default -> () -> in.get(0).forEach(value -> test(List.of(value), step, type, out));
    };
  }

  private void test(List<Value> values, Step step, Class<?> type, Cell out) {
    if (!isOnSidesOfEquals(step) || type != body.owner()) {
      verifier.identities.testClass(values, type);
    }
    if (step.instruction.getOpcode() == CHECKCAST) {
      out.addAll(Value.cast(values, type));
    }
  }

  /** What the JDK throws may name a stand-in's class, or word a bad index in another way. */
  private void caught(Step handler, Class<?> type, Cell out) {
    out.add(Typed.unknown(type));
    verifier.findings.catchesBadIndex |= type.isAssignableFrom(IndexOutOfBoundsException.class);
    boolean isLookedAt =
        body.steps().stream()
            .filter(step -> step.instruction.getOpcode() != ATHROW)
            .anyMatch(step -> step.operands.stream().anyMatch(o -> o.contains(handler.place)));
    if (isLookedAt && Access.isJdk(type) && Types.areRelated(type, RuntimeException.class)) {
      verifier.identities.showClass(List.of(Typed.ANY_STATE));
    }
  }

  private Runnable dynamic(InvokeDynamicInsnNode dynamic, Site site, List<Cell> in, Cell out) {
    if (LambdaMarks.isLambda(dynamic)) {
      return () -> out.add(heap.newClosure(site.step.lambda(body, dynamic), in, site));
    }
    if (Body.isOfRecord(dynamic)) {
      return () -> ofRecord(dynamic.name, site, in, out);
    }
    return switch (dynamic.bsm.getOwner()) {
      case "java/lang/invoke/StringConcatFactory" ->
          () -> {
            in.forEach(operand -> site.methods().print(operand.get()));
            out.add(Typed.unknown(String.class));
          };
      case "java/lang/runtime/SwitchBootstraps" ->
          () -> {
            for (Object label : dynamic.bsmArgs) {
              if (label instanceof Type type) {
                verifier.identities.testClass(in.get(0).get(), load(type.getInternalName()));
              }
            }
          };
      default -> () -> escapeAll(site, in, out, "passed to the dynamic call " + dynamic.name);
    };
  }

  /** A record's generated methods apply themselves to each component. */
  private void ofRecord(String method, Site site, List<Cell> in, Cell out) {
    for (Field field : Fields.declaredBy(body.owner())) {
      List<Value> parts = heap.loadNow(Value.cast(Solver.valuesOf(in), body.owner()), field, site);
      switch (method) {
        case "equals" -> site.methods(field).equate(parts);
        case "hashCode" -> site.methods(field).hash(parts);
        default -> site.methods().print(parts);
      }
    }
    out.add(Typed.unknown(String.class));
  }

  private void escapeAll(Site site, List<Cell> in, Cell out, String how) {
    site.escape(Solver.valuesOf(in), how);
    out.add(Typed.UNKNOWN);
  }
}
