package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.Gaps;
import dev.pathmemo.tracker.library.api.TreeDiff;
import dev.pathmemo.tracker.library.vavr.Insides.Part;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares two of Vavr's sorted maps or sets by their red-black trees. A node's own entry counts as
 * a leaf between its children. If the trees are closed to us, it does not serve.
 */
final class SearchTreeDiff extends TreeDiff {
  private static final class Parts {
    static final String NODE = "RedBlackTreeModule$Node";
    static final Part OF_MAP = Insides.part(TreeMap.class, "entries");
    static final Part OF_SET = Insides.part(TreeSet.class, "tree");
    static final Part LEFT = Insides.part(NODE, "left");
    static final Part ENTRY = Insides.part(NODE, "value");
    static final Part RIGHT = Insides.part(NODE, "right");
    static final Part SIZE = Insides.part(NODE, "size");
    static final Class<?> EMPTY = OF_SET.required(TreeSet.<Integer>empty()).getClass();
  }

  private static final Object NULL = new Object();
  private static final boolean WORKS = works();

  private final boolean asValues;

  private SearchTreeDiff(boolean asValues, Gaps gaps) {
    super(gaps);
    this.asValues = asValues;
  }

  static boolean serves(Class<?> type) {
    return (type == TreeMap.class || type == TreeSet.class) && WORKS;
  }

  static void run(Object before, Object after, boolean asValues, Gaps gaps) {
    Part root = before instanceof TreeMap<?, ?> ? Parts.OF_MAP : Parts.OF_SET;
    new SearchTreeDiff(asValues, gaps).run(root.required(before), root.required(after));
  }

  @Override
  protected int sizeOf(Object node) {
    return isBranch(node)
        ? (Integer) Parts.SIZE.required(node)
        : node.getClass() == Parts.EMPTY ? 0 : 1;
  }

  @Override
  protected boolean isBranch(Object node) {
    return node.getClass() == Parts.SIZE.owner();
  }

  @Override
  protected @Nullable Object[] childrenOf(Object branch) {
    return new Object[] {
      Parts.LEFT.of(branch),
      Objects.requireNonNullElse(Parts.ENTRY.of(branch), NULL),
      Parts.RIGHT.of(branch)
    };
  }

  @Override
  protected void addElements(Object leaf, List<@Nullable Object> elements) {
    elements.add(asValues ? ((Tuple2<?, ?>) leaf)._2 : leaf == NULL ? null : leaf);
  }

  private static boolean works() {
    TreeMap<Integer, Integer> before = TreeMap.tabulate(100, i -> Tuple.of(i * 7, i));
    TreeMap<Integer, Integer> after = before.put(3, 1).remove(49).put(70, 0);
    return Insides.works(before, after, gaps -> run(before, after, false, gaps));
  }
}
