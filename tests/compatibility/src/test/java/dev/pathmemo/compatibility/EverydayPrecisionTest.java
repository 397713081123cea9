package dev.pathmemo.compatibility;

import static com.google.common.collect.ImmutableListMultimap.toImmutableListMultimap;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Joiner;
import com.google.common.collect.ComparisonChain;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Ordering;
import com.google.common.collect.Sets;
import io.vavr.Tuple;
import io.vavr.collection.Vector;
import io.vavr.control.Try;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The everyday methods of libraries cost no run on an edit of an unread field, or on a reload. */
class EverydayPrecisionTest {
  record Line(String name, int price, String note) {}

  record Shop(ImmutableList<Line> list, ImmutableMap<String, Line> map, Vector<Line> vector) {}

  private interface Maker<S> {
    S with(String name, int price, String note);
  }

  private static Shop shop(String name, int price, String note) {
    ImmutableList<Line> lines =
        ImmutableList.of(new Line("tea", 3, note), new Line(name, price, note));
    return new Shop(lines, Maps.uniqueIndex(lines, Line::name), Vector.ofAll(lines));
  }

  private static Cart cart(String name, int price, String note) {
    List<Item> items = List.of(new Item("tea", 3, note), new Item(name, price, note));
    return new Cart(items, Payment.Unpaid.INSTANCE, note.length());
  }

  @SuppressWarnings("StringConstructor")
  private static <S> DynamicTest precise(String name, Maker<S> state, Function<S, ?> function) {
    return dynamicTest(
        name,
        () ->
            Calls.to(function)
                .runsOn(state.with("ham", 12, ""))
                .hitsOn(state.with("ham", 12, "edited"))
                .hitsOn(state.with(new String("ham"), 12, "edited"))
                .isRightOn(List.of(state.with("ham", 2, ""), state.with("jam", 5, ""))));
  }

  private static DynamicTest precise(String name, Function<Shop, ?> function) {
    return precise(name, EverydayPrecisionTest::shop, function);
  }

  @TestFactory
  Stream<DynamicTest> kotlin() {
    return KotlinEveryday.functions().entrySet().stream()
        .map(each -> precise(each.getKey(), EverydayPrecisionTest::cart, each.getValue()));
  }

  @TestFactory
  Stream<DynamicTest> guava() {
    return Stream.of(
        precise(
            "toImmutableMap",
            s -> s.list().stream().collect(toImmutableMap(Line::name, Line::price))),
        precise(
            "toImmutableListMultimap",
            s -> s.list().stream().collect(toImmutableListMultimap(Line::price, Line::name))),
        precise("uniqueIndex", s -> Maps.uniqueIndex(s.list(), Line::price).get(3).name()),
        precise(
            "transformValues",
            s -> ImmutableMap.copyOf(Maps.transformValues(s.map(), Line::price))),
        precise("filterValues", s -> Maps.filterValues(s.map(), l -> l.price() > 3).size()),
        precise("Sets", s -> Sets.difference(s.map().keySet(), Set.of("tea")).immutableCopy()),
        precise("Joiner", s -> Joiner.on(',').join(Lists.transform(s.list(), Line::name))),
        precise(
            "Iterables",
            s -> Iterables.getLast(Iterables.filter(s.list(), l -> l.price() > 2)).name()),
        precise("Multimaps", s -> Multimaps.index(s.list(), Line::price).get(3).size()),
        precise("Ordering", s -> Ordering.natural().onResultOf(Line::price).max(s.list()).name()),
        precise(
            "ComparisonChain",
            s ->
                s.list().stream()
                    .sorted((a, b) -> ComparisonChain.start().compare(a.name(), b.name()).result())
                    .map(Line::price)
                    .toList()),
        precise(
            "FluentIterable",
            s ->
                FluentIterable.from(s.list())
                    .filter(l -> l.price() > 3)
                    .transform(Line::name)
                    .toList()));
  }

  @TestFactory
  Stream<DynamicTest> vavr() {
    return Stream.of(
        precise("filter", s -> s.vector().filter(l -> l.price() > 3).map(Line::name).mkString(",")),
        precise("sum", s -> s.vector().map(Line::price).sum().intValue()),
        precise("sortBy", s -> s.vector().sortBy(Line::price).reverse().head().name()),
        precise("groupBy", s -> s.vector().groupBy(Line::price).mapValues(Vector::size)),
        precise("toMap", s -> s.vector().toMap(l -> Tuple.of(l.name(), l)).mapValues(Line::price)),
        precise(
            "zip",
            s ->
                s.vector()
                    .zip(s.vector().tail())
                    .map(t -> t.apply((a, b) -> b.price() - a.price()))),
        precise("Option", s -> s.vector().find(l -> l.price() > 3).map(Line::name).getOrElse("")),
        precise(
            "Either",
            s -> s.vector().lastOption().toEither("none").map(Line::name).getOrElseGet(why -> why)),
        precise("Try", s -> Try.of(() -> 10 / s.vector().last().price()).getOrElse(0)));
  }
}
