package dev.pathmemo.deployment.scenario;

import java.lang.instrument.UnmodifiableClassException;
import net.bytebuddy.agent.ByteBuddyAgent;

/** Weavings that fail in part. Needs Byte Buddy's agent from the start. */
public final class FailedWeaves implements Scenario {
  record Sound(int read, int unread) {}

  record Unfit(int read, int unread) {}

  record Both(Sound sound, Unfit unfit) {}

  @Override
  public void play() throws UnmodifiableClassException {
    Saboteur before = Saboteur.damaging();
    before.aimAt(Unfit.class);
    // The JVM rejects the batch, since a record cannot be that old.
    Scenario.show("sound", both -> both.sound().read(), both(1, 1), both(1, 2), both(2, 2));
    Scenario.show("unfit", both -> both.unfit().read(), both(1, 1), both(1, 2), both(2, 2));

    // The JVM accepts the class, which has lost the hooks that it had.
    Saboteur.restoring().aimAt(Sound.class);
    before.aimAt(Sound.class);
    ByteBuddyAgent.getInstrumentation().retransformClasses(Sound.class);
    Scenario.show("lost", both -> both.sound().read(), both(1, 1), both(1, 2), both(2, 2));
  }

  private static Both both(int read, int unread) {
    return new Both(new Sound(read, unread), new Unfit(read, unread));
  }
}
