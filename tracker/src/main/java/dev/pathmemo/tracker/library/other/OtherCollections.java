package dev.pathmemo.tracker.library.other;

import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.library.api.Holder;
import dev.pathmemo.tracker.library.api.KeyRule;
import dev.pathmemo.tracker.library.api.Library;
import dev.pathmemo.tracker.library.jdk.JdkContainer;
import dev.pathmemo.tracker.library.jdk.JdkHolder;
import dev.pathmemo.tracker.proxy.ForwardingWriter;
import dev.pathmemo.tracker.reflect.Fields;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Serves every {@code List}, {@code Set} and {@code Map} that has no folder of its own. It is asked
 * through those interfaces alone, so its equality and order may be any. It owns the libraries whose
 * code is known to be plain collection code.
 */
public final class OtherCollections implements Library {
  private static final Pattern OWNED =
      Pattern.compile(
          "(org\\.pcollections|org\\.eclipse\\.collections|kotlinx?\\.collections|it\\.unimi\\.dsi\\.fastutil|org\\.apache\\.commons\\.collections4?|org\\.organicdesign\\.fp)\\..*");

  /** Classes that hold nothing but their elements, and compare those by {@code equals}. */
  private static final Pattern TRANSPARENT =
      Pattern.compile(
          "org\\.pcollections\\.(TreePVector|IntTreePMap|ConsPStack|HashPMap|OrderedPMap|OrderedPSet|TreePMap|TreePSet)"
              + "|kotlin\\.collections\\.(builders\\.(List|Map|Set)Builder|Empty(List|Map|Set))"
              + "|kotlinx\\.collections\\.immutable\\..*Persistent(Vector|(Hash|Ordered)(Map|Set))"
              + "|org\\.eclipse\\.collections\\.impl\\.(list|set|map)\\.(im)?mutable\\."
              + "(FastList|Unified(Map|Set)|Immutable(Array|Unified|Empty|[A-Z][a-z]+ton)(List|Set|Map))");

  @Override
  public boolean owns(Class<?> type) {
    return OWNED.matcher(type.getName()).matches();
  }

  @Override
  public @Nullable Container container(Class<?> type) {
    // A record is woven, which also tracks the components that it has beside its elements.
    if (type.isRecord() || type.isHidden()) {
      return null;
    }
    boolean transparent = TRANSPARENT.matcher(type.getName()).matches();
    // Classes that no code can name are told apart by their interfaces alone.
    Object family =
        transparent && !Modifier.isPublic(type.getModifiers())
            ? List.of(
                type.getPackageName(),
                type.getSuperclass(),
                ForwardingWriter.publicInterfacesOf(type))
            : type;
    JdkContainer plain = JdkContainer.of(type, family, transparent);
    return plain == null ? null : new InterfaceContainer(plain, type);
  }

  /** The key and entry sets that such a map keeps of itself follow its rule. */
  @Override
  public KeyRule keysOf(Object collection) {
    return TRANSPARENT
            .matcher(collection.getClass().getName().replaceAll("(\\$.*|Keys|Entries)$", ""))
            .matches()
        ? KeyRule.BY_EQUALS
        : KeyRule.UNKNOWN;
  }

  /** Its fields say more than its elements, so those are used only where the fields are closed. */
  @Override
  public @Nullable Holder holder(Class<?> type) {
    return Fields.of(type) == null && TRANSPARENT.matcher(type.getName()).matches()
        ? JdkHolder::partsOf
        : null;
  }
}
