package dev.pathmemo.tracker.weaving;

import java.lang.module.ModuleFinder;
import java.util.List;
import net.bytebuddy.agent.ByteBuddyAgent.AttachmentProvider;

/**
 * Attaches to a modular application that does not itself require {@code jdk.attach}. Only the
 * process that does the attaching needs that module, and it starts with all that the runtime has.
 */
final class ModularAttachment implements AttachmentProvider.Accessor {
  private static final String MODULE = "jdk.attach";

  @Override
  public boolean isAvailable() {
    return System.getProperty("jdk.module.main") != null
        && ModuleFinder.ofSystem().find(MODULE).isPresent();
  }

  @Override
  public boolean isExternalAttachmentRequired() {
    return true;
  }

  @Override
  public Class<?> getVirtualMachineType() {
    throw new IllegalStateException("the module " + MODULE + " is not resolved");
  }

  @Override
  public ExternalAttachment getExternalAttachment() {
    return new ExternalAttachment(VIRTUAL_MACHINE_TYPE_NAME, List.of());
  }
}
