package dev.pathmemo.disk;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.PolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Sets Jackson up to lose nothing, to guess nothing, and to load no class that a file names. */
final class JsonMappers {
  private static final String NO_CLASSES =
      "A class name in a cache file is never loaded; store an enum or a string instead";

  private JsonMappers() {}

  /**
   * @param onOpenClass runs before a class is first read that Jackson lets lack a property
   */
  static ObjectMapper with(Runnable onOpenClass, Module... modules) {
    return JsonMapper.builder(anyLength())
        .annotationIntrospector(new OmitNothing())
        // Fields are the state. A method such as isEmpty() is not, and could not be read back.
        .visibility(PropertyAccessor.FIELD, Visibility.ANY)
        .visibility(PropertyAccessor.GETTER, Visibility.NONE)
        .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
        .disable(
            SerializationFeature.FAIL_ON_EMPTY_BEANS,
            SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
            SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
        .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
        .disable(
            DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE,
            DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .enable(
            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
            DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .addModules(new Jdk8Module(), new JavaTimeModule())
        .addModule(
            new SimpleModule("ordered-sets").addAbstractTypeMapping(Set.class, LinkedHashSet.class))
        .addModule(new SimpleModule("immutables").setDeserializerModifier(new SkipFinalFields()))
        .addModule(new SimpleModule("open").setDeserializerModifier(new NoteOpen(onOpenClass)))
        .addModules(modules)
        .addModule(
            new SimpleModule("no-classes")
                .addDeserializer(Class.class, new NoClassValue<>())
                .addDeserializer(JavaType.class, new NoClassValue<>())
                .addKeyDeserializer(Class.class, new NoClassKey()))
        .addHandler(new SkipDerived())
        .polymorphicTypeValidator(new NoClassIds())
        .build();
  }

  /** Lifts the limits that Jackson has had since 2.15. The size of an entry has one of its own. */
  private static JsonFactory anyLength() {
    if (!JacksonVersion.coreIsAtLeast(15)) {
      return new JsonFactory();
    }
    StreamReadConstraints.Builder limits =
        StreamReadConstraints.builder()
            .maxStringLength(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE);
    if (JacksonVersion.coreIsAtLeast(16)) {
      limits.maxNameLength(Integer.MAX_VALUE);
    }
    return JsonFactory.builder().streamReadConstraints(limits.build()).build();
  }

  /** With every property written, one that is missing shows that the class has changed. */
  private static final class OmitNothing extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonInclude.Value findPropertyInclusion(Annotated member) {
      return JsonInclude.Value.empty();
    }
  }

  /** Immutables writes derived and lazy attributes, but computes them anew when it reads. */
  private static final class SkipDerived extends DeserializationProblemHandler {
    @Override
    public boolean handleUnknownProperty(
        DeserializationContext context,
        JsonParser parser,
        JsonDeserializer<?> deserializer,
        Object beanOrClass,
        String property)
        throws IOException {
      boolean skip = Generated.buildsImmutables(beanOrClass.getClass());
      if (skip) {
        parser.skipChildren();
      }
      return skip;
    }
  }

  /**
   * Immutables builds its values itself. Older Jacksons still ask for a way to read each field, and
   * know none for Guava's collections.
   */
  @SuppressWarnings("serial") // Its superclass is serializable in some versions only.
  private static final class SkipFinalFields extends BeanDeserializerModifier {
    @Override
    public List<BeanPropertyDefinition> updateProperties(
        DeserializationConfig config,
        BeanDescription bean,
        List<BeanPropertyDefinition> properties) {
      List<BeanPropertyDefinition> kept = new ArrayList<>(properties);
      if (Generated.byImmutables(bean.getBeanClass())) {
        kept.removeIf(
            property ->
                property.getMutator() instanceof AnnotatedField field
                    && Modifier.isFinal(field.getModifiers()));
      }
      return kept;
    }
  }

  @SuppressWarnings("serial") // Its superclass is serializable in some versions only.
  private static final class NoteOpen extends BeanDeserializerModifier {
    private final Runnable listener;

    NoteOpen(Runnable listener) {
      this.listener = listener;
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
      builder
          .getProperties()
          .forEachRemaining(
              property -> {
                if (!(property instanceof CreatorProperty)) {
                  listener.run();
                }
              });
      return builder;
    }
  }

  private static final class NoClassIds extends PolymorphicTypeValidator.Base {
    private static final long serialVersionUID = 1;

    @Override
    public Validity validateBaseType(MapperConfig<?> config, JavaType base) {
      return Validity.DENIED;
    }
  }

  private static final class NoClassValue<T> extends JsonDeserializer<T> {
    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      return context.reportInputMismatch(this, NO_CLASSES);
    }
  }

  private static final class NoClassKey extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) throws IOException {
      return context.reportInputMismatch(Class.class, NO_CLASSES);
    }
  }
}
