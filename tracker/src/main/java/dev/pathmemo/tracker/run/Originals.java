package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.code.Summary.Fact;
import dev.pathmemo.tracker.graph.Contents;
import dev.pathmemo.tracker.graph.Holders;
import dev.pathmemo.tracker.graph.Search;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What lies inside the originals that a run could see, where no hook or stand-in has shown it
 * anything. Those objects may bring code, and may be ones that the run also tracks.
 */
final class Originals {
  /** Past this many, any object is taken to be among them. */
  private static final int MOST_OBJECTS = 10_000;

  private final Recording recording;

  /** Their classes, if the function may compare them. */
  private Set<Class<?>> visible = Set.of();

  private boolean mayBeAnything;

  Originals(Recording recording) {
    this.recording = recording;
  }

  /** The class whose code comes with objects of a class, or null for most plain values. */
  static @Nullable Class<?> classToMeet(Class<?> type) {
    if (Enum.class.isAssignableFrom(type)) {
      return type.isEnum() ? type : type.getSuperclass();
    }
    return Values.isValueClass(type) ? null : type;
  }

  /** Searches them if the function's code calls for it, and returns what is known then. */
  Summary search(Summary known) {
    if (!known.equates() && !known.makesOpenCalls()) {
      return known.looksUp() ? withRulesForKeys(known) : known;
    }
    Deque<Object> roots = new ArrayDeque<>(recording.exposed());
    roots.addAll(recording.innerCalls().results());
    for (Object collection : known.equates() ? recording.collections() : List.of()) {
      Optional.ofNullable(Libraries.orderOf(collection)).ifPresent(roots::add);
    }
    if (roots.isEmpty()) {
      return known;
    }
    Census census = new Census(known, roots);
    Summary wider = CurrentRun.unrecorded(() -> known.meeting(census.take()));
    // New code may compare what this search has passed over.
    return wider == known ? known : search(wider);
  }

  /** A set or map with no stand-in may tell even equal strings apart. */
  private Summary withRulesForKeys(Summary known) {
    List<Object> exposed = recording.exposed();
    return !exposed.isEmpty()
            && !known.hasMet(Fact.OWN_KEYS)
            && exposed.stream().anyMatch(Libraries::mayHaveOwnKeys)
        ? CurrentRun.unrecorded(() -> known.meeting(List.of(Fact.OWN_KEYS)))
        : known;
  }

  boolean areInSight() {
    return !visible.isEmpty();
  }

  boolean mayInclude(Class<?> type) {
    return mayBeAnything || visible.contains(type);
  }

  boolean mayBeAnything() {
    return mayBeAnything;
  }

  private final class Census extends Search {
    private final Summary summary;
    private final Deque<Object> roots;
    private final Set<Object> facts = new LinkedHashSet<>();
    private final Set<Object> functions = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private int count;

    Census(Summary summary, Deque<Object> roots) {
      this.summary = summary;
      this.roots = roots;
      visible = new HashSet<>();
    }

    Set<Object> take() {
      try {
        while (!roots.isEmpty()) {
          Object root = roots.remove();
          meetEnums(root);
          from(root);
        }
      } catch (ConcurrentModificationException | IndexOutOfBoundsException changedByAnotherThread) {
        giveUp();
      }
      return facts;
    }

    @Override
    protected boolean enter(Object object) {
      if (object instanceof StandIn) {
        return false;
      }
      Class<?> type = object.getClass();
      if (facts.add(type) && summary.equates()) {
        visible.add(type);
      }
      if (summary.looksUp() || summary.equates()) {
        noteKeys(object);
      }
      if (summary.equates() && recording.hasReached(object) && summary.of(type).equated()) {
        Objects.requireNonNull(recording.nodeOf(object)).dependOnContent();
      }
      if (++count == MOST_OBJECTS) {
        giveUp();
      }
      return Holders.canSearch(type) || openByForce(object);
    }

    private void noteKeys(Object object) {
      if (Libraries.mayHaveOwnKeys(object)) {
        facts.add(Fact.OWN_KEYS);
      }
      Object order = Libraries.orderOf(object);
      if (order != null && functions.add(object)) {
        roots.add(order);
      }
    }

    /** The JDK's code is read only for its functions, so its other objects bring none. */
    private boolean openByForce(Object object) {
      @Nullable Object[] parts = Contents.ofFunction(object);
      if (parts != null && functions.add(object)) {
        Stream.of(parts).filter(Objects::nonNull).forEach(roots::add);
      } else if (parts == null) {
        mayBeAnything = true;
        if (!Access.isJdk(object.getClass())) {
          facts.add(Fact.UNSEEN_CLASSES);
        }
      }
      return false;
    }

    @Override
    protected void leave(Object object, @Nullable Object[] parts) {
      meetEnums(parts);
    }

    /** The search does not enter an enum's constant, which is a plain value. */
    private void meetEnums(@Nullable Object... parts) {
      for (Object part : parts) {
        if (part instanceof Enum<?> constant) {
          facts.add(constant.getDeclaringClass());
        }
      }
    }

    private void giveUp() {
      mayBeAnything = true;
      facts.add(Fact.UNSEEN_CLASSES);
      roots.clear();
      stop();
    }
  }
}
