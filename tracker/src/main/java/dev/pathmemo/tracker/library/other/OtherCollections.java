package dev.pathmemo.tracker.library.other;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.DataFile;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.jdk.JdkContainer;
import dev.pathmemo.tracker.library.jdk.JdkHolder;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Members;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Serves every {@code List}, {@code Set} and {@code Map} that has no folder of its own. It is asked
 * through those interfaces alone, so its equality and order may be any. It owns the libraries whose
 * code is known to be plain collection code.
 */
public final class OtherCollections implements Library {
  private static final List<String> PACKAGES =
      List.of(
          "org.pcollections.",
          "org.eclipse.collections.",
          "kotlin.collections.",
          "kotlinx.collections.",
          "it.unimi.dsi.fastutil.",
          "org.apache.commons.collections.",
          "org.apache.commons.collections4.",
          "org.organicdesign.fp.");

  private static final Set<String> TRANSPARENT =
      Set.copyOf(DataFile.linesOf(OtherCollections.class, "collections.txt"));

  @Override
  public boolean owns(Class<?> type) {
    return PACKAGES.stream().anyMatch(type.getName()::startsWith);
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    // A record is woven, which also tracks the components that it has beside its elements.
    if (type.isRecord() || type.isHidden()) {
      return null;
    }
    boolean transparent = TRANSPARENT.contains(type.getName());
    // Classes that no code can name are told apart by their interfaces alone.
    Object family =
        transparent && !Modifier.isPublic(type.getModifiers())
            ? List.of(type.getPackageName(), type.getSuperclass(), Members.publicInterfacesOf(type))
            : type;
    JdkContainer plain = JdkContainer.of(type, family, transparent);
    Class<?> base = plain == null ? null : plain.viewClass();
    return plain == null || base == null ? plain : new InterfaceContainer(plain, base, type);
  }

  /** The key and entry sets that such a map keeps of itself follow its rule. */
  @Override
  public boolean hasUsualKeys(Object collection) {
    Class<?> map = collection.getClass().getEnclosingClass();
    return map != null && TRANSPARENT.contains(map.getName());
  }

  /** Its fields say more than its elements, so those are used only where the fields are closed. */
  @Override
  public @Nullable Holder holder(Class<?> type) {
    return Fields.of(type) == null && TRANSPARENT.contains(type.getName())
        ? JdkHolder::partsOf
        : null;
  }
}
