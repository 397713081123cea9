package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.pathmemo.disk.Model.Card;
import dev.pathmemo.disk.Model.Cash;
import dev.pathmemo.disk.Model.City;
import dev.pathmemo.disk.Model.Mode;
import dev.pathmemo.disk.Model.Payment;
import dev.pathmemo.disk.Model.Ticket;
import io.vavr.collection.Vector;
import io.vavr.jackson.datatype.VavrModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each kind of result in the sample is read back. If one is not, mend the code, not the test. */
@Tag("jackson")
class FormatOneResultsTest extends DiskTest {
  record Numbers(
      double nan, double zero, float tenth, long large, BigDecimal scaled, BigInteger huge) {}

  record Times(
      ZonedDateTime zoned,
      OffsetDateTime offset,
      LocalDate day,
      Duration duration,
      Period period) {}

  private static final class Utf8 implements Codec<String> {
    @Override
    public String name() {
      return "utf-8";
    }

    @Override
    public byte[] encode(String result) {
      return result.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String decode(byte[] bytes) {
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  @BeforeEach
  void copySample() throws IOException {
    FormatOneSample.copyTo(directory);
  }

  @AfterEach
  void nothingRan() {
    assertThat(runs).hasValue(0);
  }

  private <R> R assertStored(Codec<R> codec, R result) {
    R stored = cache().memoize("results", codec, x -> ran(result)).apply(1);
    assertThat(stored).isEqualTo(result);
    return stored;
  }

  @Test
  void plainValues() {
    assertStored(Codec.json(String.class), "\"Zürich\"\n\ud800");
    assertStored(Codec.json(Mode.class), Mode.AIR);
    assertStored(Codec.json(UUID.class), new UUID(1, 2));
    assertStored(Codec.json(byte[].class), new byte[] {0, -1, 127});
    assertStored(
        Codec.json(Numbers.class),
        new Numbers(
            Double.NaN, -0d, 0.1f, Long.MAX_VALUE, new BigDecimal("1.50"), BigInteger.TEN.pow(30)));
  }

  @Test
  void times() {
    ZonedDateTime repeatedHour =
        ZonedDateTime.parse("2030-10-27T02:30:00.000000001+02:00[Europe/Zurich]")
            .withLaterOffsetAtOverlap();
    assertStored(
        Codec.json(Times.class),
        new Times(
            repeatedHour,
            repeatedHour.toOffsetDateTime(),
            LocalDate.EPOCH,
            Duration.ofNanos(-1),
            Period.of(1, 2, 3)));
  }

  @Test
  void collections() {
    assertStored(
        Codec.json(new TypeReference<Map<Mode, List<Optional<City>>>>() {}),
        Map.of(Mode.RAIL, List.of(Optional.of(new City("Bern")), Optional.empty())));
    assertStored(
        Codec.json(new TypeReference<SortedMap<Integer, String>>() {}),
        new TreeMap<>(Map.of(1, "a", 2, "b")));
    assertThat(
            assertStored(Codec.json(new TypeReference<Set<Integer>>() {}), Model.linked(3, 1, 2)))
        .containsExactly(3, 1, 2);
    assertStored(
        Codec.json(new TypeReference<Vector<Integer>>() {}, new VavrModule()), Vector.of(1, 2));
  }

  @Test
  void immutablesAndSealedTypes() {
    assertStored(Codec.json(Ticket.class), Model.ticket("Bern"));
    assertStored(
        Codec.json(new TypeReference<List<Payment>>() {}), List.of(new Card(1), new Cash(1)));
  }

  @Test
  void codecOfTheUser() {
    assertStored(new Utf8(), "Zürich");
  }

  @Test
  void future() {
    City city = new City("Bern");
    assertThat(
            cache()
                .memoizeAsync(
                    "future", City.class, x -> ran(CompletableFuture.completedFuture(city)))
                .apply(1))
        .succeedsWithin(Duration.ofSeconds(30))
        .isEqualTo(city);
  }
}
