package dev.pathmemo.tracker.library.api;

import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Holds parts in ordinary fields. They are set in place: an object that holds a stand-in was made
 * by the run that is ending, so nobody else has seen it.
 */
public class FieldHolder implements Holder {
  public final boolean mayChange;
  private final Fields fields;

  public FieldHolder(Fields fields) {
    this.fields = fields;
    this.mayChange =
        fields.all().stream()
            .anyMatch(
                field ->
                    !Modifier.isFinal(field.getModifiers())
                        && !Values.holdsOnlyValues(field.getType()));
  }

  @Override
  public @Nullable Object[] parts(Object object) {
    return fields.getters().getAll(object);
  }

  @Override
  public @Nullable Object replace(Object object, UnaryOperator<@Nullable Object> swap) {
    @Nullable Object[] parts = parts(object);
    for (int i = 0; i < parts.length; i++) {
      Object replacement = swap.apply(parts[i]);
      if (replacement != parts[i]) {
        Field field = fields.all().get(i);
        try {
          field.setAccessible(true);
          field.set(object, replacement);
        } catch (IllegalAccessException e) {
          return null;
        }
      }
    }
    return object;
  }
}
