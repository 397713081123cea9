package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.proxy.LazyAttributes;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Weaves classes that are already loaded, through an agent. For one thread at a time.
 *
 * <p>Any member of a class's nest may read its private fields. Which of them do is learnt from the
 * code that the JVM hands over, since a file on disk may have changed after it was loaded. So the
 * first weaving in a nest retransforms all of it, and later ones only the readers.
 */
public final class Weaver {

  private static final HookTransformer TRANSFORMER = new HookTransformer();

  private static volatile @Nullable Instrumentation instrumentation;

  private Weaver() {}

  /** Gets an agent, unless that has been tried. */
  public static void connect() {
    try {
      if (instrumentation == null && !AgentStatus.isRefused()) {
        Attachment attachment = Attachment.get();
        Instrumentation agent = attachment.instrumentation();
        TRANSFORMER.prepare(agent);
        agent.addTransformer(Relays.weakIfNeeded(TRANSFORMER, attachment.agent()), true);
        instrumentation = agent;
        AgentStatus.isConnected = true;
      }
    } catch (IllegalStateException e) {
      AgentStatus.refusal = e.getMessage();
    } catch (Exception | LinkageError | InternalError e) {
      AgentStatus.refusal = failed(e.toString());
    }
  }

  static Instrumentation instrumentation() {
    return Objects.requireNonNull(instrumentation);
  }

  /** Asks the JVM for a class's file, on any thread. Returns null if it has none. */
  public static byte @Nullable [] classFileOf(Class<?> type) {
    HookPlan plan = TRANSFORMER.planOf(type);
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

  /**
   * Weaves some classes, all at once if possible, since each retransformation stops the JVM.
   * Returns the reason for each that has failed.
   */
  public static Map<Class<?>, @Nullable String> weave(Collection<Class<?>> types) {
    Map<Class<?>, @Nullable String> failures = new HashMap<>();
    if (types.size() <= 1 || attempt(types) != null) {
      types.forEach(type -> failures.put(type, weaveAlone(type)));
    }
    return failures;
  }

  private static @Nullable String weaveAlone(Class<?> type) {
    int suspects = readersOf(type).size();
    String failure = attempt(List.of(type));
    // The nestmate that failed may just have turned out to read nothing of this class.
    return failure != null && readersOf(type).size() < suspects ? weaveAlone(type) : failure;
  }

  /** Returns why not all of the classes could be woven, or null if they were. */
  private static @Nullable String attempt(Collection<Class<?>> types) {
    Instrumentation agent = instrumentation;
    if (agent == null) {
      return AgentStatus.refusal;
    }
    Set<HookPlan> nests = new HashSet<>();
    Set<Class<?>> readers = new LinkedHashSet<>();
    try {
      for (Class<?> type : types) {
        letSeeHooks(agent, type.getModule());
        Map<String, Map<String, WovenField>> fields = fieldsOf(type);
        for (Class<?> member : type.getNestMembers()) {
          HookPlan plan = TRANSFORMER.planOf(member);
          Map<String, Map<String, WovenField>> wider = new HashMap<>(plan.wanted);
          wider.putAll(fields);
          plan.wanted = wider;
          plan.offered = null;
          nests.add(plan);
        }
        readers.addAll(readersOf(type));
      }
      readers.forEach(reader -> TRANSFORMER.planOf(reader).noteParameters(reader));
      TRANSFORMER.retransform(agent, readers.toArray(new Class<?>[0]));
      String failure = confirm(readers);
      if (failure == null) {
        nests.forEach(plan -> plan.installed = plan.wanted);
      }
      return failure;
    } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError e) {
      return failed(e.toString());
    } finally {
      nests.forEach(plan -> plan.wanted = plan.installed);
    }
  }

  /** The JVM swallows what a transformer throws, so success has to be checked. */
  @SuppressWarnings("ReferenceEquality") // Each attempt makes maps of its own.
  private static @Nullable String confirm(Set<Class<?>> readers) {
    String failure = null;
    for (Class<?> reader : readers) {
      HookPlan plan = TRANSFORMER.planOf(reader);
      if (plan.offered == null && plan.needsHooksFor(plan.installed)) {
        AgentStatus.noteLostHooks(reader, plan.failure);
      }
      if (plan.offered != plan.wanted) {
        failure = failed("cannot rewrite " + reader.getName() + ": " + plan.failure);
      }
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
    Map<String, WovenField> woven = new HashMap<>();
    List<Field> own = Fields.declaredBy(type);
    for (Field field : Fields.withInherited(type)) {
      int modifiers = field.getModifiers();
      int rank = own.indexOf(field);
      if (rank >= 0 && Modifier.isPrivate(modifiers)) {
        boolean isPlain = Values.holdsOnlyValues(field.getType());
        boolean isLazy = LazyAttributes.getterOf(field) != null;
        woven.put(field.getName(), WovenField.of(rank, modifiers, isPlain, isLazy));
      } else if (rank < 0 && field.getType().isPrimitive() && !Fields.isFixed(modifiers)) {
        woven.put(field.getName(), WovenField.INHERITED_CACHE);
      }
    }
    return Map.of(Type.getInternalName(type), woven);
  }

  /** The class itself, and those of its nest that read its private fields or might. */
  public static List<Class<?>> readersOf(Class<?> type) {
    Map<String, Map<String, WovenField>> fields = fieldsOf(type);
    List<Class<?>> readers = new ArrayList<>(List.of(type));
    for (Class<?> member : type.getNestMembers()) {
      if (member != type && TRANSFORMER.planOf(member).needsHooksFor(fields)) {
        readers.add(member);
      }
    }
    return readers;
  }
}
