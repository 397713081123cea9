package dev.pathmemo.tracker.library.protobuf;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.FieldRules;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.jdk.JdkContainer;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Protobuf's runtime, and the messages and builders that its compiler generates. */
public final class ProtobufLibrary implements Library {
  private static final String RUNTIME = ".com.google.protobuf.";
  private static final Set<String> MESSAGES =
      Set.of("GeneratedMessage", "GeneratedMessageV3", "ExtendableMessage");

  @Override
  public boolean owns(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass),
            Stream.of(type.getInterfaces()))
        .anyMatch(c -> ("." + c.getName()).contains(RUNTIME));
  }

  /**
   * A message's schema is large, shared by all messages, and full of parts that cannot be searched.
   */
  @Override
  public @Nullable Holder holder(Class<?> type) {
    return type.getName().contains(".protobuf.Descriptors$") ? schema -> new Object[0] : null;
  }

  /** A repeated field holds this list if it was built, and one of the JDK's if it was parsed. */
  @Override
  public @Nullable Container container(Class<?> type) {
    // These get no view, for a private interface. Handed over, they still count by their numbers.
    if (Stream.of("Boolean", "Double", "Float", "Int", "Long")
        .anyMatch(number -> type.getName().endsWith(".protobuf." + number + "ArrayList"))) {
      return JdkContainer.of(type, type, true);
    }
    return type.getName().endsWith(".ProtobufArrayList")
        ? JdkContainer.of(type, Collections.unmodifiableList(new ArrayList<>()).getClass(), true)
        : null;
  }

  @Override
  public @Nullable FieldRules fieldRules(Class<?> type) {
    try {
      Class<?> parent = type.getSuperclass();
      if (parent == null
          || !MESSAGES.contains(parent.getSimpleName())
          || parent.getName().contains("Lite")) {
        return null;
      }
      // Where this is inherited, as with optimize_for = CODE_SIZE, its cache is read out of our
      // sight.
      Method unused = type.getDeclaredMethod("getSerializedSize");
      return new MessageRules(type, parent);
    } catch (ReflectiveOperationException | RuntimeException notAFullMessage) {
      return null;
    }
  }
}
