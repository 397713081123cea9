package dev.pathmemo.tracker.proxy;

import static dev.pathmemo.tracker.reflect.Members.methodOf;

import dev.pathmemo.tracker.bytebuddy.ByteBuddy;
import dev.pathmemo.tracker.bytebuddy.ClassFileVersion;
import dev.pathmemo.tracker.bytebuddy.description.method.MethodDescription;
import dev.pathmemo.tracker.bytebuddy.description.type.TypeDescription;
import dev.pathmemo.tracker.bytebuddy.description.type.TypeList;
import dev.pathmemo.tracker.bytebuddy.dynamic.DynamicType;
import dev.pathmemo.tracker.bytebuddy.dynamic.scaffold.MethodGraph;
import dev.pathmemo.tracker.bytebuddy.dynamic.scaffold.TypeValidation;
import dev.pathmemo.tracker.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import dev.pathmemo.tracker.bytebuddy.implementation.FieldAccessor;
import dev.pathmemo.tracker.bytebuddy.implementation.Implementation;
import dev.pathmemo.tracker.bytebuddy.implementation.MethodCall;
import dev.pathmemo.tracker.bytebuddy.implementation.bytecode.assign.Assigner;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Builds the class of a stand-in. Only this package loads Byte Buddy, and only to build one. */
final class StandInBuilder {
  /** Methods are defined one by one as the JVM sees them, so no graph of overrides is needed. */
  private static final ByteBuddy BYTE_BUDDY =
      new ByteBuddy(ClassFileVersion.JAVA_V17)
          .with(TypeValidation.DISABLED)
          .with(MethodGraph.Compiler.ForDeclaredMethods.INSTANCE);

  static final String FIELD = "pathmemo$target";
  private static final AtomicInteger CLASSES = new AtomicInteger();

  /** Defines classes in one loader and package. */
  interface Definer {
    Class<?> define(byte[] file) throws IllegalAccessException;
  }

  private final Class<?> parent;
  private DynamicType.Builder<?> builder;

  /** Two threads may build for one class, so each name gets a number. */
  StandInBuilder(String name, Class<?> parent, Collection<Class<?>> interfaces) {
    this.parent = parent;
    this.builder =
        BYTE_BUDDY
            .subclass(parent, ConstructorStrategy.Default.NO_CONSTRUCTORS)
            .name(name + CLASSES.incrementAndGet())
            .modifiers(Modifier.PUBLIC | Modifier.FINAL)
            .implement(List.copyOf(interfaces));
  }

  /** Adds a public method like this one. */
  void add(Method like, Implementation body) {
    add(like.getName(), like.getReturnType(), List.of(like.getParameterTypes()), body);
  }

  void add(String name, Class<?> returned, List<Class<?>> parameters, Implementation body) {
    builder =
        builder
            .defineMethod(name, returned, Modifier.PUBLIC)
            .withParameters(parameters)
            .intercept(body);
  }

  /** A call, on the object that the constructor has kept, of the one method with that name. */
  static MethodCall onKept(Class<?> owner, String name) {
    return casting(MethodCall.invoke(methodOf(owner, name)).onField(FIELD));
  }

  /** Passes a call on to what another returns, with originals for stand-ins if so asked. */
  static MethodCall forward(MethodCall target, Class<?> owner, Method method, boolean releases) {
    MethodCall call = MethodCall.invoke(as(owner, method)).onMethodCall(target);
    for (int i = 0; i < method.getParameterCount(); i++) {
      call =
          releases && !Values.holdsOnlyValues(method.getParameterTypes()[i])
              ? call.withMethodCall(
                  MethodCall.invoke(methodOf(StandIn.class, "release")).withArgument(i))
              : call.withArgument(i);
    }
    return casting(call);
  }

  static MethodCall casting(MethodCall call) {
    return (MethodCall) call.withAssigner(Assigner.DEFAULT, Assigner.Typing.DYNAMIC);
  }

  /** A method as a member of a subtype, since the type that declares it may be out of reach. */
  static MethodDescription as(Class<?> owner, Method method) {
    return new MethodDescription.Latent(
        TypeDescription.ForLoadedType.of(owner),
        new MethodDescription.Token(
            method.getName(),
            Modifier.PUBLIC,
            TypeDescription.ForLoadedType.of(method.getReturnType()).asGenericType(),
            new TypeList.Generic.ForLoadedTypes(method.getParameterTypes())));
  }

  /** Its constructor keeps its argument, before the parent's runs, which may call a method. */
  <A> Generated<A> defineKeeping(Class<A> parameter, Definer definer)
      throws ReflectiveOperationException {
    builder =
        builder.defineField(
            FIELD, parameter, Modifier.PRIVATE | Modifier.FINAL | Modifier.TRANSIENT);
    Implementation start = MethodCall.invoke(parent.getDeclaredConstructor());
    return define(
        parameter, FieldAccessor.ofField(FIELD).setsArgumentAt(0).andThen(start), definer);
  }

  /** Its constructor passes its argument to the parent's. */
  <A> Generated<A> definePassing(Class<A> parameter, Definer definer)
      throws ReflectiveOperationException {
    return define(
        parameter,
        MethodCall.invoke(parent.getDeclaredConstructor(parameter)).withAllArguments(),
        definer);
  }

  /** The factory is generated too, so that making a stand-in is a plain {@code new}. */
  @SuppressWarnings("unchecked")
  private <A> Generated<A> define(Class<A> parameter, Implementation constructor, Definer definer)
      throws ReflectiveOperationException {
    builder =
        builder.defineConstructor(Modifier.PUBLIC).withParameters(parameter).intercept(constructor);
    Class<?> type = definer.define(builder.make().getBytes());
    Class.forName(type.getName(), true, type.getClassLoader());
    DynamicType factory =
        BYTE_BUDDY
            .subclass(Function.class)
            .name(type.getName() + "$Factory")
            .defineMethod("apply", Object.class, Modifier.PUBLIC)
            .withParameters(Object.class)
            .intercept(
                casting(MethodCall.construct(type.getConstructor(parameter)).withArgument(0)))
            .make();
    Constructor<?> ofFactory = definer.define(factory.getBytes()).getConstructor();
    ofFactory.setAccessible(true);
    return new Generated<>(type, (Function<A, Object>) ofFactory.newInstance());
  }
}
