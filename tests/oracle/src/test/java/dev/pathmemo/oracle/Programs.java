package dev.pathmemo.oracle;

import dev.pathmemo.oracle.Program.Build;
import dev.pathmemo.oracle.Program.Call;
import dev.pathmemo.oracle.Program.Catch;
import dev.pathmemo.oracle.Program.Check;
import dev.pathmemo.oracle.Program.Child;
import dev.pathmemo.oracle.Program.Choice;
import dev.pathmemo.oracle.Program.Contains;
import dev.pathmemo.oracle.Program.Each;
import dev.pathmemo.oracle.Program.Equal;
import dev.pathmemo.oracle.Program.Input;
import dev.pathmemo.oracle.Program.Later;
import dev.pathmemo.oracle.Program.Measure;
import dev.pathmemo.oracle.Program.OnOtherThread;
import dev.pathmemo.oracle.Program.Paused;
import dev.pathmemo.oracle.Program.Special;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Generates programs. */
final class Programs {
  private final Random random;
  private final List<Form> forms;
  private final Repertoire repertoire;

  /** Whether the value of the step being made may reach a selector, as its input or its result. */
  private boolean crossesCall;

  Programs(Random random, List<Form> forms, Repertoire repertoire) {
    this.random = random;
    this.forms =
        forms.stream()
            .map(form -> repertoire.built().contains(form) ? form : Form.ARRAY_LIST)
            .toList();
    this.repertoire = repertoire;
  }

  /** A program made of the steps whose dependencies {@link ReadModel} knows exactly. */
  Program simple(int depth, int callees) {
    return step(depth, callees, false, false);
  }

  /**
   * Any program.
   *
   * @param onState whether its input is sure to be a part of the state, and not a built object
   */
  Program any(int depth, int callees, boolean onState) {
    crossesCall = !onState;
    return step(depth, callees, repertoire.level() != Repertoire.Level.SIMPLE, onState);
  }

  Program path() {
    Program path = new Input();
    for (int i = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
      path = new Child(path, random.nextInt(5) == 0 ? 2 : random.nextInt(2));
    }
    return path;
  }

  private Program step(int depth, int callees, boolean all, boolean onState) {
    Supplier<Program> next = () -> step(depth - 1, callees, all, onState);
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(all ? 23 : 10)) {
      case 0 -> path();
      case 1, 2 -> new Measure(path(), random.nextInt(2));
      case 3 -> new Choice(new Measure(path(), 0), next.get(), next.get());
      case 4, 5 ->
          new Each(
              path(),
              next.get(),
              random.nextInt(all ? Interpreter.LOOPS : Interpreter.PLAIN_LOOPS));
      case 6, 7 -> new Build(all ? anyForm() : Form.ARRAY_LIST, List.of(next.get(), next.get()));
      case 8, 9 -> callees == 0 ? next.get() : new Call(random.nextInt(callees), path());
      case 10 -> callees == 0 ? next.get() : new Call(random.nextInt(callees), argument(next));
      case 11 -> new Child(next.get(), random.nextInt(2));
      case 12 -> new Measure(next.get(), 0);
      // A built object that is compared with a proxy is a documented limit.
      case 13, 18, 19 -> onState ? comparison(callees) : next.get();
      case 14 ->
          new Contains(
              random.nextInt(3) == 0 ? new Child(new Input(), 0) : path(),
              random.nextBoolean() ? path() : new Build(anyForm(), List.of(path(), path())));
      case 15 -> new Special(random.nextBoolean() ? path() : next.get(), special(onState));
      case 16 -> new Catch(next.get());
      case 17 -> random.nextInt(3) == 0 ? new Check(next.get()) : next.get();
      // A selector that met a supplier would find the whole rig inside, and never forget its
      // classes.
      case 20 ->
          random.nextBoolean() && (repertoire.escapes() || !crossesCall)
              ? new Later(next.get())
              : next.get();
      // Not in a callee: the bystander could join a Memo.async call that is waiting for it.
      case 21 -> onState ? new Paused(next.get()) : next.get();
      default -> repertoire.escapes() ? handOff(next.get(), callees) : next.get();
    };
  }

  private Program argument(Supplier<Program> next) {
    boolean before = crossesCall;
    crossesCall = true;
    Program argument = next.get();
    crossesCall = before;
    return argument;
  }

  /**
   * Reads into the input here too, so that a lost read of the helper's is not covered by identity.
   */
  private Program handOff(Program body, int callees) {
    Program job =
        callees > 0 && random.nextInt(3) == 0
            ? new Call(random.nextInt(callees), new Input())
            : body;
    HandOff way = repertoire.handOffs().get(random.nextInt(repertoire.handOffs().size()));
    return new Build(
        Form.ARRAY_LIST, List.of(new Measure(new Input(), 0), new OnOtherThread(job, way)));
  }

  /** Compares two parts and reads into both, so that neither counts by identity. */
  private Program comparison(int callees) {
    Program left = new Child(random.nextBoolean() ? new Input() : path(), 0);
    Program right = new Child(random.nextBoolean() ? new Input() : path(), 1);
    Program first =
        callees > 0 && random.nextInt(4) == 0 ? new Call(Interpreter.PICKER, left) : left;
    Program compared = first == left ? right : new Child(right, 0);
    return new Build(
        Form.ARRAY_LIST,
        List.of(new Equal(first, compared), new Measure(left, 0), new Measure(compared, 0)));
  }

  /** A built array hashes as its identity, which differs from run to run. */
  private int special(boolean onState) {
    int variant = random.nextInt(Interpreter.SPECIALS);
    return variant == Interpreter.HASH && !onState ? 0 : variant;
  }

  private Form anyForm() {
    return forms.get(random.nextInt(forms.size()));
  }
}
