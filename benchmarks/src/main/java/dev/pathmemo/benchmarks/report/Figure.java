package dev.pathmemo.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** What one call cost. */
record Figure(double nanos, double bytes, double reruns) {
  /** The one that a noisy neighbour disturbed less. */
  Figure best(Figure other) {
    return nanos <= other.nanos ? this : other;
  }

  String time() {
    return time(nanos);
  }

  static String time(double nanos) {
    return nanos < 1e3
        ? number(nanos) + " ns"
        : nanos < 1e6 ? number(nanos / 1e3) + " µs" : number(nanos / 1e6) + " ms";
  }

  static String size(double bytes) {
    return bytes < 1e3
        ? Math.round(bytes) + " B"
        : bytes < 1e6 ? number(bytes / 1e3) + " kB" : number(bytes / 1e6) + " MB";
  }

  /** Two significant digits, which is all that the noise allows. */
  static String number(double value) {
    return new BigDecimal(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
