package com.example.state;

import com.example.other.Visit;
import org.junit.jupiter.api.Test;

class JavaTest {
  record JavaFixture(int count, String note) {}

  @Test
  void probe() {
    Probe.print("Entry", Ledger::entry, entry -> Ledger.worth(entry));
    Probe.print("Stock", Stock::new, stock -> stock.count());
    Probe.print("Visit", Visit::new, visit -> visit.count());
    Probe.print("JavaFixture", JavaFixture::new, fixture -> fixture.count());
  }
}
