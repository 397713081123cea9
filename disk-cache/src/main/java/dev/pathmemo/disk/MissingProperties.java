package dev.pathmemo.disk;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds a property that stored JSON lacks. Jackson misses only what a constructor takes, and leaves
 * a field, setter or builder at its default. But the result, written again, then has more.
 */
final class MissingProperties {
  private MissingProperties() {}

  static void requireNone(ObjectReader reader, byte[] stored, byte[] rewritten) throws IOException {
    if (Arrays.equals(stored, rewritten)) {
      return;
    }
    // The order of a set or the digits of a number may differ too, so only names count.
    Map<String, Integer> present = countPaths(reader, stored);
    for (Map.Entry<String, Integer> needed : countPaths(reader, rewritten).entrySet()) {
      if (present.getOrDefault(needed.getKey(), 0) < needed.getValue()) {
        throw new IOException("The stored result lacks " + needed.getKey());
      }
    }
  }

  private static Map<String, Integer> countPaths(ObjectReader reader, byte[] json)
      throws IOException {
    Map<String, Integer> counts = new HashMap<>();
    Deque<String> open = new ArrayDeque<>();
    String path = "";
    try (JsonParser parser = reader.createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isStructStart()) {
          open.push(path);
        } else if (token.isStructEnd()) {
          path = open.pop();
        } else if (token == JsonToken.FIELD_NAME) {
          path = open.element() + "/" + parser.getText();
          counts.merge(path, 1, Integer::sum);
        }
      }
    }
    return counts;
  }
}
