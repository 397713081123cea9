package dev.pathmemo.ui.swing;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link BoundTableModel}.
 *
 * @param <E> the rows
 */
public final class Column<E> {
  final String name;
  final Class<?> type;
  final Function<? super E, ? extends @Nullable Object> value;

  private Column(
      String name, Class<?> type, Function<? super E, ? extends @Nullable Object> value) {
    this.name = requireNonNull(name, "name");
    // Swing has renderers for Integer and Boolean, and none for int and boolean.
    this.type = MethodType.methodType(requireNonNull(type, "type")).wrap().returnType();
    this.value = requireNonNull(value, "value");
  }

  /** Makes a column whose values are shown as text. */
  public static <E> Column<E> of(
      String name, Function<? super E, ? extends @Nullable Object> value) {
    return new Column<>(name, Object.class, value);
  }

  /** Makes a column with a class, by which a table chooses its renderer. */
  public static <E, V> Column<E> of(
      String name, Class<V> type, Function<? super E, ? extends @Nullable V> value) {
    return new Column<>(name, type, value);
  }
}
