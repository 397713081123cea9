package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.pathmemo.disk.Model.City;
import dev.pathmemo.disk.Model.Mode;
import dev.pathmemo.disk.Model.Trip;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Currency;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Users' directories must open in every later release. If this fails, mend the code: the files in
 * src/test/format-1 and the calls that they answer are never to change.
 */
@Tag("jackson")
class FormatOneTest extends DiskTest {
  private static final Instant WRITTEN = Instant.parse("2030-01-01T00:00:00Z");
  private static final Trip TRIP = new Trip(new City("Zürich"), new City("Bern"));
  private static final List<Object> EVERY_KIND =
      Arrays.asList(
          null,
          "é\ud800",
          true,
          'c',
          (byte) 1,
          (short) 2,
          3,
          4L,
          0.1f,
          0.1,
          Double.NaN,
          BigInteger.TEN,
          new BigDecimal("1.50"),
          new UUID(1, 2),
          Currency.getInstance("CHF"),
          URI.create("a/b"),
          new File("f"),
          Path.of("p"),
          Locale.CANADA_FRENCH,
          String.class,
          Date.from(WRITTEN),
          WRITTEN,
          Duration.ofMillis(1500),
          Period.ofDays(3),
          LocalDate.EPOCH,
          LocalTime.NOON,
          LocalDate.EPOCH.atStartOfDay(),
          MonthDay.of(2, 29),
          Year.of(2030),
          YearMonth.of(2030, 1),
          ZoneOffset.UTC,
          ZoneId.of("UTC"),
          WRITTEN.atZone(ZoneId.of("UTC")),
          WRITTEN.atOffset(ZoneOffset.ofHours(1)),
          LocalTime.NOON.atOffset(ZoneOffset.UTC),
          Mode.AIR,
          Optional.of(1),
          Optional.empty(),
          OptionalInt.of(1),
          OptionalLong.empty(),
          OptionalDouble.of(1),
          new byte[] {1, -1},
          new int[] {1, 2},
          new String[] {"a"},
          new ArrayDeque<>(List.of(1)),
          Set.of("a", "b", "c", "d"),
          new HashSet<>(List.of(Mode.values())),
          Model.linked(2, 1),
          Model.linked(1),
          new TreeSet<>(Set.of(1, 2)),
          Map.of("a", 1, "b", 2, "c", 3),
          new LinkedHashMap<>(new TreeMap<>(Map.of(1, 2, 3, 4))),
          new TreeMap<>(Map.of(1, 2)),
          TRIP,
          Model.ticket("Bern"),
          com.google.common.collect.ImmutableMap.of(2, 1, 1, 2),
          com.fasterxml.jackson.databind.node.JsonNodeFactory.instance.objectNode().put("a", 1.5),
          io.vavr.collection.List.of(1),
          io.vavr.collection.HashMap.of("a", 1, "b", 2));

  private void callAll(Path root, DiskFunctionOptions plain) {
    DiskCache cache = DiskCache.at(root, CACHE_OPTIONS.withClock(() -> WRITTEN));
    DiskFunctionOptions options =
        OPTIONS.withId("Travel/EU").withVersion("2").withMaxAge(Duration.ofMillis(1));
    DiskBiFunction<String, Integer, Trip> trip =
        cache.memoizeWithArgs("trip", Trip.class, (to, day) -> ran(TRIP), options);
    assertThat(trip.apply("Bern", 7)).isEqualTo(TRIP);
    assertThat(cache.memoize("nothing", String.class, x -> ran(null), plain).apply(1)).isNull();
    assertThat(
            cache
                .memoize(
                    "kinds",
                    Codec.json(new TypeReference<List<Instant>>() {}),
                    x -> ran(List.of(WRITTEN)),
                    plain)
                .apply(EVERY_KIND))
        .containsExactly(WRITTEN);
  }

  @Test
  void sampleAnswersItsCalls() throws IOException {
    FormatOneSample.copyTo(directory);
    callAll(directory, OPTIONS);
    assertThat(runs).hasValue(0);
  }

  @Test
  void sameCallsWithAVersionWriteTheSample() throws IOException {
    callAll(directory, OPTIONS.withVersion(""));
    assertThat(files())
        .hasSize(3)
        .allSatisfy(
            file ->
                assertThat(file)
                    .hasSameBinaryContentAs(
                        FormatOneSample.ROOT.resolve(directory.relativize(file))));
  }
}
