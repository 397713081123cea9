package dev.pathmemo.tracker.bytecode;

import static dev.pathmemo.tracker.reflect.Members.EQUALS;
import static dev.pathmemo.tracker.reflect.Members.HASH_CODE;
import static dev.pathmemo.tracker.reflect.Members.TO_STRING;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.MethodVisitor;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.tree.AbstractInsnNode;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import dev.pathmemo.tracker.asm.tree.InvokeDynamicInsnNode;
import dev.pathmemo.tracker.asm.tree.LineNumberNode;
import dev.pathmemo.tracker.asm.tree.MethodNode;
import dev.pathmemo.tracker.classfile.ClassFile;
import dev.pathmemo.tracker.classfile.Redefinitions;
import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.LambdaMarks;
import dev.pathmemo.tracker.weaving.Weaver;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of one class. Each is read once, when it is first needed. */
public final class ClassCode {
  public static final String COMPARE_TO = "compareTo(Ljava/lang/Object;)I";

  /** The methods that a container passes on to what it holds. */
  public static final Set<String> OF_ANY_OBJECT = Set.of(EQUALS, HASH_CODE, TO_STRING, COMPARE_TO);

  private static final ClassCache<AtomicReference<ClassCode>> OF_CLASS =
      new ClassCache<>(type -> new AtomicReference<>(new ClassCode(type)));

  private final Class<?> type;
  private final int version = Redefinitions.count();
  private final Map<String, Optional<Body>> bodies = new ConcurrentHashMap<>();
  private final Map<String, Optional<Executable>> resolved = new ConcurrentHashMap<>();
  private volatile @Nullable Map<String, Executable> declared;
  private volatile @Nullable Map<String, Method> overridable;
  private volatile byte @Nullable [] file;
  private volatile @Nullable List<LambdaSite> lambdas;

  private ClassCode(Class<?> type) {
    this.type = type;
  }

  public static ClassCode of(Class<?> type) {
    AtomicReference<ClassCode> known = OF_CLASS.get(type);
    ClassCode code = Objects.requireNonNull(known.get());
    if (code.version != Redefinitions.count()) {
      code = new ClassCode(type);
      known.set(code);
    }
    return code;
  }

  /** Whether the compiler wrote a class's {@code equals}, {@code hashCode} and {@code toString}. */
  public static boolean hasGeneratedObjectMethods(Class<?> type) {
    return type.isRecord()
        && Stream.of(EQUALS, HASH_CODE, TO_STRING)
            .map(of(type)::body)
            .allMatch(body -> body != null && body.isGenerated());
  }

  /** The methods and constructors that this very class declares, by their signatures. */
  public Map<String, Executable> declared() {
    Map<String, Executable> known = declared;
    if (known == null) {
      known =
          Stream.concat(
                  Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
              .collect(Collectors.toMap(Members::signatureOf, m -> m, (a, b) -> a, TreeMap::new));
      declared = known;
    }
    return known;
  }

  /** The public methods that a subclass may bring its own code for, by their signatures. */
  public Map<String, Method> overridable() {
    Map<String, Method> known = overridable;
    if (known == null) {
      known = new TreeMap<>();
      for (Method method : type.getMethods()) {
        if (!Modifier.isStatic(method.getModifiers())
            && !OF_ANY_OBJECT.contains(Members.signatureOf(method))) {
          known.putIfAbsent(Members.signatureOf(method), method);
        }
      }
      overridable = known;
    }
    return known;
  }

  /** The method that the JVM selects for this class, or null if that cannot be told. */
  public @Nullable Executable resolve(String signature) {
    return resolved.computeIfAbsent(signature, this::select).orElse(null);
  }

  private Optional<Executable> select(String signature) {
    try {
      return Stream.concat(Members.hierarchyOf(type).stream(), Stream.of(Object.class))
          .map(owner -> of(owner).declared().get(signature))
          .filter(Objects::nonNull)
          .filter(m -> m.getDeclaringClass() == type || !Modifier.isPrivate(m.getModifiers()))
          .min(Comparator.comparingInt(ClassCode::rankOf));
    } catch (LinkageError namesAMissingClass) {
      return Optional.empty();
    }
  }

  /** A class's method comes first, then a default method, then an interface's abstract one. */
  private static int rankOf(Executable method) {
    if (!method.getDeclaringClass().isInterface()) {
      return 0;
    }
    return Modifier.isAbstract(method.getModifiers()) ? 2 : 1;
  }

  /** The code of a method of this very class, or null if it has none that can be read. */
  public @Nullable Body body(String signature) {
    return file() == null ? null : bodies.computeIfAbsent(signature, this::read).orElse(null);
  }

  private Optional<Body> read(String signature) {
    ClassNode code = parse(signature::equals);
    return code.methods.stream()
        .filter(method -> method.instructions.size() > 0)
        .findFirst()
        .map(method -> Body.of(type, code.sourceFile, method));
  }

  /** The class's lambda expressions. It has none if its code cannot be read. */
  public List<LambdaSite> lambdas() {
    List<LambdaSite> found = lambdas;
    if (found == null && file() != null) {
      found = new ArrayList<>();
      ClassNode code = parse(signature -> true);
      for (MethodNode method : code.methods) {
        int line = 0;
        for (AbstractInsnNode instruction : method.instructions) {
          line = instruction instanceof LineNumberNode mark ? mark.line : line;
          if (instruction instanceof InvokeDynamicInsnNode site && LambdaMarks.isLambda(site)) {
            found.add(new LambdaSite(type, code.sourceFile, line, site));
          }
        }
      }
      lambdas = found;
    }
    return found == null ? List.of() : found;
  }

  private ClassNode parse(Predicate<String> wanted) {
    ClassNode code =
        new ClassNode(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String generic, String[] thrown) {
            return wanted.test(name + descriptor)
                ? super.visitMethod(access, name, descriptor, generic, thrown)
                : null;
          }
        };
    ClassFile.reader(Objects.requireNonNull(file)).accept(code, ClassReader.SKIP_FRAMES);
    return code;
  }

  /** A class that was made in memory has no file, but an agent can get one from the JVM. */
  private byte @Nullable [] file() {
    if (file == null) {
      file = ClassFile.of(type);
    }
    if (file == null && AgentStatus.isConnected()) {
      file = Weaver.classFileOf(type);
    }
    return file;
  }
}
