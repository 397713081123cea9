package dev.pathmemo.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.pathmemo.disk.DiskCache;
import dev.pathmemo.disk.DiskFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A disk hit on the next of many entries, or reading the same JSON from the next of many files. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class DiskHits {
  public record Query(String customer, int number) {}

  public record Line(String item, int quantity, long cents) {}

  public record Invoice(int number, List<Line> lines) {}

  @Param({"100", "100000"})
  public int entries;

  @Param({"true", "false"})
  public boolean memoized;

  private final ObjectMapper mapper = new ObjectMapper();
  private final ObjectReader reader = mapper.readerFor(Invoice.class);
  private Path directory;
  private DiskFunction<Query, Invoice> invoices;
  private int next;

  @Setup
  public void fill() throws IOException {
    directory = Files.createTempDirectory("pathmemo-disk-hits");
    invoices =
        DiskCache.at(directory).memoize("invoice", Invoice.class, query -> invoice(query.number()));
    for (int number = 0; number < entries; number++) {
      if (memoized) {
        invoices.call(query(number));
      } else {
        Files.write(plainFile(number), mapper.writeValueAsBytes(invoice(number)));
      }
    }
  }

  @Benchmark
  public Invoice read() throws IOException {
    next = (next + 7919) % entries;
    return memoized
        ? invoices.apply(query(next))
        : reader.readValue(Files.readAllBytes(plainFile(next)));
  }

  @TearDown
  public void checkAndDelete() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    if (memoized && invoices.stats().misses() != entries) {
      throw new IllegalStateException("Not every measured call was a hit: " + invoices.stats());
    }
  }

  private Path plainFile(int number) {
    return directory.resolve(number + ".json");
  }

  private static Query query(int number) {
    return new Query("customer", number);
  }

  private static Invoice invoice(int number) {
    return new Invoice(
        number, IntStream.range(0, 10).mapToObj(i -> new Line("item " + i, i, 199L * i)).toList());
  }
}
