package dev.pathmemo.compatibility;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.annotations.JsonAdapter;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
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
  void aSubclassOfTheMapperReadsAsTheMapperDoes() {
    @SuppressWarnings("serial")
    final class Nosy extends ObjectMapper {}
    Nosy nosy = new Nosy();
    nosy.setVisibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY);
    Plain boss = new Plain("ann", 1);
    Calls.to((Office o) -> o.boss().name() + nosy.valueToTree(o.boss()).toString())
        .runsOn(new Office(boss, List.of(), 0))
        .hitsOn(new Office(boss, List.of(), 1))
        .runsOn(new Office(new Plain("ann", 2), List.of(), 1));
  }

  @Test
  void jacksonNamesTheClassOfTheListItself() {
    ObjectMapper wrapping = new ObjectMapper().enable(SerializationFeature.WRAP_ROOT_VALUE);
    record Names(List<String> all, int clock) {}
    List<String> names = new ArrayList<>(List.of("ann"));
    Calls.to((Names n) -> wrapping.valueToTree(n.all()).toString())
        .runsOn(new Names(names, 0))
        .hitsOn(new Names(names, 1))
        .runsOn(new Names(List.of("ann"), 1))
        .runsOn(new Names(Stream.of("ann").toList(), 1));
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

  record Seat(StandInsTest.Price price) {}

  @JsonSerialize(using = FreeOrNot.class)
  record MarkedSeat(StandInsTest.Price price) {}

  @JsonSerialize(using = FreeOrNot.class)
  interface SeatMixIn {}

  record Hall(MarkedSeat seat) {}

  @JsonAdapter(StoolAdapter.class)
  record Stool(StandInsTest.Price price) {}

  /** Gson reads its field, so no hook shows the stool to a run. */
  static final class Booth {
    private final Stool stool;

    Booth(Stool stool) {
      this.stool = stool;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Booth that && stool.equals(that.stool);
    }

    @Override
    public int hashCode() {
      return stool.hashCode();
    }
  }

  static final class StoolAdapter implements JsonSerializer<Stool> {
    @Override
    public JsonElement serialize(Stool stool, Type type, JsonSerializationContext context) {
      return new JsonPrimitive(FreeOrNot.isFree(new Seat(stool.price())));
    }
  }

  private static final StandInsTest.Price FREE = ImmutablePrice.of(0, "a");

  @SuppressWarnings("ReferenceEquality")
  static final class FreeOrNot extends com.fasterxml.jackson.databind.JsonSerializer<Object> {
    static boolean isFree(Object seat) {
      return (seat instanceof Seat plain ? plain.price() : ((MarkedSeat) seat).price()) == FREE;
    }

    @Override
    public void serialize(Object seat, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      out.writeBoolean(isFree(seat));
    }
  }

  private static final Gson GSON_WITH_ADAPTER =
      new GsonBuilder()
          .registerTypeAdapter(
              Seat.class,
              (JsonSerializer<Seat>)
                  (seat, type, context) -> new JsonPrimitive(FreeOrNot.isFree(seat)))
          .create();
  private static final ObjectMapper WITH_MODULE =
      new ObjectMapper()
          .registerModule(new SimpleModule().addSerializer(Seat.class, new FreeOrNot()));
  private static final ObjectMapper WITH_MIX_IN =
      new ObjectMapper().addMixIn(Seat.class, SeatMixIn.class);

  @Test
  void registeredAdaptersCountAsTheFunctionsCode() {
    expectIdentity(Seat::new, (Seat seat) -> GSON_WITH_ADAPTER.toJson(seat));
    expectIdentity(Seat::new, (Seat seat) -> WITH_MODULE.valueToTree(seat).toString());
    expectIdentity(Seat::new, (Seat seat) -> WITH_MIX_IN.valueToTree(seat).toString());
  }

  @Test
  void adaptersThatAnAnnotationNamesCountToo() {
    expectIdentity(MarkedSeat::new, (MarkedSeat seat) -> json(seat));
    expectIdentity(price -> new Hall(new MarkedSeat(price)), (Hall hall) -> json(hall));
    expectIdentity(price -> new Booth(new Stool(price)), (Booth booth) -> GSON.toJson(booth));
  }

  private static <T> void expectIdentity(
      Function<StandInsTest.Price, T> seat, Function<T, String> writer) {
    Box<T> free = Box.of(seat.apply(FREE));
    Calls.to((Box<T> b) -> writer.apply(b.content()))
        .isRightOn(List.of(free))
        .hitsOn(free.touched())
        .runsOn(Box.of(seat.apply(ImmutablePrice.of(0, "a"))));
  }

  private static String secretOf(Plain plain) {
    try {
      return String.valueOf(Plain.class.getDeclaredField("secret").get(plain));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
