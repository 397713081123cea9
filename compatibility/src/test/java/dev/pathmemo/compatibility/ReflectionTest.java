package dev.pathmemo.compatibility;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * What a serializer or other reflection may read counts in full, and the rest of the state does
 * not.
 */
@Tag("everyday")
@SuppressWarnings("UnusedVariable")
class ReflectionTest {
  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  abstract static class Visible {}

  static final class Account extends Visible {
    private final String name;
    private final int secret;

    Account(String name, int secret) {
      this.name = name;
      this.secret = secret;
    }

    String name() {
      return name;
    }
  }

  static final class Team {
    @JsonProperty private final List<String> members;

    Team(String... members) {
      this.members = List.of(members);
    }

    int size() {
      return members.size();
    }
  }

  static final class Plain {
    private final String name;
    private final int secret;

    Plain(String name, int secret) {
      this.name = name;
      this.secret = secret;
    }

    String name() {
      return name;
    }
  }

  record Office(Plain boss, List<Plain> staff, int clock) {}

  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Gson GSON = new Gson();

  private static String json(Object value) {
    try {
      return JACKSON.writeValueAsString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void jacksonReadsFieldsThatASuperclassMadeVisible() {
    Box<Account> first = Box.of(new Account("ann", 1));
    Calls.to(
            (Box<Account> b) -> {
              Account account = b.content();
              return account.name() + json(account);
            })
        .runsOn(first)
        .hitsOn(first.touched())
        .runsOn(Box.of(new Account("ann", 2)));
  }

  @Test
  void jacksonReadsAllOfAListWhoseSizeIsRead() {
    Calls.to((Team team) -> team.size() + json(team))
        .runsOn(new Team("ann"))
        .runsOn(new Team("bob"));
  }

  @Test
  void mapperSettingsAndGsonReadPrivateFields() {
    ObjectMapper nosy =
        new ObjectMapper().setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY);
    List<Function<Office, String>> writers =
        List.of(
            o -> nosy.valueToTree(o.boss()).toString(),
            o -> GSON.toJson(o.boss()),
            o -> GSON.toJson(Map.of("boss", o.boss())),
            o -> secretOf(o.boss()));
    Plain boss = new Plain("ann", 1);
    for (Function<Office, String> writer : writers) {
      Calls.to((Office o) -> o.boss().name() + writer.apply(o))
          .runsOn(new Office(boss, List.of(), 0))
          .hitsOn(new Office(boss, List.of(), 1))
          .runsOn(new Office(new Plain("ann", 2), List.of(), 1));
    }
  }

  @Test
  void gsonReadsElementsThatWentThroughAStream() {
    Calls.to(
            (Office o) -> GSON.toJson(o.staff().stream().filter(p -> !p.name().isEmpty()).toList()))
        .runsOn(new Office(null, List.of(new Plain("ann", 1)), 0))
        .runsOn(new Office(null, List.of(new Plain("ann", 2)), 0));
  }

  @Test
  void gsonGetsNoStandIn() {
    Calls.to((Box<StandInsTest.Price> b) -> b.content().cents() + GSON.toJson(b.content()))
        .runsOn(Box.of(ImmutablePrice.of(1, "a")))
        .runsOn(Box.of(ImmutablePrice.of(1, "b")));
    Calls.to((Box<Seq<Integer>> b) -> b.content().size() + GSON.toJson(b.content()))
        .runsOn(Box.of(io.vavr.collection.List.of(1)))
        .runsOn(Box.of(io.vavr.collection.List.of(2)));
  }

  private static String secretOf(Plain plain) {
    try {
      return String.valueOf(Plain.class.getDeclaredField("secret").get(plain));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
