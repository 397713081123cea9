package dev.pathmemo.tracker.weaving;

/**
 * The short-lived process that loads an agent into ours, as no JVM may attach to itself. It is
 * copied into a jar of its own, so it may use nothing but the JDK.
 */
public final class Attacher {
  private Attacher() {}

  /** Takes a process id and an agent's jar. On failure it prints the cause. */
  public static void main(String[] arguments) {
    try {
      Class<?> api = Class.forName("com.sun.tools.attach.VirtualMachine");
      Object jvm = api.getMethod("attach", String.class).invoke(null, arguments[0]);
      try {
        api.getMethod("loadAgent", String.class).invoke(jvm, arguments[1]);
      } finally {
        api.getMethod("detach").invoke(jvm);
      }
    } catch (ReflectiveOperationException e) {
      System.out.println(e.getCause() == null ? e : e.getCause().getMessage());
    }
  }
}
