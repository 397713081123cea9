package dev.pathmemo.oracle.everyday;

import dev.pathmemo.oracle.Deck;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Generates the source code of functions, from a grammar of typed Java expressions. */
final class Sources {
  private static final boolean SCOPED_VALUES = Runtime.version().feature() >= 25;

  /**
   * A name in braces is any expression of that type. A and B are two parts of one class, and Ts is
   * a list of it.
   */
  private static final Map<String, List<String>> GRAMMAR =
      Map.ofEntries(
          rule(
              "Tab",
              "w.tab()",
              "w.tabs().get(0)",
              "w.tabs().get(1)",
              "w.seq().head()",
              "w.racks().vector().get(1)",
              "w.racks().linked().get(\"a\").get()",
              "w.racks().sorted().floorEntry(\"b\").getValue()",
              "w.groups().get(0).get(1)",
              "w.pinned()[0]"),
          rule("Pane", "w.pane()", "w.panes().get(0)", "w.panes().get(1)"),
          rule(
              "Price",
              "w.price()",
              "w.prices().get(0)",
              "w.prices().get(1)",
              "w.deal().fee()",
              "w.deal().extras().get(0)"),
          rule("Tabs", "w.tabs()", "w.groups().get(0)", "w.seq().toJavaList()"),
          rule("Panes", "w.panes()"),
          rule("Prices", "w.prices()", "w.deal().extras()", "w.deal().dear()"),
          rule(
              "Other",
              "{B}",
              "{B}",
              "<CONSTANT>",
              "Things.<CONSTANT>",
              "<captured>",
              "local(<captured>)",
              "<NEW>"),
          rule(
              "Collection",
              "w.tabs()",
              "w.prices()",
              "w.groups().get(1)",
              "w.byName().get(\"a\")",
              "w.deal().extras()"),
          rule(
              "Class",
              "ArrayList",
              "ImmutableList",
              "RandomAccess",
              "AbstractList",
              "java.io.Serializable"),
          rule(
              "Risk",
              "{A}.equals({Other})",
              "{Other}.equals({A})",
              "Objects.equals({A}, {Other})",
              "Objects.equals({Other}, {A})",
              "{A} == {Other}",
              "same({A}, {Other})",
              "Optional.of({Other}).equals(Optional.of({A}))",
              "List.of({A}).equals(List.of({Other}))",
              "{Ts}.indexOf({Other})",
              "{Ts}.contains({A})",
              "new ArrayList<>({Ts}).indexOf({Other})",
              "{Ts}.stream().sorted(Comparator.comparing(<T>::title)).toList().lastIndexOf({Other})",
              "{Ts}.stream().filter(x -> x == {A}).map(<T>::title).toList()",
              "{Ts}.stream().anyMatch({Other}::equals)",
              "{Ts}.stream().filter(Predicate.isEqual({Other})).count()",
              "Stream.of({A}, {Other}).distinct().count()",
              "Stream.of({A}, {Other}).collect(Collectors.toSet()).size()",
              "Stream.of({A}, {Other}).collect(Collectors.groupingBy(x -> x)).size()",
              "Map.of({A}, 1).get({Other})",
              "Collections.singleton({Other}).contains({A})",
              "Collections.frequency({Ts}, {Other})",
              "io.vavr.collection.List.of({Other}).contains({A})",
              "io.vavr.collection.Vector.ofAll({Ts}).remove({Other}).size()",
              "ImmutableSet.of({A}, {Other}).size()",
              "w.chosen().contains({A})",
              "w.chosen().containsAll(w.tabs())",
              "w.tabs() == TABS",
              "Stream.of(1, 4, 9, 16, 25, 36).collect(Collectors.toUnmodifiableMap(i -> i, i -> {A}))",
              "w.balance() == java.math.BigDecimal.ZERO",
              "w.offers().values().asList().get(0).title()",
              "w.offers().containsValue({A})",
              "w.offers().keySet().size() + w.offers().asMultimap().size()",
              "{Ts}.spliterator().characteristics()",
              "w.maybe().get().spliterator().hasCharacteristics(Spliterator.DISTINCT)",
              "w.deal().extras().subList(0, 1) instanceof ImmutableList",
              "same(w.tabs(), w.groups().get(0))",
              "TABS.equals(w.tabs())",
              "TABS.contains({A})",
              "(Object) {A} instanceof ImmutablePrice",
              "{A}.getClass().getName()",
              "attempt(() -> ((ImmutablePrice) (Object) {A}).withNumber(5))",
              "(Object) {Collection} instanceof {Class}",
              "{Collection}.getClass().getName()",
              "{Class}.class.isInstance({Collection})",
              "attempt(() -> (({Class}) (Object) {Collection}) != null)",
              "attempt(() -> w.racks().vector().get(2).title())",
              "io.vavr.control.Try.of(() -> w.racks().vector().get(2)).isSuccess()",
              "w.racks().vector().size() + w.racks().linked().keySet().mkString()",
              "io.vavr.control.Option.of(w.racks().linked()).toString()",
              "io.vavr.collection.List.of(1).flatMap(i -> w.racks().vector()).size()",
              "w.racks().vector().drop(1)",
              "w.seq() instanceof io.vavr.collection.Vector",
              "attempt(() -> w.byName().get(\"a\").get(0))",
              "attempt(() -> w.groups().get(0).get(0).title())",
              "w.maybe().map(l -> l.get(1))",
              "later(w.maybe())",
              "later({A})",
              "Optional.of(w.maybe()).<Supplier<Object>>map(m -> () -> m.get().get(0)).get()",
              "is({Other}).test({A})",
              "IS_<CONSTANT>.test({A})",
              "com.google.common.base.Equivalence.identity().equivalent({A}, {Other})",
              "Iterables.size(Iterables.filter({Ts}, ImmutablePrice.class))",
              "com.google.common.base.MoreObjects.toStringHelper({A}).toString()",
              "filled(new HashSet<>(), {A}, {Other})",
              "filled(identitySet(), {A}, {Other})",
              "Stream.of({A}, {Other}).collect(TO_SET).size()",
              "Objects.equals({A}, TABLE.get(0, \"<T>\"))",
              "{A}.hashCode()",
              "Maps.toMap({Ts}, x -> x.title()).size()",
              "com.google.common.base.Functions.toStringFunction().apply({A})",
              "Objects.compare({A}, {Other}, (x, y) -> -1)",
              "ImmutableMultiset.of({Other}).count({A})",
              "filled(new ArrayList<>() { public boolean add(Object x) { return !contains(x) && super.add(x); } }, {A}, {Other})",
              "List.copyOf(new AbstractList<Boolean>() { public int size() { return 1; } public Boolean get(int i) { return {A} == {Other}; } })",
              "fieldOf({A}, \"number\")",
              "{A}",
              "{Ts}",
              "String.valueOf({A})",
              "TEST_FOR.apply({Other}).test({A})",
              "RULE_FOR.apply(\"<T>\").holds({A})",
              "RULE_OF.apply(w).holds({A})",
              "Stream.<Rule>of(Rules.values()).anyMatch(rule -> rule.holds({A}))",
              "Objects.equals(CONSTANT_OF.apply(\"<T>\"), {A})",
              "w.draft().equals(w.saved()) + w.draft().title() + w.saved().title()",
              "DRAFT.equals(w.draft()) + w.draft().title()",
              "new com.google.gson.Gson().toJson(Stream.of(0).collect(Collectors.toMap(i -> i, i -> {A})))",
              "filled(Stream.of(\"a\").map(String::trim).collect(Collectors.toCollection(HashSet::new)), {A}, {Other})",
              "io.vavr.collection.List.of({Other}).lastIndexOf({A}, 1)",
              "Collections.lastIndexOfSubList({Ts}, List.of({Other}))",
              "Stream.of({A}).map(CONSTANTS).toList()",
              "new Formatter().format(\"%s\", {A}).out().toString()",
              "failsNamingAProxy(() -> (String) (Object) {A})",
              "WITH_ADAPTER.toJson({A})",
              "WITH_ADAPTER.toJson({Ts})",
              "new com.google.gson.Gson().toJson(w.line())",
              "new com.google.gson.Gson().toJson(w.line().pair())",
              "io.vavr.collection.TreeSet.<String>empty().union(w.words()).mkString()",
              "Sets.cartesianProduct(Set.of({A}), Set.of(1)).stream().toList()",
              "attempt(() -> {Ts}.subList(0, 1).contains(null))",
              "w.offerMap().values() instanceof List",
              "List.copyOf(w.offerMap().values()).equals(w.offerMap().values())",
              "w.byName().values().equals(w.byName().values())",
              "io.vavr.control.Try.of(() -> (String) (Object) {A}).toString().contains(\"Proxy\")",
              "new java.util.concurrent.atomic.AtomicReference<>({A}).compareAndSet({Other}, null)",
              "new java.lang.ref.WeakReference<>({A}).refersTo({Other})",
              "List.copyOf(Map.copyOf(w.byName()).keySet())",
              "{Ts}.subList(0, 1)",
              "TO_TEXT.apply({A})",
              "ASKS.apply(() -> {A})",
              "FORCES.apply(com.google.common.base.Suppliers.memoize({A}::number))",
              "ASKS_PLAINLY.apply(later({A}))",
              "FINDS.apply(Lists.transform({Ts}, x -> x))",
              "CLASS_OF_FIRST.apply(new Object[] {{Collection}})",
              "throughThreadLocal({A})",
              SCOPED_VALUES
                  ? "ScopedValue.where(SCOPED, {A}).call(() -> SCOPED.get() == <CONSTANT>)"
                  : "throughThreadLocal({B})",
              "CLASSES_IN.apply(List.of(new Parcel({Collection}), new Parcel({A})))",
              "PASSES_ON.apply(new Parcel({Collection})) + PASSES_ON.apply(new Parcel({A}))",
              "onHelper({A}, x -> DESCRIBES.apply(new Parcel(x)))",
              "onHelper({Collection}, x -> CLASSES_IN.apply(List.of(new Parcel(x))))",
              "countedWhileIterating({A}, {Collection})",
              "Stream.of(new Parcel({A})).allMatch(x -> LEADS.apply(List.of(x), x))",
              "Stream.of(new Parcel({Collection})).allMatch(x -> FIRST.apply(List.of(x)) == x)",
              "w.line().pair()._2 + DESCRIBES_LINE.apply(w)",
              "dev.pathmemo.tracker.Tracking.whole(new Parcel({Collection})).content() instanceof {Class}",
              "throughNewList({A})",
              "DYNAMIC_RULE.holds({A})",
              "attempt(() -> (Object) {Ts} instanceof AbstractList || {Ts}.contains(null))",
              "attempt(() -> {Ts}.subList(3, 2))",
              "w.folders().get(0).toString()",
              "w.folders().get(0).equals(w.folders().get(1))",
              "w.folders().stream().distinct().count()",
              "LOCAL_RULE.get().holds({A})",
              "WEAK_KEYS.getIfPresent({A})",
              "new java.util.concurrent.atomic.AtomicStampedReference<>({Other}, 0).attemptStamp({A}, 1)",
              "w.gauge().equals(w.spare()) + w.gauge().title() + w.spare().title()",
              "attempt(() -> { {Ts}.subList(0, 0).clear(); return true; })",
              "failedFormat({A}) + failedFormat({Collection})",
              "tallied({Ts})",
              "new Slot({A}).compareAndSet({Other}, null)",
              "attempt(() -> Stream.of({Collection}).toArray(ArrayList[]::new).length)",
              "w.stock().entrySet().stream().filter(e -> e != Collections.max(w.stock().entrySet(), Map.Entry.comparingByValue())).count()",
              "w.offerMap().keySet() == w.offerMap().keySet()",
              "w.byName().entrySet().stream().map(e -> e.getClass().getName()).toList()",
              "{Ts}.iterator() instanceof ListIterator",
              "attempt(() -> w.byName().putIfAbsent(\"a\", null))",
              "attempt(() -> {Ts}.subList(0, 1).removeIf(x -> false))",
              "serializedSize(w.tab(), w.tabs().get(0))",
              "weaklyKnown({Other}, {A})",
              "w.stock().getOrDefault({A}.title(), -1)",
              "new Refusal({A}).subject()",
              "refused(() -> { throw new Refusal({Ts}); })",
              "inner.apply({A})"),
          rule("Account", "w.account()", "w.payer()"),
          rule(
              "Name",
              "w.account().name",
              "w.payer().name",
              "NAME",
              "\"a\"",
              "extras.name",
              "name",
              "{A}.title()"),
          rule("Id", "w.account().id", "w.payer().id", "ID", "extras.id", "id"),
          rule("Rank", "w.payer().rank", "RANK", "RANK"),
          rule("Due", "w.due()", "w.dues().get(0)"),
          rule(
              "Pitfall",
              "BRACED.stream().anyMatch(x -> Objects.equals(x, {A}))",
              "BRACED.contains({A})",
              "BRACED_RULES.get(\"rule\").holds({A})",
              "BRACED_RULES.values().stream().allMatch(rule -> rule.holds({A}))",
              "extras.exporters.get(w.request().exporter()).apply({A})",
              "extras.inOrder.get(w.request().exporter()).apply({A})",
              "extras.chain.export(w.request().exporter(), {A})",
              "Ordering.<Rank>natural().nullsFirst().compare(w.account().rank, {Rank}) + w.account().rank.title()",
              "Ordering.from((x, y) -> -1).nullsLast().compare({A}, {Other})",
              "Arrays.compare(new Rank[] {w.account().rank}, new Rank[] {{Rank}}) + w.account().rank.title()",
              "Arrays.compare(new Object[] {{A}}, new Object[] {{Other}}, (x, y) -> -1)",
              "Arrays.mismatch(new Object[] {{A}}, new Object[] {{Other}})",
              "w.account().name == {Name}",
              "w.account().id == {Id}",
              "same(w.account().name, {Name})",
              "same(w.account().id, {Id})",
              "{Account}.hasId({Id})",
              "Stream.of(w.account(), w.payer()).filter(x -> x.id == id).count()",
              "Optional.of({Name}).filter(x -> x == w.account().name).isPresent()",
              "filled(identitySet(), w.account().id, {Id})",
              "extras.shared.computeIfAbsent({A}, x -> describe(x))",
              "extras.weaklyShared.computeIfAbsent({A}, x -> describe(x))",
              "extras.cache.get({A}, x -> describe(x))",
              "{Account}.balance",
              "{Account}.name + {Account}.rank.number()",
              "balanceOf({Account})",
              "fieldOf({Account}, \"balance\") + w.account().name",
              "new com.google.gson.Gson().toJson({Account})",
              "{Due} instanceof On",
              "{Due} instanceof On on ? on.day() : -1",
              "w.dues().stream().filter(Never.class::isInstance).count()",
              "{Due} != null && (Object) {Account} instanceof Account",
              "{Due} == NEVER",
              "w.due() == w.dues().get(0)",
              "{Due}.equals(NEVER)",
              "w.dues().indexOf(w.due())",
              "String.valueOf({Due})",
              "{Due} instanceof Never ? w.due() : null"),
          rule(
              "Read",
              "{A}.title()",
              "{A}.title() + {B}.title()",
              "{A}.title() + {B}.title() + w.clock()",
              "{A}.title() + {B}.title() + {Collection}.size() + w.seq().size()"));

  private static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");

  private final Random random;
  private final Map<String, String> fixed = new HashMap<>();
  private final Deck<String> risks;
  private final Deck<String> pitfalls;
  private String type;

  Sources(Random random) {
    this.random = random;
    this.risks = new Deck<>(GRAMMAR.get("Risk"), random);
    this.pitfalls = new Deck<>(GRAMMAR.get("Pitfall"), random);
  }

  /** A class whose one method returns some functions. They share it, as in a user's source file. */
  static String file(String name, List<String> bodies) {
    return """
        import static dev.pathmemo.oracle.everyday.Extras.*;
        import static dev.pathmemo.oracle.everyday.Inner.*;
        import static dev.pathmemo.oracle.everyday.Things.*;
        import com.google.common.collect.*;
        import dev.pathmemo.oracle.everyday.*;
        import dev.pathmemo.oracle.everyday.Things.*;
        import java.util.*;
        import java.util.function.*;
        import java.util.stream.*;
        public class %s {
          %s
          static <T> T local(T value) { return value; }
          public static List<Function<World, Object>> all(Tab tab, Pane pane, Price price, Function<Object, Object> inner, Extras extras) {
            String name = extras.name;
            Long id = extras.id;
            return List.of(%s);
          }
        }
        """
        .formatted(
            name,
            SCOPED_VALUES
                ? "static final ScopedValue<Object> SCOPED = ScopedValue.newInstance();"
                : "",
            bodies.stream().map(body -> "w -> " + body).collect(Collectors.joining(",\n")));
  }

  /**
   * One or two risky operations on two parts, which are read too, so that neither counts by
   * identity.
   */
  String body() {
    type = pick(List.of("Tab", "Pane", "Price"));
    fixed.put("A", expand("{" + type + "}"));
    fixed.put("B", expand("{" + type + "}"));
    fixed.put("Ts", expand("{" + type + "s}"));
    return expand(
            random.nextInt(3) == 0
                ? "Arrays.<Object>asList({Risk}, {Risk}, {Read})"
                : "Arrays.<Object>asList({Risk}, {Read})")
        .replace("<CONSTANT>", type.toUpperCase(Locale.ROOT))
        .replace("<captured>", type.toLowerCase(Locale.ROOT))
        .replace(
            "<NEW>",
            type.equals("Price")
                ? "Function.<Price>identity().apply(ImmutablePrice.of(\"a\", 0))"
                : "new " + type + "(\"a\", 0)")
        .replace("<T>", type);
  }

  private String expand(String template) {
    return SLOT.matcher(template)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    fixed.containsKey(slot.group(1))
                        ? fixed.get(slot.group(1))
                        : expand(choiceFor(slot.group(1)))));
  }

  private String choiceFor(String rule) {
    if (rule.equals("Risk")) {
      return (random.nextInt(4) == 0 ? pitfalls : risks).deal();
    }
    return pick(GRAMMAR.get(rule));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Map.Entry<String, List<String>> rule(String name, String... choices) {
    return Map.entry(name, List.of(choices));
  }
}
