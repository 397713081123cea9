package dev.pathmemo.testing;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Thins the table before any test runs, and says how to repeat a failure. */
public final class ThinningListener implements TestExecutionListener {
  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    ThinnedTable.thin();
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (ThinnedTable.isAskedFor() && result.getStatus() == TestExecutionResult.Status.FAILED) {
      System.err.println(test.getDisplayName() + " failed with " + ThinnedTable.options());
    }
  }
}
