package dev.pathmemo.compatibility;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.immutables.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class GuavaTest {
  record Book(String title, int year) {}

  record Shelf(
      ImmutableList<Book> books, ImmutableMap<String, Book> lent, ImmutableSet<String> genres) {}

  @Value.Immutable
  interface Film {
    @Value.Parameter
    String title();

    @Value.Parameter
    int year();
  }

  static final List<Function<List<Film>, Object>> RESULTS =
      List.of(
          films -> films.stream().filter(f -> f.year() > 1).collect(toImmutableList()),
          films -> ImmutableList.copyOf(films).reverse(),
          films -> ImmutableSet.copyOf(films),
          films -> Maps.uniqueIndex(films, Film::title),
          films -> Maps.uniqueIndex(films, Film::title).values().asList(),
          films -> Maps.uniqueIndex(films, Film::title).entrySet(),
          films -> ImmutableSortedMap.copyOf(Maps.uniqueIndex(films, Film::title)),
          films -> ImmutableBiMap.copyOf(Maps.uniqueIndex(films, Film::title)),
          films -> Multimaps.index(films, Film::year),
          films -> ImmutableTable.of(films.get(0).title(), 1, films.get(0)),
          films -> com.google.common.base.Optional.of(films.get(0)),
          films -> Lists.partition(films, 1),
          films -> Lists.reverse(films),
          films -> Lists.transform(films, Film::title));

  private static Shelf shelf(Book book, String genre) {
    return new Shelf(ImmutableList.of(book), ImmutableMap.of("ann", book), ImmutableSet.of(genre));
  }

  @Test
  void listDependsOnThePositionsRead() {
    Book emma = new Book("Emma", 1815);

    Calls.to((List<Book> books) -> books.get(0).title())
        .runsOn(ImmutableList.of(emma))
        .hitsOn(ImmutableList.of(new Book("Emma", 1816), emma))
        .runsOn(ImmutableList.of(emma, new Book("Kim", 1901)).reverse());
  }

  @Test
  void mapDependsOnTheKeysLookedUp() {
    Calls.to((Map<String, Integer> m) -> m.get("a"))
        .runsOn(ImmutableMap.of("a", 1))
        .hitsOn(ImmutableMap.of("b", 2, "a", 1))
        .runsOn(ImmutableMap.of("b", 2, "a", 3))
        .runsOn(ImmutableMap.of());
  }

  @Test
  void iterationOverAMapDependsOnItsOrder() {
    Calls.to((Map<String, Integer> m) -> String.join("", m.keySet()))
        .runsOn(ImmutableMap.of("a", 1, "b", 2))
        .hitsOn(ImmutableMap.of("a", 3, "b", 4))
        .runsOn(ImmutableMap.of("b", 4, "a", 3));
  }

  @Test
  void setDependsOnTheMembersAskedFor() {
    Calls.to((Set<String> s) -> s.contains("a"))
        .runsOn(ImmutableSet.of("a"))
        .hitsOn(ImmutableSet.of("b", "a"))
        .runsOn(ImmutableSet.of("b", "c"));
  }

  @Test
  void collectionsDeclaredByTheirClassDependOnWhatIsReadOfRecords() {
    Calls.to(
            (Shelf s) ->
                s.books().reverse().get(0).title() + s.lent().get("ann").title() + s.genres())
        .runsOn(shelf(new Book("Emma", 1815), "novel"))
        .hitsOn(shelf(new Book("Emma", 1816), "novel"))
        .runsOn(shelf(new Book("Kim", 1816), "novel"))
        .runsOn(shelf(new Book("Kim", 1816), "spies"));
  }

  @Test
  void inputDeclaredByItsClassIsHandedOverAfterAFailedCast() {
    Calls.to((ImmutableList<Book> books) -> books.get(0).title())
        .isRightOn(List.of(ImmutableList.of(new Book("Emma", 1815))))
        .hitsOn(ImmutableList.of(new Book("Emma", 1816)))
        .runsOn(ImmutableList.of(new Book("Kim", 1816)));
  }

  @Test
  void sortedSetDependsOnItsComparator() {
    Calls.to((Set<String> s) -> s.contains("A"))
        .runsOn(ImmutableSortedSet.of("a"))
        .hitsOn(ImmutableSortedSet.of("a"))
        .runsOn(ImmutableSortedSet.orderedBy(String.CASE_INSENSITIVE_ORDER).add("a").build());
  }

  @Test
  void biMapOfAnySizeCanBeInverted() {
    Calls.to((Box<ImmutableBiMap<String, Integer>> b) -> b.content().inverse().get(1))
        .isRightOn(
            List.of(
                Box.of(ImmutableBiMap.of("a", 1)),
                Box.of(ImmutableBiMap.of("b", 1)),
                Box.of(ImmutableBiMap.of("b", 2, "c", 1)),
                Box.of(ImmutableBiMap.of("b", 1, "c", 2))));
  }

  @Test
  void multimapAndMultisetAreComparedByIdentity() {
    Box<ImmutableListMultimap<String, Integer>> multimap = Box.of(ImmutableListMultimap.of("a", 1));
    Box<ImmutableMultiset<String>> multiset = Box.of(ImmutableMultiset.of("a"));

    Calls.to((Box<ImmutableListMultimap<String, Integer>> b) -> b.content().get("a").size())
        .runsOn(multimap)
        .hitsOn(multimap.touched())
        .runsOn(Box.of(ImmutableListMultimap.of("a", 1, "a", 2)));
    Calls.to((Box<ImmutableMultiset<String>> b) -> b.content().count("a"))
        .runsOn(multiset)
        .hitsOn(multiset.touched())
        .runsOn(Box.of(ImmutableMultiset.of("a", "a")));
  }

  @ParameterizedTest
  @FieldSource("RESULTS")
  void collectionInAResultHoldsTheOriginals(Function<List<Film>, Object> function) {
    Film alien = ImmutableFilm.of("Alien", 2);
    List<Film> last = List.of(ImmutableFilm.of("Up", 3), ImmutableFilm.of("Heat", 3));

    Calls.to(function)
        .isRightOn(
            List.of(
                List.of(alien, ImmutableFilm.of("Up", 1)),
                List.of(alien, ImmutableFilm.of("Up", 3)),
                last));
  }
}
