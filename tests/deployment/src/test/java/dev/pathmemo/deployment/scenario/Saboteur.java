package dev.pathmemo.deployment.scenario;

import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import net.bytebuddy.agent.ByteBuddyAgent;

/** Another agent, which gives one class a version too old for hooks when it is retransformed. */
final class Saboteur implements ClassFileTransformer {
  private static final int MAJOR_VERSION = 7;
  private static final int JAVA_4 = 48;
  private static final int JAVA_17 = 61;

  private final boolean restoring;
  private volatile Class<?> victim;

  private Saboteur(boolean restoring) {
    this.restoring = restoring;
  }

  /** Adds a transformer that does the damage, for those that are added after it to see. */
  static Saboteur damaging() {
    return add(new Saboteur(false));
  }

  /** Adds a transformer that undoes the damage, so that the JVM accepts the class. */
  static Saboteur restoring() {
    return add(new Saboteur(true));
  }

  private static Saboteur add(Saboteur saboteur) {
    ByteBuddyAgent.getInstrumentation().addTransformer(saboteur, true);
    return saboteur;
  }

  void aimAt(Class<?> type) {
    victim = type;
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> loaded, ProtectionDomain domain, byte[] file) {
    if (loaded == null || loaded != victim) {
      return null;
    }
    byte[] changed = file.clone();
    changed[MAJOR_VERSION] = (byte) (restoring ? JAVA_17 : JAVA_4);
    return changed;
  }
}
