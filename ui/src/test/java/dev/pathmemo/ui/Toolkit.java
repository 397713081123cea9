package dev.pathmemo.ui;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.condition.OS;

/** Runs a test's steps on a UI thread, after what is queued there. */
enum Toolkit {
  SWING,
  FX;

  static final String HAS_DISPLAY = "dev.pathmemo.ui.Toolkit#hasDisplay";

  /** What was thrown on a UI thread and not caught. */
  static final List<Throwable> UNCAUGHT = new CopyOnWriteArrayList<>();

  private static boolean hasStartedFx;

  static boolean hasDisplay() {
    if (OS.LINUX.isCurrentOs() && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      System.out.println("Skipping a window test: no display. To run it: xvfb-run mvn verify");
      return false;
    }
    return true;
  }

  void run(Runnable step) {
    get(
        () -> {
          step.run();
          return null;
        });
  }

  <T> T get(Callable<T> step) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> UNCAUGHT.add(e));
              return step.call();
            });
    if (this == SWING) {
      SwingUtilities.invokeLater(task);
    } else {
      startFx();
      Platform.runLater(task);
    }
    try {
      return task.get(1, TimeUnit.MINUTES);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause().getMessage(), e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  private static synchronized void startFx() {
    if (!hasStartedFx) {
      hasStartedFx = true;
      Platform.setImplicitExit(false);
      Platform.startup(() -> {});
    }
  }
}
