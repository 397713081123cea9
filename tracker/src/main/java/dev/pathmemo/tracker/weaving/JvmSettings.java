package dev.pathmemo.tracker.weaving;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks the JVM for its options as they are in effect, wherever they were given. */
final class JvmSettings {
  private JvmSettings() {}

  /** Whether this run records a CDS archive or an AOT cache. */
  static boolean isTraining() {
    // AutoCreateSharedArchive and AOTCacheOutput set these, in a run that does record.
    return !valueOf("ArchiveClassesAtExit").isEmpty()
        || valueOf("RecordDynamicDumpInfo").equals("true")
        || valueOf("AOTMode").equals("record");
  }

  /** Why no agent may be attached, or null if one may. */
  static @Nullable String whyNotAttach() {
    // Without jdk.jfr the JVM cannot describe all its diagnostic commands, and then offers none.
    for (String module : List.of("jdk.management", "jdk.jfr")) {
      if (ModuleLayer.boot().findModule(module).isEmpty()) {
        return "this runtime lacks the module " + module;
      }
    }
    if (valueOf("DisableAttachMechanism").equals("true")) {
      return "the JVM's option DisableAttachMechanism forbids it";
    }
    return switch (valueOf("EnableDynamicAgentLoading")) {
      case "true" -> null;
      case "false" -> "the JVM's option EnableDynamicAgentLoading is off";
      default -> "this JVM cannot be asked whether it allows that";
    };
  }

  /** Returns the empty string if the JVM has no such option, or cannot be asked. */
  private static String valueOf(String option) {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption(option)
          .getValue();
    } catch (RuntimeException | LinkageError unknown) {
      return "";
    }
  }
}
