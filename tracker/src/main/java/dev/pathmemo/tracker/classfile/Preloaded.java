package dev.pathmemo.tracker.classfile;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.commons.ClassRemapper;
import dev.pathmemo.tracker.asm.commons.Remapper;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Class files that were read beforehand. Each stays in memory as long as its class. */
public final class Preloaded {

  private static final String BYTE_BUDDY = Access.PREFIX + "tracker.bytebuddy.";
  private static final int MOST_BYTES_OF_LIBRARIES = 16 << 20;

  private static final ClassCache<AtomicReference<byte @Nullable []>> FILES =
      new ClassCache<>(type -> new AtomicReference<>());

  private Preloaded() {}

  static byte @Nullable [] fileOf(Class<?> type) {
    return FILES.get(type).get();
  }

  /** Loads and reads some classes and all that they lead to, the nearest first. */
  public static void read(Set<Class<?>> roots, boolean withByteBuddy) {
    Set<Class<?>> seen = new HashSet<>(roots);
    Deque<Class<?>> pending = new ArrayDeque<>(roots);
    long room = MOST_BYTES_OF_LIBRARIES;
    for (Class<?> type = pending.poll(); type != null; type = pending.poll()) {
      boolean isLibrary = !roots.contains(type) && !type.getName().startsWith(Access.PREFIX);
      byte[] file = isLibrary && room <= 0 ? null : ClassFile.named(type.getName(), type);
      if (file == null) {
        continue;
      }
      room -= isLibrary ? file.length : 0;
      // No function runs Byte Buddy's code, so it is enough to have loaded it.
      FILES.get(type).set(type.getName().startsWith(BYTE_BUDDY) ? null : file);
      for (String name : classesNamedIn(file)) {
        boolean isWanted = withByteBuddy || !name.replace('/', '.').startsWith(BYTE_BUDDY);
        Class<?> named = isWanted ? Access.load(name, type) : null;
        if (named != null && !Access.isJdk(named) && seen.add(named)) {
          pending.add(named);
        }
      }
    }
  }

  private static Collection<String> classesNamedIn(byte[] file) {
    Set<String> names = new HashSet<>();
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            names.add(name);
            return name;
          }
        };
    ClassFile.reader(file)
        .accept(new ClassRemapper(new ClassNode(), collector), ClassReader.SKIP_DEBUG);
    return names;
  }
}
