package dev.pathmemo.disk;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The default codec. It reads back what it wrote, so that a loss shows on the first call. */
final class JsonCodec<R extends @Nullable Object> implements Codec<R> {
  private static final ObjectMapper PLAIN = JsonMappers.with();

  private final String name;
  private final ObjectReader reader;
  private final ObjectWriter writer;

  JsonCodec(Type type, Module... modules) {
    ObjectMapper mapper = modules.length == 0 ? PLAIN : JsonMappers.with(modules);
    JavaType resolved = mapper.constructType(type);
    name = "json " + type.getTypeName();
    reader = mapper.readerFor(resolved);
    // Type ids of elements need the declared type, while a subclass at the root needs its own.
    writer = resolved.hasGenericTypes() ? mapper.writerFor(resolved) : mapper.writer();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public byte[] encode(R result) throws IOException {
    try {
      CopyCheck.requireComparable(result);
      byte[] bytes = writer.writeValueAsBytes(result);
      CopyCheck.requireSame(result, decode(bytes));
      return bytes;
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
    return reader.readValue(bytes);
  }
}
