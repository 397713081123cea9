package dev.pathmemo.tracker.proxy;

import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lazy attributes of Immutables and AutoValue. Their fields say whether a value has been
 * computed yet, which differs between equal objects. So they count by what their getters return.
 */
public final class LazyAttributes {
  /** What the generators add to remember that a value is there. */
  private static final Pattern FLAG = Pattern.compile("lazyInitBitmap\\d*|initShim|.*\\$Memoized");

  private LazyAttributes() {}

  /** The class's field getters, with the attribute's getter in place of a lazy field's. */
  public static Getters gettersOf(Class<?> type, Fields fields) {
    Getters getters = fields.getters();
    for (int i = 0; i < fields.all().size(); i++) {
      Field field = fields.all().get(i);
      MethodHandle getter = getterOf(field);
      if (getter != null) {
        getters = getters.with(i, getter);
      } else if (isGenerated(field) && FLAG.matcher(field.getName()).matches()) {
        getters =
            getters.with(i, MethodHandles.empty(MethodType.methodType(field.getType(), type)));
      }
    }
    return getters;
  }

  /** Returns the getter that fills a field, or null if it is no lazy attribute's. */
  public static @Nullable MethodHandle getterOf(Field field) {
    Class<?> owner = field.getDeclaringClass();
    MethodHandles.Lookup lookup = isGenerated(field) ? Access.lookupIn(owner) : null;
    String name = field.getName();
    String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    for (String getter :
        lookup == null ? List.<String>of() : List.of(name, "get" + capital, "is" + capital)) {
      try {
        return Objects.requireNonNull(lookup)
            .findVirtual(owner, getter, MethodType.methodType(field.getType()));
      } catch (ReflectiveOperationException namedOtherwise) {
        // The next name may be it.
      }
    }
    return null;
  }

  private static boolean isGenerated(Field field) {
    Class<?> owner = field.getDeclaringClass();
    return Modifier.isTransient(field.getModifiers())
        && !Modifier.isFinal(field.getModifiers())
        && (owner.getSimpleName().contains("AutoValue_") || ImmutablesMark.sourceOf(owner) != null);
  }
}
