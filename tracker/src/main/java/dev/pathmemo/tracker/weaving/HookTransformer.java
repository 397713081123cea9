package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.ClassCache;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts a class's hooks in whenever it is retransformed, by us or by another agent: the JVM starts
 * from the unwoven file each time.
 */
final class HookTransformer implements ClassFileTransformer {
  /** The hooks of one class. Each map holds fields by the internal name of their class. */
  static final class Plan {
    /** What the JVM is known to have accepted. */
    volatile Map<String, Map<String, WovenField>> installed = Map.of();

    /** What to put in: more than is installed while a weaving is under way. */
    volatile Map<String, Map<String, WovenField>> wanted = installed;

    /** What was last handed to the JVM, which may yet reject it. */
    volatile @Nullable Map<String, Map<String, WovenField>> offered;

    /** The fields that the class uses, or null until the JVM has shown us its code. */
    volatile @Nullable Set<ClassFiles.Reference> references;

    volatile ParameterNames parameters = ParameterNames.NONE;
    volatile @Nullable Throwable failure;

    /** The class's file as the JVM has it, kept only if it was asked for. */
    volatile byte @Nullable [] file;

    volatile boolean keepsFile;

    void noteParameters(Class<?> type) {
      if (parameters == ParameterNames.NONE) {
        parameters = ParameterNames.of(type);
      }
    }

    boolean mayRead(Map<String, Map<String, WovenField>> fields) {
      Set<ClassFiles.Reference> known = references;
      return known == null || known.stream().anyMatch(reference -> reference.isAmong(fields));
    }
  }

  private final ClassCache<Plan> plans = new ClassCache<>(type -> new Plan());

  Plan planOf(Class<?> type) {
    return plans.get(type);
  }

  @Override
  public byte @Nullable [] transform(
      ClassLoader loader,
      String name,
      @Nullable Class<?> loaded,
      ProtectionDomain domain,
      byte[] file) {
    if (loaded == null || Access.isJdk(loaded)) {
      return null;
    }
    Plan plan = planOf(loaded);
    if (plan.wanted.isEmpty() && !plan.keepsFile) {
      // A debugger may be swapping in code that reads other fields.
      plan.references = null;
      return null;
    }
    byte[] woven = rewrite(file, plan, plan.wanted);
    if (woven == null && !plan.installed.isEmpty()) {
      // More hooks may not fit in a method that had room for the earlier ones.
      woven = rewrite(file, plan, plan.installed);
      if (woven == null) {
        AgentStatus.noteLostHooks(loaded, plan.failure);
      }
    }
    return woven;
  }

  private static byte @Nullable [] rewrite(
      byte[] file, Plan plan, Map<String, Map<String, WovenField>> fields) {
    try {
      byte[] mended = RecordRepair.mend(file);
      plan.file = plan.keepsFile ? mended : null;
      plan.references = ClassFiles.fieldsUsedIn(mended);
      byte[] woven = HookInserter.rewrite(mended, fields, plan.parameters).toByteArray();
      plan.offered = fields;
      return woven;
    } catch (RuntimeException | Error e) {
      plan.failure = e;
      return null;
    }
  }
}
