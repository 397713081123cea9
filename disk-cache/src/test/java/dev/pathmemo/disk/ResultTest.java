package dev.pathmemo.disk;

import static dev.pathmemo.disk.Model.linked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.pathmemo.disk.Model.Card;
import dev.pathmemo.disk.Model.Cash;
import dev.pathmemo.disk.Model.City;
import dev.pathmemo.disk.Model.Payment;
import dev.pathmemo.disk.Model.Ticket;
import dev.pathmemo.disk.Model.Trip;
import io.vavr.collection.Vector;
import io.vavr.jackson.datatype.VavrModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.immutables.value.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("jackson")
class ResultTest extends DiskTest {
  record Times(
      ZonedDateTime zoned,
      OffsetDateTime offset,
      Instant instant,
      Duration duration,
      LocalDate day) {}

  record Numbers(double nan, double zero, BigDecimal scaled, long large) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Basket(Set<String> items, String note) {
    Basket {
      items = Set.copyOf(items);
    }

    public boolean isEmpty() {
      return items.isEmpty();
    }
  }

  record Loose(Object part) {}

  record ByClassName(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Payment payment) {}

  @Value.Immutable
  @JsonDeserialize(as = ImmutableRoute.class)
  interface Route {
    Map<String, Integer> legs();

    @Value.Derived
    default List<String> towns() {
      return List.copyOf(legs().keySet());
    }
  }

  @Value.Immutable
  @JsonDeserialize(as = ImmutableStamped.class)
  interface Stamped {
    @Value.Derived
    default UUID stamp() {
      return UUID.randomUUID();
    }
  }

  static final class Account {
    private int balance;
    @JsonIgnore private String owner;
  }

  static final class Tally {
    int count;
    int sum;
    String note;
  }

  private <R> R throughDisk(Codec<R> codec, R result) {
    String name = "result " + runs.get();
    assertThat(cache().memoize(name, codec, x -> ran(result)).apply(1)).isSameAs(result);
    DiskResult<R> second = cache().memoize(name, codec, x -> ran(result)).call(1);
    assertThat(second.hit()).isTrue();
    return second.value();
  }

  private <R> void assertSurvives(Codec<R> codec, R result) {
    assertThat(throughDisk(codec, result)).isEqualTo(result);
  }

  private <R> void assertRefused(Codec<R> codec, R result, String message) throws IOException {
    assertThatThrownBy(() -> cache().memoize("lossy", codec, x -> result).apply(1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("\"lossy\"", message);
    assertThat(files()).isEmpty();
  }

  @Test
  void recordsImmutablesAndTimesSurvive() {
    City city = new City("Bern \ud800");
    assertSurvives(Codec.json(Trip.class), new Trip(city, city));
    assertSurvives(Codec.json(Ticket.class), Model.ticket("Bern"));
    assertSurvives(Codec.json(Basket.class), new Basket(Set.of("Aa", "BB", "c"), null));
    assertSurvives(
        Codec.json(Numbers.class),
        new Numbers(Double.NaN, -0d, new BigDecimal("1.50"), Long.MAX_VALUE));
    ZonedDateTime repeatedHour =
        ZonedDateTime.parse("2030-10-27T02:30:00.000000001+02:00[Europe/Zurich]")
            .withLaterOffsetAtOverlap();
    assertSurvives(
        Codec.json(Times.class),
        new Times(
            repeatedHour,
            repeatedHour.toOffsetDateTime(),
            repeatedHour.toInstant(),
            Duration.ofNanos(-1),
            LocalDate.EPOCH));
  }

  @Test
  void derivedAttributeCountsAsState() throws IOException {
    assertRefused(Codec.json(Stamped.class), ImmutableStamped.builder().build(), "result.stamp");
    assertThat(numbered().entry(ImmutableStamped.builder().build()).path())
        .isNotEqualTo(numbered().entry(ImmutableStamped.builder().build()).path());
    assertSurvives(
        Codec.json(Route.class), ImmutableRoute.builder().putLegs("b", 1).putLegs("a", 2).build());
  }

  @Test
  void genericAndSealedTypesSurvive() {
    assertSurvives(Codec.json(Payment.class), new Cash(1));
    assertSurvives(
        Codec.json(new TypeReference<List<Payment>>() {}), List.of(new Card(1), new Cash(1)));
    assertSurvives(
        Codec.json(new TypeReference<Map<Long, Set<City>>>() {}),
        Map.of(1L, Set.of(new City("a"), new City("b")), 2L, Set.of()));
    assertSurvives(
        Codec.json(new TypeReference<Vector<City>>() {}, new VavrModule()),
        Vector.of(new City("a")));
    assertThat(throughDisk(Codec.json(new TypeReference<Set<Integer>>() {}), linked(3, 1, 2)))
        .containsExactly(3, 1, 2);
  }

  @Test
  void nullEmptyAndPresentStayApart() {
    Codec<Optional<City>> codec = Codec.json(new TypeReference<>() {});
    assertSurvives(codec, null);
    assertSurvives(codec, Optional.empty());
    assertSurvives(codec, Optional.of(new City("a")));
  }

  @Test
  void classWithoutEqualsIsCheckedByItsFields() throws IOException {
    Account account = new Account();
    account.balance = 5;
    account.owner = "Ada";
    assertRefused(
        Codec.json(Account.class),
        account,
        "result.owner is java.lang.String (Ada), but reads back as null");
    account.owner = null;
    assertThat(throughDisk(Codec.json(Account.class), account))
        .extracting(a -> a.balance, a -> a.owner)
        .containsExactly(5, null);
  }

  @Test
  void resultThatWouldChangeIsRefusedByItsPath() throws IOException {
    Codec<Loose> loose = Codec.json(Loose.class);
    assertRefused(loose, new Loose((Runnable) () -> {}), "result.part is a lambda");
    assertRefused(
        loose,
        new Loose(List.of(1L)),
        "result.part[0] is java.lang.Long (1), but reads back as java.lang.Integer");
    assertRefused(loose, new Loose(new City("a")), "reads back as map");
    assertRefused(loose, new Loose(Map.of(1, 1, 2, 2)), ".key is java.lang.Integer");
    assertRefused(
        Codec.json(new TypeReference<Optional<Optional<String>>>() {}),
        Optional.<Optional<String>>empty(),
        "reads back as");
    assertRefused(
        Codec.json(Object.class), new TreeSet<>(String.CASE_INSENSITIVE_ORDER), "comparator");
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertRefused(loose, new Loose(cycle), "cycle");
  }

  @Test
  void classNamesAreNeitherStoredNorLoaded() throws IOException {
    assertRefused(Codec.json(ByClassName.class), new ByClassName(new Card(1)), "use = NAME");
    assertRefused(Codec.json(new TypeReference<Class<?>>() {}), String.class, "never loaded");
    assertRefused(
        Codec.json(new TypeReference<Map<Class<?>, Integer>>() {}),
        Map.of(String.class, 1),
        "never loaded");
    byte[] named =
        ("{\"payment\":{\"@class\":\"" + Card.class.getName() + "\",\"amount\":1}}")
            .getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> Codec.json(ByClassName.class).decode(named))
        .hasMessageContaining("denied");
  }

  @Test
  void entryOfAnEarlierShapeOfTheRecordIsAMiss() throws IOException {
    DiskFunction<Integer, Card> current =
        cache().memoize("card", Card.class, amount -> ran(new Card(amount)));
    for (String old :
        List.of(
            "{\"@type\":\"Model$Card\"}",
            "{\"@type\":\"Model$Card\",\"amount\":1,\"fee\":2}",
            "{\"@type\":\"Model$Card\",\"amount\":1.5}")) {
      cache()
          .memoize("card", text(Codec.json(Card.class).name()), x -> old, OPTIONS.withForce(true))
          .call(7);
      assertThat(current.apply(7)).isEqualTo(new Card(7));
    }
    assertThat(runs).hasValue(3);
    assertThat(files()).hasSize(1);
  }

  /** Stores JSON under a version, as earlier classes might have, and says whether it hits. */
  private <R> boolean hitsOn(String json, Codec<R> codec, R fresh) {
    DiskFunctionOptions versioned = OPTIONS.withVersion("1");
    cache().memoize("old", text(codec.name()), x -> json, versioned.withForce(true)).call(1);
    int before = runs.get();
    DiskResult<R> result = cache().memoize("old", codec, x -> ran(fresh), versioned).call(1);
    assertThat(result.value()).usingRecursiveComparison().isEqualTo(fresh);
    assertThat(runs).hasValue(before + (result.hit() ? 0 : 1));
    return result.hit();
  }

  @Test
  void storedResultThatLacksAPropertyIsAMiss() {
    Tally tally = new Tally();
    tally.count = 1;
    tally.sum = 2;
    Codec<Tally> one = Codec.json(Tally.class);
    assertThat(hitsOn("{\"count\":1,\"note\":null}", one, tally)).isFalse();
    assertThat(hitsOn("{\"count\":1,\"sum\":2}", one, tally)).isFalse();
    String whole = "{\"sum\":2,\"note\":null,\"count\":1}";
    assertThat(hitsOn(whole, one, tally)).isTrue();

    Codec<List<Tally>> list = Codec.json(new TypeReference<>() {});
    assertThat(hitsOn("[" + whole + ",{\"count\":1}]", list, List.of(tally, tally))).isFalse();
    assertThat(hitsOn("[" + whole + "," + whole + "]", list, List.of(tally, tally))).isTrue();

    assertThat(hitsOn("{\"mode\":\"RAIL\"}", Codec.json(Ticket.class), Model.ticket("a")))
        .isFalse();
  }

  @Test
  void customCodecWritesThePayloadAndNeverSeesNull() throws IOException {
    assertSurvives(text("text"), "plain words");
    assertThat(new String(Files.readAllBytes(files().get(0)), StandardCharsets.ISO_8859_1))
        .endsWith("plain words");
    assertSurvives(text("text"), "");
    assertSurvives(text("text"), null);
  }

  private static Codec<String> text(String name) {
    return new Codec<>() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public byte[] encode(String result) {
        return result.getBytes(StandardCharsets.UTF_8);
      }

      @Override
      public String decode(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
      }
    };
  }
}
