package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import java.nio.charset.StandardCharsets;
import org.jacoco.agent.rt.RT;

/** Says whether JaCoCo has seen a record run. */
public final class Coverage implements Scenario {
  @Override
  public void play() {
    String data = new String(RT.getAgent().getExecutionData(false), StandardCharsets.ISO_8859_1);
    System.out.println("covered " + data.contains(Order.class.getName().replace('.', '/')));
  }
}
