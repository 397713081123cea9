package dev.pathmemo.deployment.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Deletes this JVM's own attach socket, as a cleaner of temporary files does. */
public final class LostSocket implements Scenario {
  @Override
  public void play() throws IOException, InterruptedException {
    Path socket = Path.of("/tmp/.java_pid" + ProcessHandle.current().pid());
    // Under -Xrs another thread makes it as the JVM starts.
    while (!Files.deleteIfExists(socket)) {
      Thread.sleep(10);
    }
  }
}
