package dev.pathmemo.tracker.bytecode;

import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Weaves classes that are already loaded, through an agent. */
public final class Weaver {
  /**
   * What came of weaving one class.
   *
   * @param readers the classes that read its fields, and were rewritten
   * @param failure why its reads are not reported, or null if they are
   */
  public record Result(Set<String> readers, @Nullable String failure) {}

  /** What to do to one class whenever it is retransformed, by us or by another agent. */
  private static final class Plan {
    volatile Map<String, Map<String, WovenField>> fields = Map.of();
    volatile @Nullable Map<String, Map<String, WovenField>> applied;
    volatile @Nullable Throwable failure;
  }

  private static final ClassValue<Plan> PLANS =
      new ClassValue<>() {
        @Override
        protected Plan computeValue(Class<?> type) {
          return new Plan();
        }
      };

  private static @Nullable Instrumentation instrumentation;

  /** Set if a class lost its hooks because another agent made it unfit for our transformer. */
  private static volatile @Nullable String broken;

  private Weaver() {}

  /** Why classes that were woven can no longer be trusted to report their reads, if that is so. */
  public static @Nullable String broken() {
    return broken;
  }

  /** Weaves some classes, all at once if possible, since each retransformation stops the JVM. */
  public static synchronized Map<Class<?>, Result> weave(Collection<Class<?>> types) {
    Map<Class<?>, Result> results = new HashMap<>();
    try {
      weaveAll(types, results);
    } catch (Exception | LinkageError | InternalError e) {
      for (Class<?> type : types) {
        results.putAll(
            types.size() > 1
                ? weave(List.of(type))
                : Map.of(type, new Result(Set.of(), describe(e))));
      }
    }
    return results;
  }

  private static void weaveAll(Collection<Class<?>> types, Map<Class<?>, Result> results)
      throws Exception {
    if (instrumentation == null) {
      Instrumentation found = Attachment.instrumentation();
      found.addTransformer(new Transformer(), true);
      instrumentation = found;
    }
    Map<Class<?>, Map<String, Map<String, WovenField>>> earlier = new LinkedHashMap<>();
    try {
      for (Class<?> type : types) {
        Set<String> readers = new HashSet<>();
        Map<String, WovenField> fields = fieldsOf(type);
        for (Class<?> reader : readersOf(type, fields)) {
          Plan plan = PLANS.get(reader);
          earlier.putIfAbsent(reader, plan.fields);
          Map<String, Map<String, WovenField>> wider = new HashMap<>(plan.fields);
          wider.put(Type.getInternalName(type), fields);
          plan.fields = wider;
          readers.add(reader.getName());
          letSeeHooks(instrumentation, reader.getModule());
        }
        results.put(type, new Result(Set.copyOf(readers), null));
      }
      retransform(instrumentation, earlier.keySet());
      earlier.clear();
    } finally {
      earlier.forEach((reader, fields) -> PLANS.get(reader).fields = fields);
    }
  }

  private static void retransform(Instrumentation agent, Set<Class<?>> readers) throws Exception {
    agent.retransformClasses(readers.toArray(new Class<?>[0]));
    // The JVM swallows what a transformer throws, so success has to be checked.
    for (Class<?> reader : readers) {
      Plan plan = PLANS.get(reader);
      if (plan.applied != plan.fields) {
        throw new IllegalStateException("cannot rewrite " + reader.getName() + ": " + plan.failure);
      }
    }
  }

  private static void letSeeHooks(Instrumentation agent, Module module) {
    Module ours = Weaver.class.getModule();
    if (!module.canRead(ours)) {
      agent.redefineModule(module, Set.of(ours), Map.of(), Map.of(), Set.of(), Map.of());
    }
  }

  private static Map<String, WovenField> fieldsOf(Class<?> type) {
    List<WovenField.Declared> declared = new ArrayList<>();
    for (Field field : Fields.declaredBy(type)) {
      declared.add(
          new WovenField.Declared(
              field.getName(), field.getModifiers(), Values.holdsOnlyValues(field.getType())));
    }
    return WovenField.among(declared);
  }

  /** The class itself, and those of its nest that read its private fields or might. */
  private static List<Class<?>> readersOf(Class<?> type, Map<String, WovenField> fields) {
    List<Class<?>> readers = new ArrayList<>();
    for (Class<?> member : type.getNestMembers()) {
      byte[] file = member == type ? null : ClassFiles.of(member);
      if (file == null || ClassFiles.refersTo(file, Map.of(Type.getInternalName(type), fields))) {
        readers.add(member);
      }
    }
    return readers;
  }

  private static String describe(Throwable e) {
    return e instanceof Attachment.Refused
        ? String.valueOf(e.getMessage())
        : "weaving it failed (" + e + "). Weave it at build time instead";
  }

  private static final class Transformer implements ClassFileTransformer {
    @Override
    public byte @Nullable [] transform(
        ClassLoader loader,
        String name,
        @Nullable Class<?> loaded,
        ProtectionDomain domain,
        byte[] file) {
      if (loaded == null || Access.isJdk(loaded)) {
        return null;
      }
      Plan plan = PLANS.get(loaded);
      Map<String, Map<String, WovenField>> fields = plan.fields;
      if (fields.isEmpty()) {
        return null;
      }
      try {
        byte[] woven = HookInserter.rewrite(file, fields).toByteArray();
        plan.applied = fields;
        return woven;
      } catch (RuntimeException | Error e) {
        plan.failure = e;
        if (plan.applied != null) {
          broken =
              loaded.getName()
                  + " lost its hooks when it was retransformed ("
                  + e
                  + "). Weave at build time instead";
        }
        return null;
      }
    }
  }
}
