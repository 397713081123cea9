package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.ClassVisitor;
import dev.pathmemo.tracker.asm.Label;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.ValueConstants;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link ValueConstants} of a class. Code that gets only plain values is not otherwise
 * read, so this skims whole classes. To find too many costs a rerun when a constant replaces its
 * equal.
 */
final class ComparedValues extends ClassVisitor implements Opcodes {
  /** How many classes on a value is followed. */
  private static final int FURTHEST = 3;

  private static final ClassCache<ComparedValues> OF_CLASS = new ClassCache<>(ComparedValues::skim);

  private final Class<?> type;

  /** They count for as long as this keeps them, which is as long as the class lives. */
  private final List<Predicate<Object>> tests = new ArrayList<>();

  private final Set<String> callees = new HashSet<>();

  private ComparedValues(Class<?> type) {
    super(ASM9);
    this.type = type;
  }

  /** Adds those of a class, and of the classes to which it passes such values. */
  static void addFrom(Class<?> type) {
    Set<Class<?>> seen = new HashSet<>(List.of(type));
    List<Class<?>> level = List.of(type);
    for (int distance = 0; distance <= FURTHEST; distance++) {
      List<Class<?>> next = new ArrayList<>();
      for (Class<?> caller : level) {
        for (String name : OF_CLASS.get(caller).callees) {
          Class<?> callee = Types.load(name, caller);
          if (Provenance.of(callee) == Provenance.APPLICATION && seen.add(callee)) {
            next.add(callee);
          }
        }
      }
      level = next;
    }
  }

  private static ComparedValues skim(Class<?> type) {
    ComparedValues found = new ComparedValues(type);
    byte[] file = ClassFile.of(type);
    if (file != null) {
      ClassFile.reader(file).accept(found, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      found.tests.forEach(ValueConstants::add);
    }
    return found;
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String method,
      String signature,
      @Nullable String generic,
      String @Nullable [] thrown) {
    return new MethodVisitor(ASM9) {
      private final List<Field> constants = new ArrayList<>();
      private boolean compares;

      @Override
      public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        Field field =
            opcode == GETSTATIC && counts(Type.getType(descriptor))
                ? Types.field(Types.load(owner, type), name)
                : null;
        if (field != null) {
          constants.add(field);
        }
      }

      @Override
      public void visitJumpInsn(int opcode, Label label) {
        compares |= opcode == IF_ACMPEQ || opcode == IF_ACMPNE;
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (!owner.startsWith("java/")) {
          for (Type parameter : Type.getArgumentTypes(descriptor)) {
            if (counts(parameter)) {
              callees.add(owner);
            }
          }
        }
      }

      @Override
      public void visitEnd() {
        if (compares) {
          constants.forEach(field -> tests.add(Statics.testFor(field)));
        }
      }
    };
  }

  /** An enum has one instance for each value. Strings and boxes are a listed limit. */
  private boolean counts(Type variable) {
    String name = variable.getSort() == Type.OBJECT ? variable.getInternalName() : "";
    if (!name.startsWith("java/") || name.startsWith("java/lang/")) {
      return false;
    }
    Class<?> loaded = Types.load(name, type);
    return Values.isValueClass(loaded) && !loaded.isEnum();
  }
}
