package dev.pathmemo.tracker.weaving;

import static java.util.Map.entry;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the JDK report each time that a thread hands work or an object to another. */
final class HandOffHooks implements ClassFileTransformer, Opcodes {
  private static final String CONCURRENT = "java.util.concurrent.";
  private static final String RELAY = CONCURRENT + "PathmemoHandOffRelay";
  private static final String QUEUEING =
      "(add|offer|put|push|transfer|tryTransfer)(First|Last|All)?\\(L.*";
  private static final String CREATION = "<init>.*";
  private static final String BLOCKING = QUEUEING + "|" + CREATION;

  /**
   * The methods to hook, by name and descriptor. A function that makes a latch, a future or a
   * blocking queue expects an answer from another thread, which gives away pools that are not the
   * JDK's.
   */
  private static final Map<String, String> METHODS =
      Map.ofEntries(
          entry("java.lang.Thread", "(<init>|start)\\(.*"),
          entry("java.util.Timer", "schedule.*"),
          entry("java.awt.event.InvocationEvent", CREATION),
          entry(CONCURRENT + "AbstractExecutorService", "(submit|invoke).*"),
          entry(CONCURRENT + "ThreadPoolExecutor", "execute\\(.*"),
          entry(CONCURRENT + "FutureTask", CREATION),
          entry(CONCURRENT + "ForkJoinTask", "(<init>|fork)\\(.*"),
          entry(CONCURRENT + "CompletableFuture", "<init>\\(\\)V|(complete|obtrudeValue)\\(.*"),
          entry(CONCURRENT + "CountDownLatch", CREATION),
          entry(CONCURRENT + "Semaphore", CREATION),
          entry(CONCURRENT + "CyclicBarrier", CREATION),
          entry(CONCURRENT + "Phaser", CREATION),
          entry(CONCURRENT + "Exchanger", "exchange\\(.*"),
          entry(CONCURRENT + "SubmissionPublisher", "(submit|offer)\\(.*"),
          entry(CONCURRENT + "ArrayBlockingQueue", BLOCKING),
          entry(CONCURRENT + "ConcurrentLinkedDeque", QUEUEING),
          entry(CONCURRENT + "ConcurrentLinkedQueue", QUEUEING),
          entry(CONCURRENT + "DelayQueue", QUEUEING),
          entry(CONCURRENT + "LinkedBlockingDeque", BLOCKING),
          entry(CONCURRENT + "LinkedBlockingQueue", BLOCKING),
          entry(CONCURRENT + "LinkedTransferQueue", BLOCKING),
          entry(CONCURRENT + "PriorityBlockingQueue", QUEUEING),
          entry(CONCURRENT + "SynchronousQueue", BLOCKING));

  /** The JVM and the relay hold the transformer and the listener weakly. */
  @SuppressWarnings("UnusedVariable")
  private static @Nullable List<Object> keptAlive;

  private final Set<Class<?>> hooked = ConcurrentHashMap.newKeySet();

  private HandOffHooks() {}

  /** The listener gets the object that is handed over, or an arbitrary one if that is not known. */
  static void install(Attachment attachment, Consumer<Object> listener)
      throws ReflectiveOperationException, IOException, UnmodifiableClassException {
    Instrumentation agent = attachment.instrumentation();
    HandOffHooks transformer = new HandOffHooks();
    keptAlive = List.of(transformer, listener);
    List<Class<?>> types = new ArrayList<>();
    for (String name : METHODS.keySet()) {
      try {
        types.add(Class.forName(name, false, null));
      } catch (ClassNotFoundException absentModule) {
        // Then no function can use it.
      }
    }
    Class<?> relay = Relays.copyIntoJdk(HandOffRelay.class, RELAY, agent);
    relay.getMethod("listen", Consumer.class).invoke(null, listener);
    // Loads what the relay needs before class loading itself can come through it.
    relay.getMethod("handOff").invoke(null);
    agent.addTransformer(Relays.weakIfNeeded(transformer, attachment.agent()), true);
    agent.retransformClasses(types.toArray(new Class<?>[0]));
    // The JVM swallows what a transformer throws.
    types.removeAll(transformer.hooked);
    if (!types.isEmpty()) {
      throw new UnmodifiableClassException(types.toString());
    }
  }

  @Override
  public byte @Nullable [] transform(
      ClassLoader loader,
      String name,
      @Nullable Class<?> loaded,
      ProtectionDomain domain,
      byte[] file) {
    String methods = loaded == null ? null : METHODS.get(loaded.getName());
    if (loaded == null || methods == null) {
      return null;
    }
    try {
      byte[] rewritten = rewrite(file, Pattern.compile(methods));
      hooked.add(loaded);
      return rewritten;
    } catch (RuntimeException | Error e) {
      if (hooked.contains(loaded)) {
        AgentStatus.noteLostHooks(loaded, e);
      }
      return null;
    }
  }

  private static byte[] rewrite(byte[] file, Pattern methods) {
    ClassReader reader = ClassFile.reader(file);
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    reader.accept(
        new ClassVisitor(ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
            return methods.matcher(name + descriptor).matches() ? hooking(code, descriptor) : code;
          }
        },
        0);
    return writer.toByteArray();
  }

  private static MethodVisitor hooking(MethodVisitor next, String hooked) {
    boolean hasPayload = hooked.startsWith("(" + HookInserter.OBJECT);
    return new MethodVisitor(ASM9, next) {
      @Override
      public void visitCode() {
        super.visitCode();
        if (hasPayload) {
          super.visitVarInsn(ALOAD, 1);
        }
        String descriptor = hasPayload ? "(" + HookInserter.OBJECT + ")V" : "()V";
        super.visitMethodInsn(INVOKESTATIC, RELAY.replace('.', '/'), "handOff", descriptor, false);
      }
    };
  }
}
