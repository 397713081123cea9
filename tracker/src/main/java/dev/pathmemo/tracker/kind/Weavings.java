package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.RunKinds;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Diagnostics;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.Attachment;
import dev.pathmemo.tracker.weaving.BuildMark;
import dev.pathmemo.tracker.weaving.HookAudit;
import dev.pathmemo.tracker.weaving.Weaver;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows which classes have been woven, and has the others woven in batches. */
final class Weavings {
  /**
   * The state of a class and its superclasses.
   *
   * @param number as from {@link RunKinds#nextWeaving}, or 0 if woven at build time
   */
  record Weaving(long number, Set<String> readers, @Nullable String failure) {
    static Weaving failed(String reasonAndFix) {
      return new Weaving(0, Set.of(), reasonAndFix);
    }
  }

  private static final int LARGEST_BATCH = 64;

  private static final ClassCache<AtomicReference<@Nullable Weaving>> OF_CLASS =
      new ClassCache<>(type -> new AtomicReference<>());

  private Weavings() {}

  /** Whether this JVM has an agent, or may yet get one. */
  static boolean mayConnect() {
    return !AgentStatus.isRefused()
        && WeavingMode.current() != WeavingMode.NEVER
        && hasInstrumentation();
  }

  /** Gets an agent, if this JVM may have one. Returns whether it has. */
  static boolean connect() {
    if (!AgentStatus.isConnected() && mayConnect()) {
      // What attaching does is no work of the function.
      CurrentRun.unrecorded(
          () -> {
            WeavingLock.tryRun(Weavings.class, true, Weaver::connect);
            return true;
          });
    }
    return AgentStatus.isConnected();
  }

  /**
   * Weaves a class and its superclasses, unless that has been tried.
   *
   * @param mayWait whether to wait for another thread's weaving
   * @return null if it cannot be done just now
   */
  static @Nullable Weaving weave(Class<?> type, boolean mayWait) {
    String unreachable = HookLinkage.whyUnreachableFrom(type);
    if (unreachable != null) {
      return Weaving.failed(unreachable);
    }
    for (Class<?> c = type; !Access.isJdk(c); c = c.getSuperclass()) {
      String fault = BuildMark.inNestOf(c) == BuildMark.Extent.ALL ? HookAudit.faultIn(c) : null;
      if (fault != null) {
        return Weaving.failed(fault);
      }
    }
    long number = 0;
    Set<String> readers = new HashSet<>();
    for (Class<?> part : Weavable.unwovenPartsOf(type)) {
      Weaving weaving = weavePart(part, type, mayWait);
      if (weaving == null || weaving.failure != null) {
        return weaving;
      }
      number = Math.max(number, weaving.number);
      readers.addAll(weaving.readers);
    }
    // A class that was woven in the build needs no agent, but is better off with one.
    if (!AgentStatus.isConnected() && mayConnect() && Attachment.isPresent()) {
      WeavingLock.tryRun(type, mayWait, Weaver::connect);
    }
    return new Weaving(number, readers, null);
  }

  private static @Nullable Weaving weavePart(Class<?> part, Class<?> type, boolean mayWait) {
    if (isPartlyWoven(part)) {
      return Weaving.failed(
          "only some classes of its source file were woven at build time. Rebuild it, with the"
              + " weaving step");
    }
    if (!hasInstrumentation()) {
      return Weaving.failed(
          Diagnostics.forAllUnwoven(
              "this runtime lacks the module java.instrument. Add it, jdk.management and jdk.jfr, or weave at build time"));
    }
    if (!HookLinkage.isIntact()) {
      return Weaving.failed(
          "a shrinker or an obfuscator has removed or renamed pathmemo's hooks. Have it keep all of"
              + " pathmemo's classes and their members");
    }
    AtomicReference<@Nullable Weaving> known = OF_CLASS.get(part);
    if (known.get() == null) {
      WeavingLock.tryRun(
          type,
          mayWait,
          () -> {
            if (known.get() == null) {
              weaveWithRelated(type);
            }
          });
    }
    return known.get();
  }

  private static void weaveWithRelated(Class<?> type) {
    Set<Class<?>> batch = new LinkedHashSet<>();
    for (Class<?> related : relatedTo(type)) {
      try {
        batch.addAll(Weavable.unwovenPartsOf(related));
      } catch (LinkageError e) {
        // Reported if that class is ever met. It must not spoil this one.
      }
    }
    batch.removeIf(c -> OF_CLASS.get(c).get() != null || isPartlyWoven(c));
    Weaver.connect();
    Map<Class<?>, @Nullable String> failures = Weaver.weave(batch);
    long number = RunKinds.nextWeaving();
    for (Class<?> part : batch) {
      Set<String> readers =
          Weaver.readersOf(part).stream().map(Class::getName).collect(Collectors.toSet());
      OF_CLASS.get(part).set(new Weaving(number, readers, failures.get(part)));
    }
  }

  private static boolean hasInstrumentation() {
    return ModuleLayer.boot().findModule("java.instrument").isPresent();
  }

  /** Such a nest may hold hooks for fields that have since moved, which no agent takes out. */
  private static boolean isPartlyWoven(Class<?> type) {
    return BuildMark.inNestOf(type) == BuildMark.Extent.PART;
  }

  /**
   * The class, and the records that its fields lead to by their declared types. Weaving them now
   * takes one pause instead of many, and comes before the function has started to run old code.
   */
  private static Set<Class<?>> relatedTo(Class<?> root) {
    Set<Class<?>> found = new LinkedHashSet<>(List.of(root));
    Set<Type> seen = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty() && found.size() < LARGEST_BATCH) {
      Type next = pending.remove();
      try {
        if (!seen.add(next)) {
          continue;
        }
        if (next instanceof ParameterizedType generic) {
          pending.add(generic.getRawType());
          pending.addAll(List.of(generic.getActualTypeArguments()));
        } else if (next instanceof WildcardType wildcard) {
          pending.addAll(List.of(wildcard.getUpperBounds()));
        } else if (next instanceof Class<?> type && !Access.isJdk(type)) {
          if (type.isSealed()) {
            pending.addAll(List.of(type.getPermittedSubclasses()));
          }
          if (type == root
              || (type.isRecord()
                  && Weavable.isWeavable(type)
                  && Fields.of(type) != null
                  && HookLinkage.whyUnreachableFrom(type) == null)) {
            found.add(type);
            Fields.declaredBy(type).forEach(field -> pending.add(field.getGenericType()));
          }
        }
      } catch (LinkageError | RuntimeException e) {
        // Only a guess at what will be needed: a class that cannot be looked at is left for later.
      }
    }
    return found;
  }
}
