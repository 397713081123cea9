package dev.pathmemo.tracker.weaving;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks the JVM for its options as they are in effect, wherever they were given. */
final class JvmSettings {
  private JvmSettings() {}

  /** Why no agent may be attached, or null if one may. It throws if the JVM is not HotSpot. */
  static @Nullable String whyNotAttach() {
    // Without jdk.jfr the JVM cannot describe all its diagnostic commands, and then offers none.
    for (String module : List.of("jdk.management", "jdk.jfr")) {
      if (ModuleLayer.boot().findModule(module).isEmpty()) {
        return "this runtime lacks the module " + module;
      }
    }
    HotSpotDiagnosticMXBean jvm =
        Objects.requireNonNull(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class));
    if (!valueOf("DisableAttachMechanism", jvm).equals("false")) {
      return "the JVM's option DisableAttachMechanism forbids it";
    }
    if (!valueOf("EnableDynamicAgentLoading", jvm).equals("true")) {
      return "the JVM's option EnableDynamicAgentLoading is off";
    }
    // AutoCreateSharedArchive and AOTCacheOutput set these, in a run that does record.
    boolean isTraining =
        !valueOf("ArchiveClassesAtExit", jvm).isEmpty()
            || valueOf("RecordDynamicDumpInfo", jvm).equals("true")
            || valueOf("AOTMode", jvm).equals("record");
    return isTraining ? "this run is recording a CDS archive or an AOT cache" : null;
  }

  private static String valueOf(String option, HotSpotDiagnosticMXBean jvm) {
    try {
      return jvm.getVMOption(option).getValue();
    } catch (IllegalArgumentException notInThisRelease) {
      return "";
    }
  }
}
