package dev.pathmemo.compatibility;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** To a serializer that writes references, two parts that become one instance are a change. */
@Tag("everyday")
class SharedObjectsTest {
  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  record Member(int id) {}

  record Review(Member author, Member reader) {}

  record Guest(int id) implements Serializable {}

  record Visit(Guest host, Guest guest) implements Serializable {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  interface Numbered {}

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final ObjectMapper NUMBERING =
      new ObjectMapper().addMixIn(Guest.class, Numbered.class);

  private final Guest ann = new Guest(1);
  private final Box<Visit> twins = Box.of(new Visit(ann, new Guest(1)));
  private final Box<Visit> alone = Box.of(new Visit(ann, ann));

  @Test
  void jacksonWithIdentityInfo() {
    Member member = new Member(1);
    Box<Review> first = Box.of(new Review(member, new Member(1)));
    Calls.to(
            (Box<Review> b) -> {
              Review review = b.content();
              return JSON.valueToTree(review).toString();
            })
        .isRightOn(List.of(first))
        .hitsOn(first.touched())
        .runsOn(Box.of(new Review(member, member)));
  }

  @Test
  void jacksonWithAMixIn() {
    tellsThemApart(
        b -> {
          Visit visit = b.content();
          return NUMBERING.valueToTree(visit).toString();
        });
  }

  @Test
  void javaSerialization() {
    tellsThemApart(
        b -> {
          Visit visit = b.content();
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(visit);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return bytes.size();
        });
  }

  @Test
  void whatJacksonGetsCountsByIdentity() {
    Calls.to(
            (Visit visit) -> {
              try {
                return JSON.writeValueAsString(visit);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .runsOn(twins.content())
        .hitsOn(twins.content())
        .runsOn(alone.content());
  }

  private void tellsThemApart(Function<Box<Visit>, Object> write) {
    Calls.to(write).isRightOn(List.of(twins)).hitsOn(twins.touched()).runsOn(alone);
  }
}
