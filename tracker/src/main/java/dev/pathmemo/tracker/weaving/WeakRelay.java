package dev.pathmemo.tracker.weaving;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.IllegalClassFormatException;
import java.lang.ref.WeakReference;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/**
 * Passes retransformations on to a transformer for as long as that lives. {@link Relays} copies
 * this class into another loader, so it may use nothing but the JDK.
 */
public final class WeakRelay implements ClassFileTransformer {
  private final WeakReference<ClassFileTransformer> target;

  public WeakRelay(ClassFileTransformer target) {
    this.target = new WeakReference<>(target);
  }

  @Override
  public byte @Nullable [] transform(
      ClassLoader loader,
      String name,
      @Nullable Class<?> loaded,
      ProtectionDomain domain,
      byte[] file)
      throws IllegalClassFormatException {
    ClassFileTransformer alive = loaded == null ? null : target.get();
    return alive == null ? null : alive.transform(loader, name, loaded, domain, file);
  }
}
