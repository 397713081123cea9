package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.ClassVisitor;
import dev.pathmemo.tracker.asm.ClassWriter;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.classfile.ClassFile;
import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** Makes the JDK report each new fork-join task, such as a parallel stream begins with. */
final class ForkHook implements ClassFileTransformer, Opcodes {
  private static final String RELAY = "java.util.concurrent.PathmemoForkRelay";

  /** The JVM and the relay hold the transformer and the listener weakly. */
  @SuppressWarnings("UnusedVariable")
  private static @Nullable List<Object> keptAlive;

  private volatile boolean isHooked;

  private ForkHook() {}

  static void install(Attachment attachment, Runnable listener)
      throws ReflectiveOperationException, IOException, UnmodifiableClassException {
    Instrumentation agent = attachment.instrumentation();
    ForkHook transformer = new ForkHook();
    keptAlive = List.of(transformer, listener);

    Class<?> relay = Relays.copyIntoJdk(ForkRelay.class, RELAY, agent);
    relay.getMethod("listen", Runnable.class).invoke(null, listener);
    // Loads what the relay needs before class loading itself can come through it.
    relay.getMethod("fork").invoke(null);
    agent.addTransformer(Relays.weakIfNeeded(transformer, attachment.agent()), true);
    agent.retransformClasses(ForkJoinTask.class);
    // The JVM swallows what a transformer throws.
    if (!transformer.isHooked) {
      throw new UnmodifiableClassException(ForkJoinTask.class.getName());
    }
  }

  @Override
  public byte @Nullable [] transform(
      ClassLoader loader,
      String name,
      @Nullable Class<?> loaded,
      ProtectionDomain domain,
      byte[] file) {
    if (loaded == null || loaded != ForkJoinTask.class) {
      return null;
    }
    try {
      byte[] rewritten = rewrite(file);
      isHooked = true;
      return rewritten;
    } catch (RuntimeException | Error e) {
      if (isHooked) {
        AgentStatus.noteLostHooks(loaded, e);
      }
      return null;
    }
  }

  private static byte[] rewrite(byte[] file) {
    ClassReader reader = ClassFile.reader(file);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
            return name.equals("<init>") ? hooking(code) : code;
          }
        },
        0);
    return writer.toByteArray();
  }

  private static MethodVisitor hooking(MethodVisitor next) {
    return new MethodVisitor(ASM9, next) {
      @Override
      public void visitCode() {
        super.visitCode();
        super.visitMethodInsn(INVOKESTATIC, RELAY.replace('.', '/'), "fork", "()V", false);
      }
    };
  }
}
