package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Timestamp;
import com.google.protobuf.Value;
import dev.pathmemo.selectors.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated messages, tracked by field. */
class ProtobufTest {
  private static FileDescriptorProto file(String name, String... messages) {
    FileDescriptorProto.Builder file = FileDescriptorProto.newBuilder().setName(name);
    Stream.of(messages).forEach(message -> file.addMessageTypeBuilder().setName(message));
    return file.build();
  }

  @Test
  void messageNamesIgnoreOtherFieldsAndSurviveParsing() throws InvalidProtocolBufferException {
    List<FileDescriptorProto> history = new ArrayList<>(List.of(file("a", "A", "B")));
    for (int i = 1; i < 150; i++) {
      FileDescriptorProto.Builder next = history.get(i - 1).toBuilder().setPackage("p" + i);
      next.getMessageTypeBuilder(0).addFieldBuilder().setName("field" + i);
      if (i % 10 == 0) {
        next.getMessageTypeBuilder(1).setName("B" + i);
      }
      history.add(
          i % 3 == 0 ? FileDescriptorProto.parseFrom(next.build().toByteArray()) : next.build());
    }

    assertThat(
            Verification.check(
                    f -> f.getMessageTypeList().stream().map(DescriptorProto::getName).toList(),
                    history)
                .runs())
        .isEqualTo(15);
  }

  @Test
  void methodsThatUseTheWholeMessageDependOnAllOfItThoughTheyCache() {
    List<Function<FileDescriptorProto, Object>> wholes =
        List.of(
            FileDescriptorProto::getSerializedSize,
            FileDescriptorProto::hashCode,
            FileDescriptorProto::toString,
            FileDescriptorProto::toByteString,
            f -> f.getAllFields().toString(),
            f -> f.toBuilder().setPackage("p").build(),
            f -> f.equals(file("a", "A")));
    for (Function<FileDescriptorProto, Object> whole : wholes) {
      List<FileDescriptorProto> history =
          List.of(file("a", "A"), file("a", "Long"), file("a", "A", "B"));
      history.forEach(warm -> assertThat(whole.apply(warm)).isNotNull());
      Calls.to((FileDescriptorProto f) -> List.of(f.getName(), whole.apply(f)))
          .runsOn(history.get(0))
          .runsOn(history.get(1))
          .runsOn(history.get(2));
    }
  }

  @Test
  void defaultInstanceIsNotTakenForAnyMessageWithTheSameField() {
    Calls.to((Timestamp t) -> List.of(t.getSeconds(), t.toBuilder().build()))
        .runsOn(Timestamp.getDefaultInstance())
        .runsOn(Timestamp.newBuilder().setNanos(1).build());
  }

  @Test
  void oneofAndBytesThatAreNoText() {
    Calls.to((Value v) -> v.getStringValue())
        .runsOn(Value.newBuilder().setStringValue("a").build())
        .hitsOn(Value.newBuilder().setStringValue("a").build())
        .runsOn(Value.newBuilder().setBoolValue(true).build());
    IntFunction<FileDescriptorProto> named =
        b ->
            FileDescriptorProto.newBuilder()
                .setNameBytes(ByteString.copyFrom(new byte[] {(byte) b}))
                .build();
    Calls.to((FileDescriptorProto f) -> f.getNameBytes())
        .runsOn(named.apply(0xFE))
        .runsOn(named.apply(0xFF));
  }
}
