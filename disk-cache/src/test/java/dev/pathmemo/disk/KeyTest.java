package dev.pathmemo.disk;

import static dev.pathmemo.disk.Model.linked;
import static dev.pathmemo.disk.Model.ticket;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.MapMaker;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.pathmemo.disk.Model.Card;
import dev.pathmemo.disk.Model.Cash;
import dev.pathmemo.disk.Model.City;
import dev.pathmemo.disk.Model.Mode;
import dev.pathmemo.disk.Model.Ticket;
import dev.pathmemo.disk.Model.Trip;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

@Tag("jackson")
class KeyTest extends DiskTest {
  record Holder(Object part) {}

  record Masked(String secret) {
    @Override
    public String secret() {
      return "***";
    }
  }

  static final class Login {
    final transient String password;

    Login(String password) {
      this.password = password;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Login login && password.equals(login.password);
    }

    @Override
    public int hashCode() {
      return password.hashCode();
    }
  }

  static final class Token {}

  static final class Page extends ArrayList<String> {}

  private void assertOneKey(Object... arguments) {
    int expected = runs.get() + 1;
    assertThat(Arrays.stream(arguments).map(numbered())).containsOnly(expected);
  }

  private void assertRefused(Object argument, String message) {
    assertThatThrownBy(() -> numbered().apply(argument))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("\"numbered\"", message);
    assertThat(runs).hasValue(0);
  }

  @Test
  void orderThatACollectionPromisesCountsAlsoBehindAWrapper() {
    Set<TimeUnit> units = EnumSet.allOf(TimeUnit.class);
    List<Object> arguments =
        List.of(
            Set.copyOf(units),
            units,
            Collections.unmodifiableSet(units),
            Collections.unmodifiableSet(new CopyOnWriteArraySet<>(List.of("a", "b"))),
            Collections.unmodifiableSet(new CopyOnWriteArraySet<>(List.of("b", "a"))));
    assertThat(arguments.stream().map(numbered())).containsExactly(1, 2, 2, 3, 4);
  }

  @Test
  void identitySetIsRefused() {
    assertRefused(Collections.newSetFromMap(new IdentityHashMap<>()), "compares by identity");
    Map<String, Integer> weak = new MapMaker().weakKeys().makeMap();
    weak.put("a", 1);
    assertRefused(weak, "compares by identity");
  }

  @Test
  void viewOfACollectionWhoseOrderEachJvmPicksIsUnordered() {
    Map<String, Integer> map = Map.of("Aa", 1, "BB", 2, "c", 3);
    assertOneKey(
        map,
        Collections.unmodifiableMap(map),
        Collections.synchronizedMap(Collections.unmodifiableMap(map)),
        Maps.transformValues(map, value -> value));
    assertOneKey(
        new HashSet<>(map.keySet()),
        map.keySet(),
        Collections.unmodifiableMap(map).keySet(),
        Collections.unmodifiableSet(Set.copyOf(map.keySet())),
        Sets.filter(map.keySet(), key -> true));
    assertOneKey(map.entrySet(), Collections.unmodifiableMap(map).entrySet());
    Set<TimeUnit> units = new HashSet<>(EnumSet.allOf(TimeUnit.class));
    assertOneKey(units, Sets.difference(units, Set.of()));
    // Keys with one hash code come in the order of their arrival, or in its reverse.
    Function<Set<String>, Object> union = first -> Sets.union(first, linked("x", "y"));
    assertOneKey(union.apply(Set.of("Aa", "BB")), union.apply(Set.of("BB", "Aa")));
    assertOneKey(Sets.union(Set.of("Aa", "BB"), linked("y", "x")));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void firstEntryOfALinkedMapIsAnEntry() throws ReflectiveOperationException {
    Object first =
        LinkedHashMap.class.getMethod("firstEntry").invoke(new LinkedHashMap<>(Map.of("a", 1)));
    assertOneKey(Map.entry("a", 1), first);
  }

  @Test
  void differentValuesAndTypesHaveDifferentKeys() {
    Instant noon = Instant.parse("2030-01-01T12:00:00Z");
    List<Object> arguments =
        Arrays.asList(
            null,
            "null",
            "",
            1,
            1L,
            (short) 1,
            (byte) 1,
            1f,
            1d,
            "1",
            '1',
            true,
            "true",
            0d,
            -0d,
            Double.NaN,
            BigInteger.ONE,
            new BigDecimal("1"),
            new BigDecimal("1.0"),
            "\ud800",
            "\ud801",
            "?",
            Mode.AIR,
            "AIR",
            Optional.empty(),
            Optional.of(1),
            OptionalInt.of(1),
            OptionalLong.of(1),
            List.of(),
            Set.of(),
            Map.of(),
            List.of(1),
            Set.of(1),
            List.of("a", "b"),
            List.of("b", "a"),
            List.of("ab"),
            List.of(List.of(1), 2),
            List.of(List.of(1, 2)),
            new ArrayDeque<>(List.of(1)),
            new int[] {1},
            new int[] {2},
            new long[] {1},
            new byte[] {1},
            new byte[] {2},
            new Integer[] {1},
            Map.of(1, 2),
            Map.of(2, 1),
            Map.of("1", 2),
            Map.of(1, 2, 3, 4),
            Map.of(1, 4, 3, 2),
            noon,
            noon.plusNanos(1),
            Date.from(noon),
            Date.from(noon.plusMillis(1)),
            noon.atZone(ZoneId.of("UTC")),
            noon.atZone(ZoneOffset.UTC),
            noon.atOffset(ZoneOffset.UTC),
            Path.of("a"),
            new File("a"),
            URI.create("a"),
            Locale.US,
            Locale.UK,
            String.class,
            Long.class,
            new Card(3),
            new Cash(3),
            new Card(4),
            new Masked("a"),
            new Masked("b"),
            new Login("a"),
            new Login("b"),
            ticket("a"),
            ticket("b"),
            JsonNodeFactory.instance.objectNode().put("a", 1),
            JsonNodeFactory.instance.objectNode().put("a", "1"),
            io.vavr.collection.List.of(1),
            io.vavr.collection.Vector.of(2),
            io.vavr.collection.TreeSet.of(1),
            io.vavr.control.Option.of(1),
            io.vavr.control.Option.none());
    assertThat(arguments.stream().map(numbered())).doesNotHaveDuplicates();
    assertThat(arguments.stream().map(numbered())).doesNotHaveDuplicates();
    assertThat(runs).hasValue(arguments.size());
  }

  @Test
  void orderOfUnorderedCollectionsDoesNotCount() {
    // These two have one hash code, so a hash table keeps them in the order they came in.
    assertOneKey(
        new HashSet<>(List.of("Aa", "BB")), new HashSet<>(List.of("BB", "Aa")), Set.of("Aa", "BB"));
    Map<String, Integer> forwards = new HashMap<>(Map.of("Aa", 1));
    forwards.put("BB", 2);
    Map<String, Integer> backwards = new HashMap<>(Map.of("BB", 2));
    backwards.put("Aa", 1);
    assertOneKey(forwards, backwards, Map.copyOf(forwards), Collections.unmodifiableMap(backwards));
    assertOneKey(
        io.vavr.collection.HashSet.of("Aa", "BB"), io.vavr.collection.HashSet.of("BB", "Aa"));
  }

  @Test
  void orderOfOrderedCollectionsCounts() {
    assertOneKey(linked(1, 2), Collections.unmodifiableSet(linked(1, 2)), ImmutableSet.of(1, 2));
    NavigableMap<Integer, Integer> reversed = new TreeMap<>(Comparator.reverseOrder());
    reversed.putAll(Map.of(1, 1, 2, 2));
    assertOneKey(
        new TreeMap<>(Map.of(1, 1, 2, 2)),
        Collections.checkedMap(reversed.descendingMap(), Integer.class, Integer.class));
    assertOneKey(System.getenv(), System.getenv());
    assertOneKey(linked(2, 1), new CopyOnWriteArraySet<>(List.of(2, 1)));
    assertOneKey(new TreeSet<>(Set.of(1, 2)), ImmutableSortedSet.of(2, 1));
    for (List<Integer> keys : List.of(List.of(1, 2), List.of(2, 1))) {
      Map<Integer, Integer> map = new LinkedHashMap<>();
      keys.forEach(key -> map.put(key, key));
      assertOneKey(map, Collections.unmodifiableMap(map));
    }
  }

  @Test
  void implementationSharingAndLazyAttributesDoNotCount() {
    assertOneKey(List.of(1), new ArrayList<>(List.of(1)), ImmutableList.of(1));
    City city = new City("a");
    assertOneKey(new Trip(city, city), new Trip(new City("a"), new City("a")));
    Ticket used = ticket("a");
    assertThat(used.summary()).startsWith("RAIL");
    assertOneKey(ticket("a"), used);
  }

  @Test
  void argumentWithNoLastingFormIsRefusedByItsPath() {
    assertRefused(new Holder(List.of(1, (Runnable) () -> {})), "argument1.part[1] is a lambda");
    assertRefused(Map.of("a", new Token()), "argument1[0].value is a " + Token.class.getName());
    assertRefused(new Object(), "java.lang.Object");
    assertRefused(new Random(1), "java.util.Random");
    assertRefused(Stream.of(1), "cannot be stored");
    assertRefused(new Page(), "java.util.ArrayList");
    assertRefused(new Properties(), "java.util.Properties");
    Comparator<String> byLength = Comparator.comparing(String::length);
    assertRefused(Collections.unmodifiableMap(new TreeMap<>(byLength)), "comparator");
    assertRefused(io.vavr.collection.TreeSet.of(byLength, "a"), "comparator");
    assertRefused(io.vavr.collection.Stream.from(1), "toVector");
    List<Object> cycle = new ArrayList<>();
    cycle.add(new Holder(cycle));
    assertRefused(cycle, "cycle");
  }
}
