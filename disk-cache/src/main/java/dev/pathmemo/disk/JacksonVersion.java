package dev.pathmemo.disk;

import com.fasterxml.jackson.core.Version;

/** Tells which Jackson is there: an application's build often picks an older one than ours. */
final class JacksonVersion {
  private static final int OLDEST_MINOR = 14;
  private static final Version CORE = com.fasterxml.jackson.core.json.PackageVersion.VERSION;
  private static final Version DATABIND = com.fasterxml.jackson.databind.cfg.PackageVersion.VERSION;

  private JacksonVersion() {}

  static void requireSupported() {
    requireSupported(CORE);
    requireSupported(DATABIND);
  }

  static void requireSupported(Version found) {
    // 2.15.0 alone overlooks the fields of a record.
    if (found.getMinorVersion() < OLDEST_MINOR
        || (found.getMinorVersion() == 15 && found.getPatchLevel() == 0)) {
      throw new IllegalStateException(
          "Storing results as JSON needs Jackson 2."
              + OLDEST_MINOR
              + " or later, except 2.15.0, but "
              + found.getArtifactId()
              + " is "
              + found
              + ". Raise the version of all Jackson's artifacts, as by importing a newer"
              + " com.fasterxml.jackson:jackson-bom, or pass a Codec of your own.");
    }
  }

  static boolean coreIsAtLeast(int minor) {
    return CORE.getMinorVersion() >= minor;
  }
}
