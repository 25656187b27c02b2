package io.ateles.cli;

import java.io.Console;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error, shown only on a terminal and only once the work proves long.
 */
final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = Duration.ofMillis(700).toNanos();
  private static final boolean ON_TERMINAL = onTerminal();

  private final String task;
  private final long total;
  private final long startNanos = System.nanoTime();
  private @Nullable ProgressBar bar;

  /** A negative total means that it is not known. */
  Progress(String task, long total) {
    this.task = task;
    this.total = total;
  }

  /** Reports the work done so far, from any thread. */
  synchronized void update(long done) {
    if (bar == null && ON_TERMINAL && System.nanoTime() - startNanos > DELAY_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .clearDisplayOnFinish()
              .build();
    }
    if (bar != null) {
      bar.stepTo(total < 0 ? done : Math.min(done, total));
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
  }

  /** Java 22 to 24 give a console even for a pipe, and add a method that tells them apart. */
  private static boolean onTerminal() {
    @SuppressWarnings("SystemConsoleNull")
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
