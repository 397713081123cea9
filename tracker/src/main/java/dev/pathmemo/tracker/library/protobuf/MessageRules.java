package dev.pathmemo.tracker.library.protobuf;

import dev.pathmemo.tracker.library.api.FieldRules;
import dev.pathmemo.tracker.reflect.Getters;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules for one generated message class. The lite runtime reads fields unseen, and has none.
 */
final class MessageRules implements FieldRules {
  private final Object defaultInstance;
  private final Class<?> byteString;

  /** Whether some bytes are valid UTF-8, and their text. */
  private final Getters asText;

  MessageRules(Class<?> type, Class<?> runtime) throws ReflectiveOperationException {
    Method getDefault = type.getMethod("getDefaultInstance");
    getDefault.setAccessible(true);
    this.defaultInstance = getDefault.invoke(null);
    this.byteString =
        Class.forName(runtime.getPackageName() + ".ByteString", false, runtime.getClassLoader());
    List<String> names = List.of("isValidUtf8", "toStringUtf8");
    List<MethodHandle> handles = new ArrayList<>();
    for (String name : names) {
      handles.add(MethodHandles.publicLookup().unreflect(byteString.getMethod(name)));
    }
    this.asText = new Getters(names, handles);
  }

  @Override
  public boolean isCache(Field inherited) {
    return Set.of("memoizedSize", "memoizedHashCode").contains(inherited.getName());
  }

  /** A string field holds bytes or text, whichever was asked for last. */
  @Override
  public @Nullable Object normalise(@Nullable Object value) {
    return value != null
            && byteString.isInstance(value)
            && Boolean.TRUE.equals(asText.get(value, 0))
        ? asText.get(value, 1)
        : value;
  }

  /** {@code mergeFrom} and {@code toBuilder} read nothing of it. */
  @Override
  public boolean isSpecial(Object instance) {
    return instance == defaultInstance;
  }
}
