package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.ClassVisitor;
import dev.pathmemo.tracker.asm.ClassWriter;
import dev.pathmemo.tracker.asm.Handle;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.reflect.Members;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Rewrites one class so that it reports every read of certain fields.
 *
 * <p>Hooks go on the field instructions, not on accessors, because a class's own methods and its
 * nestmates read fields directly. No branch, field or method is added: stack map frames stay valid,
 * and a class that is already loaded can be rewritten.
 */
final class HookInserter extends ClassVisitor implements Opcodes {
  /** Named, not referenced: the hooks depend on this package's users, not the other way round. */
  static final String HOOKS = "dev/pathmemo/tracker/hook/Hooks";

  static final String OBJECT = "Ljava/lang/Object;";
  private static final String FIELD = "Ljava/lang/Class;I";
  private static final int EXTRA_STACK = 3;

  /** The fields to report, by the internal name of their class. */
  private final Map<String, Map<String, WovenField>> fields;

  private String name = "";

  /** Rewrites a file, after another edit of it. */
  static byte[] rewrite(
      byte[] file, Map<String, Map<String, WovenField>> fields, Consumer<ClassNode> edit) {
    ClassReader reader = ClassFile.reader(file);
    ClassNode type = new ClassNode();
    reader.accept(type, 0);
    edit.accept(type);
    ClassWriter writer = new ClassWriter(reader, 0);
    type.accept(new HookInserter(writer, fields));
    return writer.toByteArray();
  }

  private HookInserter(ClassVisitor next, Map<String, Map<String, WovenField>> fields) {
    super(ASM9, next);
    this.fields = fields;
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    if ((version & 0xFFFF) < V1_5) {
      throw new IllegalArgumentException("its class file is older than Java 5");
    }
    this.name = name;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String descriptor, String signature, String[] exceptions) {
    return new Rewriter(
        super.visitMethod(access, method, descriptor, signature, exceptions),
        method.equals("<init>"),
        fields.containsKey(name)
            && (access & ACC_STATIC) == 0
            && Members.EQUALS.equals(method + descriptor));
  }

  private final class Rewriter extends MethodVisitor {
    private final boolean isConstructor;
    private final boolean isEquals;

    Rewriter(MethodVisitor next, boolean isConstructor, boolean isEquals) {
      super(ASM9, next);
      this.isConstructor = isConstructor;
      this.isEquals = isEquals;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (isEquals) {
        super.visitVarInsn(ALOAD, 0);
        super.visitVarInsn(ALOAD, 1);
        hook("enterEquals", "(" + OBJECT + OBJECT + ")V");
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
      WovenField woven = fields.getOrDefault(owner, Map.of()).get(field);
      if (woven != null && opcode == GETFIELD && woven.followed()) {
        super.visitInsn(DUP);
        super.visitFieldInsn(opcode, owner, field, descriptor);
        identify(owner, woven);
        hook("read", "(" + OBJECT + OBJECT + FIELD + ")" + OBJECT);
        super.visitTypeInsn(CHECKCAST, Type.getType(descriptor).getInternalName());
        return;
      }
      if (woven != null && woven.rank() < 0 && opcode == GETFIELD) {
        super.visitInsn(DUP);
        hook("content", "(" + OBJECT + ")V");
      } else if (woven != null && opcode == GETFIELD) {
        super.visitInsn(DUP);
        identify(owner, woven);
        hook("touch", "(" + OBJECT + FIELD + ")V");
      } else if (woven != null && opcode == PUTFIELD && woven.cache() && !isConstructor) {
        hook("store", "(" + OBJECT + ")" + OBJECT);
        super.visitTypeInsn(CHECKCAST, Type.getType(descriptor).getInternalName());
      }
      super.visitFieldInsn(opcode, owner, field, descriptor);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String method, String descriptor, boolean isInterface) {
      if (owner.equals(HOOKS) && !fields.isEmpty()) {
        throw new IllegalArgumentException(
            "it was woven before, and has lost its mark" + HookAudit.FIX);
      }
      super.visitMethodInsn(opcode, owner, method, descriptor, isInterface);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String method, String descriptor, Handle bootstrap, Object... arguments) {
      if (bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods")
          && fields.containsKey(name)) {
        if (method.equals("equals")) {
          super.visitInsn(DUP2);
          hook("compare", "(" + OBJECT + OBJECT + ")V");
        } else {
          super.visitInsn(DUP);
          hook("content", "(" + OBJECT + ")V");
        }
      }
      super.visitInvokeDynamicInsn(method, descriptor, bootstrap, arguments);
    }

    @Override
    public void visitMaxs(int stack, int locals) {
      super.visitMaxs(stack + EXTRA_STACK, locals);
    }

    private void identify(String owner, WovenField field) {
      super.visitLdcInsn(Type.getObjectType(owner));
      super.visitIntInsn(SIPUSH, field.rank());
    }

    private void hook(String method, String descriptor) {
      super.visitMethodInsn(INVOKESTATIC, HOOKS, method, descriptor, false);
    }
  }
}
