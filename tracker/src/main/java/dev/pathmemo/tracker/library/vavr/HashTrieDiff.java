package dev.pathmemo.tracker.library.vavr;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.tracker.library.api.Gaps;
import dev.pathmemo.tracker.library.api.TreeDiff;
import dev.pathmemo.tracker.library.vavr.Insides.Part;
import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Compares two of Vavr's hash maps or hash sets by their tries. If those are closed to us, it does
 * not serve.
 */
final class HashTrieDiff extends TreeDiff {
  private static final class Parts {
    static final String MODULE = "HashArrayMappedTrieModule$";
    static final Part OF_MAP = Insides.part(HashMap.class, "trie");
    static final Part OF_SET = Insides.part(HashSet.class, "tree");
    static final List<Part> CHILDREN = both("ArrayNode", "IndexedNode", "subNodes");
    static final List<Part> SIZES = both("ArrayNode", "IndexedNode", "size");
    static final List<Part> KEYS = both("LeafSingleton", "LeafList", "key");
    static final List<Part> VALUES = both("LeafSingleton", "LeafList", "value");
    static final Part TAIL = Insides.part(MODULE + "LeafList", "tail");

    static List<Part> both(String first, String second, String field) {
      return List.of(Insides.part(MODULE + first, field), Insides.part(MODULE + second, field));
    }
  }

  private static final boolean WORKS = works();

  private final BinaryOperator<@Nullable Object> element;

  private HashTrieDiff(BinaryOperator<@Nullable Object> element, Gaps gaps) {
    super(gaps);
    this.element = element;
  }

  static boolean serves(Class<?> type) {
    return (type == HashMap.class || type == HashSet.class) && WORKS;
  }

  static void run(Object before, Object after, boolean asValues, Gaps gaps) {
    Part root = before instanceof HashMap<?, ?> ? Parts.OF_MAP : Parts.OF_SET;
    BinaryOperator<@Nullable Object> element =
        asValues
            ? (key, value) -> value
            : before instanceof HashMap<?, ?> ? Tuple::of : (key, value) -> key;
    new HashTrieDiff(element, gaps).run(root.required(before), root.required(after));
  }

  @Override
  protected int sizeOf(Object node) {
    Part size = find(Parts.SIZES, node);
    if (size != null) {
      return (Integer) size.required(node);
    }
    int count = 0;
    for (Object leaf = node; leaf != null && find(Parts.KEYS, leaf) != null; leaf = tailOf(leaf)) {
      count++;
    }
    return count;
  }

  @Override
  protected boolean isBranch(Object node) {
    return find(Parts.CHILDREN, node) != null;
  }

  @Override
  protected @Nullable Object[] childrenOf(Object branch) {
    return (Object[]) requireNonNull(find(Parts.CHILDREN, branch)).required(branch);
  }

  @Override
  protected void addElements(Object first, List<@Nullable Object> elements) {
    for (Object leaf = first; leaf != null; leaf = tailOf(leaf)) {
      elements.add(
          element.apply(
              requireNonNull(find(Parts.KEYS, leaf)).of(leaf),
              requireNonNull(find(Parts.VALUES, leaf)).of(leaf)));
    }
  }

  private static @Nullable Object tailOf(Object leaf) {
    return leaf.getClass() == Parts.TAIL.owner() ? Parts.TAIL.of(leaf) : null;
  }

  private static @Nullable Part find(List<Part> two, Object node) {
    return node.getClass() == two.get(0).owner()
        ? two.get(0)
        : node.getClass() == two.get(1).owner() ? two.get(1) : null;
  }

  /** "Aa" and "BB" have one hash code. */
  private static boolean works() {
    HashMap<Object, Object> before = HashMap.tabulate(100, i -> Tuple.of(i * 7, i));
    HashMap<Object, Object> after = before.put("Aa", 1).put("BB", 2).remove(49).put(70, 0);
    return Insides.works(before, after, gaps -> run(before, after, false, gaps));
  }
}
