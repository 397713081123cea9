package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.proxy.LazyAttributes;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.weaving.HookTransformer.Plan;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Weaves classes that are already loaded, through an agent. For one thread at a time.
 *
 * <p>Any member of a class's nest may read its private fields. Which of them do is learnt from the
 * code that the JVM hands over, since a file on disk may have changed after it was loaded. So the
 * first weaving in a nest retransforms all of it, and later ones only the readers.
 */
public final class Weaver {
  /**
   * What came of weaving one class.
   *
   * @param readers the classes that read its fields, and were rewritten
   * @param failure why its reads are not reported, or null if they are
   */
  public record Result(Set<String> readers, @Nullable String failure) {}

  private static final HookTransformer TRANSFORMER = new HookTransformer();

  private static volatile @Nullable Instrumentation instrumentation;

  private static @Nullable String refusal;

  private Weaver() {}

  /** Gets an agent, unless that has been tried. */
  public static void connect() {
    try {
      if (instrumentation == null && refusal == null) {
        Attachment attachment = Attachment.get();
        TRANSFORMER.prepare(attachment.instrumentation());
        attachment
            .instrumentation()
            .addTransformer(Relays.weakIfNeeded(TRANSFORMER, attachment.agent()), true);
        instrumentation = attachment.instrumentation();
        AgentStatus.isConnected = true;
      }
    } catch (IllegalStateException e) {
      refusal = e.getMessage();
    } catch (Exception | LinkageError | InternalError e) {
      refusal = failed(e.toString());
    }
    AgentStatus.refused = refusal != null;
  }

  static Instrumentation instrumentation() {
    return Objects.requireNonNull(instrumentation);
  }

  /**
   * Asks the JVM for the file of a class, and returns null if it has none. Any thread may call
   * this.
   */
  public static byte @Nullable [] classFileOf(Class<?> type) {
    Plan plan = TRANSFORMER.planOf(type);
    if (plan.file == null && instrumentation().isModifiableClass(type)) {
      plan.noteParameters(type);
      plan.keepsFile = true;
      try {
        TRANSFORMER.retransform(instrumentation(), type);
      } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError e) {
        return null;
      }
    }
    return plan.file;
  }

  /** Weaves some classes, all at once if possible, since each retransformation stops the JVM. */
  public static Map<Class<?>, Result> weave(Collection<Class<?>> types) {
    boolean allWoven = types.size() > 1 && attempt(types) == null;
    return types.stream()
        .collect(Collectors.toMap(type -> type, allWoven ? Weaver::success : Weaver::weaveAlone));
  }

  private static Result weaveAlone(Class<?> type) {
    while (true) {
      int suspects = readersOf(type).size();
      String failure = attempt(List.of(type));
      if (failure == null) {
        return success(type);
      }
      // The nestmate that failed may just have turned out to read nothing of this class.
      if (readersOf(type).size() >= suspects) {
        return new Result(Set.of(), failure);
      }
    }
  }

  private static Result success(Class<?> type) {
    return new Result(
        readersOf(type).stream().map(Class::getName).collect(Collectors.toSet()), null);
  }

  /** Returns why not all of the classes could be woven, or null if they were. */
  private static @Nullable String attempt(Collection<Class<?>> types) {
    Instrumentation agent = instrumentation;
    if (agent == null) {
      return refusal;
    }
    Map<Class<?>, Plan> plans = new LinkedHashMap<>();
    try {
      for (Class<?> type : types) {
        letSeeHooks(agent, type.getModule());
        Map<String, Map<String, WovenField>> fields = fieldsOf(type);
        for (Class<?> member : type.getNestMembers()) {
          if (member != type && !TRANSFORMER.planOf(member).mayRead(fields)) {
            TRANSFORMER.planOf(member).inNest.putAll(fields);
          }
        }
        for (Class<?> reader : readersOf(type)) {
          Plan plan = plans.computeIfAbsent(reader, TRANSFORMER::planOf);
          Map<String, Map<String, WovenField>> wider = new HashMap<>(plan.wanted);
          wider.putAll(fields);
          plan.wanted = wider;
          plan.offered = null;
          plan.noteParameters(reader);
        }
      }
      TRANSFORMER.retransform(agent, plans.keySet().toArray(new Class<?>[0]));
      return confirm(plans);
    } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError e) {
      return failed(e.toString());
    } finally {
      for (Plan plan : plans.values()) {
        plan.wanted = plan.installed;
      }
    }
  }

  /** The JVM swallows what a transformer throws, so success has to be checked. */
  @SuppressWarnings("ReferenceEquality") // Each attempt makes maps of its own.
  private static @Nullable String confirm(Map<Class<?>, Plan> plans) {
    String failure = null;
    for (Map.Entry<Class<?>, Plan> entry : plans.entrySet()) {
      Plan plan = entry.getValue();
      if (plan.offered == plan.wanted) {
        plan.installed = plan.wanted;
        continue;
      }
      if (plan.offered == null && !plan.installed.isEmpty()) {
        AgentStatus.noteLostHooks(entry.getKey(), plan.failure);
      }
      failure = failed("cannot rewrite " + entry.getKey().getName() + ": " + plan.failure);
    }
    return failure;
  }

  private static String failed(String cause) {
    return "weaving it failed (" + cause + "). Try weaving it at build time";
  }

  private static void letSeeHooks(Instrumentation agent, Module module) {
    Module ours = Weaver.class.getModule();
    if (!module.canRead(ours)) {
      agent.redefineModule(module, Set.of(ours), Map.of(), Map.of(), Set.of(), Map.of());
    }
  }

  private static Map<String, Map<String, WovenField>> fieldsOf(Class<?> type) {
    List<WovenField.Declared> declared = new ArrayList<>();
    for (Field field : Fields.declaredBy(type)) {
      declared.add(
          new WovenField.Declared(
              field.getName(),
              field.getModifiers(),
              Values.holdsOnlyValues(field.getType()),
              LazyAttributes.getterOf(field) != null));
    }
    Map<String, WovenField> woven = WovenField.among(declared);
    for (Class<?> c = type.getSuperclass(); c != null; c = c.getSuperclass()) {
      Fields.declaredBy(c).stream()
          .filter(field -> field.getType().isPrimitive() && !Fields.isFixed(field.getModifiers()))
          .forEach(field -> woven.putIfAbsent(field.getName(), WovenField.INHERITED_CACHE));
    }
    return Map.of(Type.getInternalName(type), woven);
  }

  /** The class itself, and those of its nest that read its private fields or might. */
  private static List<Class<?>> readersOf(Class<?> type) {
    Map<String, Map<String, WovenField>> fields = fieldsOf(type);
    List<Class<?>> readers = new ArrayList<>(List.of(type));
    for (Class<?> member : type.getNestMembers()) {
      if (member != type && TRANSFORMER.planOf(member).mayRead(fields)) {
        readers.add(member);
      }
    }
    return readers;
  }
}
