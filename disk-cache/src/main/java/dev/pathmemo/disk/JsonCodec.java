package dev.pathmemo.disk;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The default codec. It reads back what it wrote, so that a loss shows on the first call. */
final class JsonCodec<R extends @Nullable Object> implements Codec<R> {
  private record Binding(ObjectReader reader, ObjectWriter writer, AtomicBoolean metOpenClass) {}

  final Type type;
  final Module[] modules;
  private final String name;

  /** Never shared between codecs, as a mapper holds on to every class that it has met. */
  private volatile Binding binding;

  JsonCodec(Type type, Module... modules) {
    JacksonVersion.requireSupported();
    this.type = type;
    this.modules = modules.clone();
    name = "json " + type.getTypeName();
    binding = bind(type, modules);
  }

  private static Binding bind(Type type, Module[] modules) {
    AtomicBoolean metOpenClass = new AtomicBoolean();
    ObjectMapper mapper = JsonMappers.with(() -> metOpenClass.set(true), modules);
    JavaType resolved = mapper.constructType(type);
    // Type ids of elements need the declared type, while a subclass at the root needs its own.
    return new Binding(
        mapper.readerFor(resolved),
        resolved.hasGenericTypes() ? mapper.writerFor(resolved) : mapper.writer(),
        metOpenClass);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public byte[] encode(R result) throws IOException {
    try {
      CopyCheck.requireComparable(result);
      return writeChecked(result);
    } catch (Refusal refusal) {
      throw new IOException(refusal.describe("result"), refusal);
    } catch (JsonProcessingException e) {
      throw new IOException(
          "Jackson cannot write it and read it back. Annotate the type (for Immutables, with"
              + " @JsonDeserialize(as = ...); for a sealed type, with @JsonTypeInfo(use = NAME)),"
              + " or give Codec.json a module for it. "
              + e.getMessage(),
          e);
    }
  }

  @Override
  public R decode(byte[] bytes) throws IOException {
    Binding current = binding;
    R result = current.reader().readValue(bytes);
    if (current.metOpenClass().get()) {
      MissingProperties.requireNone(
          current.reader(), bytes, current.writer().writeValueAsBytes(result));
    }
    return result;
  }

  /** For bytes that the classes of today are known to have written. */
  R decodeOwn(byte[] bytes) throws IOException {
    return binding.reader().readValue(bytes);
  }

  private byte[] writeChecked(R result) throws IOException {
    try {
      byte[] bytes = binding.writer().writeValueAsBytes(result);
      CopyCheck.requireSame(result, decodeOwn(bytes));
      return bytes;
    } catch (IOException | RuntimeException e) {
      // What does not read back may be of any class loader, and the mapper has now met it.
      binding = bind(type, modules);
      throw e;
    }
  }
}
