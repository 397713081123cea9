package dev.pathmemo.tracker.library.protobuf;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.FieldRules;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.jdk.JdkContainer;
import dev.pathmemo.tracker.reflect.Members;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Protobuf's runtime, and the messages and builders that its compiler generates. */
public final class ProtobufLibrary implements Library {
  private static final String RUNTIME = "com.google.protobuf";
  private static final Set<String> MESSAGES =
      Set.of(
          "GeneratedMessage",
          "GeneratedMessage$ExtendableMessage",
          "GeneratedMessageV3",
          "GeneratedMessageV3$ExtendableMessage");
  private static final Set<String> NUMBER_LISTS =
      Set.of(
          "BooleanArrayList", "DoubleArrayList", "FloatArrayList", "IntArrayList", "LongArrayList");

  @Override
  public boolean owns(Class<?> type) {
    return Members.hierarchyOf(type).stream().anyMatch(each -> !nameOf(each).isEmpty());
  }

  /** The name of a class of the runtime, without its package; or else "". */
  private static String nameOf(@Nullable Class<?> type) {
    String name = type == null ? "" : Library.nameFrom(RUNTIME, type);
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /**
   * A message's schema is large, shared by all messages, and full of parts that cannot be searched.
   */
  @Override
  public @Nullable Holder holder(Class<?> type) {
    return nameOf(type.getEnclosingClass()).equals("Descriptors") ? schema -> new Object[0] : null;
  }

  /** A repeated field holds this list if it was built, and one of the JDK's if it was parsed. */
  @Override
  public @Nullable Container container(Class<?> type) {
    // These get no view, for a private interface. Handed over, they still count by their numbers.
    if (NUMBER_LISTS.contains(nameOf(type))) {
      return JdkContainer.of(type, type, true);
    }
    return nameOf(type).equals("ProtobufArrayList")
        ? JdkContainer.of(type, Collections.unmodifiableList(new ArrayList<>()).getClass(), true)
        : null;
  }

  @Override
  public @Nullable FieldRules fieldRules(Class<?> type) {
    try {
      Class<?> parent = type.getSuperclass();
      if (parent == null || !MESSAGES.contains(nameOf(parent))) {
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
