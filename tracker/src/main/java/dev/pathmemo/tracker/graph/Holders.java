package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.FieldHolder;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Picks the holder for a class. */
public final class Holders {
  private static final ClassCache<Holder> OF_CLASS = new ClassCache<>(Holders::choose);

  private static final Object[] NO_PARTS = {};
  static final Holder INERT = object -> NO_PARTS;
  private static final Holder OPAQUE = object -> null;
  private static final Holder COMPARATOR = Contents::ofComparator;

  /** JDK types with inner structure that cannot refer to a user's object. */
  private static final List<Class<?>> SELF_CONTAINED =
      List.of(
          CharSequence.class,
          Number.class,
          BitSet.class,
          java.util.Date.class,
          java.util.regex.Pattern.class,
          java.net.URI.class,
          java.io.File.class,
          java.nio.file.Path.class,
          java.nio.charset.Charset.class,
          java.nio.Buffer.class,
          java.time.Clock.class,
          java.time.format.DateTimeFormatter.class,
          java.text.Format.class,
          java.util.concurrent.locks.Lock.class,
          java.util.concurrent.locks.ReadWriteLock.class);

  private static final Holder ARRAY =
      new Holder() {
        @Override
        public @Nullable Object[] parts(Object array) {
          return (Object[]) array;
        }

        @Override
        public Object replace(Object array, UnaryOperator<@Nullable Object> swap) {
          return Holder.swapAll((Object[]) array, swap);
        }
      };

  private Holders() {}

  public static Holder of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** Whether objects of the class can refer to nothing but plain values, and cannot be used up. */
  public static boolean holdOnlyValues(Class<?> type) {
    return of(type) == INERT && !SingleUse.is(type);
  }

  /** Whether a search meets all that objects of the class refer to, their functions too. */
  public static boolean canSearch(Class<?> type) {
    return of(type) != OPAQUE && of(type) != COMPARATOR;
  }

  /** Whether objects of the class have a field that may come to refer to something else. */
  public static boolean mayChange(Class<?> type) {
    return of(type) instanceof FieldHolder holder && holder.mayChange;
  }

  private static Holder choose(Class<?> type) {
    // A view's iterator leads to the run itself, whose insides must be left alone.
    if (type.getPackageName().startsWith("dev.pathmemo.tracker.")) {
      return OPAQUE;
    }
    if (type.isArray()) {
      return Values.holdsOnlyValues(type.getComponentType()) ? INERT : ARRAY;
    }
    Holder special = Libraries.wrapper(type);
    special = special == null ? Libraries.of(type).holder(type) : special;
    if (special != null) {
      return special;
    }
    if (isInert(type)) {
      return INERT;
    }
    if (Comparator.class.isAssignableFrom(type) && (type.isHidden() || Access.isJdk(type))) {
      return COMPARATOR;
    }
    Fields fields = type.isHidden() ? null : Fields.of(type);
    if (fields == null) {
      return OPAQUE;
    }
    return type.isRecord() ? new RecordHolder(type, fields) : new FieldHolder(fields);
  }

  private static boolean isInert(Class<?> type) {

    if (Access.isJdk(type) && SELF_CONTAINED.stream().anyMatch(c -> c.isAssignableFrom(type))) {
      return true;
    }
    try {
      return Fields.withInherited(type).stream().allMatch(f -> Values.holdsOnlyValues(f.getType()));
    } catch (LinkageError e) {
      return false;
    }
  }
}
