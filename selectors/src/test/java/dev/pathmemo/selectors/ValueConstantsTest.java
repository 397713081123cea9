package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.incremental.Each;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A plain value counts by equals, unless code compares it with a constant by identity. */
@SuppressWarnings("ReferenceEquality")
class ValueConstantsTest {
  record Bill(BigDecimal cost) {}

  record Bills(List<Bill> all) {}

  private static final class Dates {
    static final LocalDate NEVER = LocalDate.of(2999, 1, 1);

    static boolean isNever(LocalDate date) {
      return date == NEVER;
    }
  }

  private static Stream<Bills> history() {
    return Stream.of(new BigDecimal("0"), new BigDecimal("0"), BigDecimal.ZERO, new BigDecimal("0"))
        .map(cost -> new Bills(List.of(new Bill(cost))));
  }

  @Test
  void asTheInputAndInAHelper() {
    Probe<LocalDate, Boolean> f = Probe.of(date -> Dates.isNever(date.plusDays(0)));
    assertThat(f.runsAfter(LocalDate.of(2999, 1, 1), LocalDate.of(2999, 1, 1), Dates.NEVER))
        .containsExactly(1, 1, 2);
  }

  @Test
  void inACascade() {
    Selector<Bills, Boolean> free =
        Selectors.create(bills -> bills.all().get(0).cost(), cost -> cost == BigDecimal.ZERO);
    assertThat(history().map(free)).containsExactly(false, false, true, false);
    assertThat(free.stats().runs()).isEqualTo(3);
  }

  @Test
  void afterAMapInAView() {
    Selector<Bills, Long> free =
        Each.of(Bills::all).map(Bill::cost).filter(cost -> cost == BigDecimal.ZERO).count();
    assertThat(history().map(free)).containsExactly(0L, 0L, 1L, 0L);
    assertThat(free.stats().runs()).isEqualTo(8);
  }
}
