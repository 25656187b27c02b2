package io.ateles.cli;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;
import org.moeaframework.analysis.diagnostics.DiagnosticTool;
import picocli.CommandLine.Command;

@Command(
    name = "gui",
    description = "Opens the framework's diagnostic tool, with our algorithms and problems listed.",
    footer = {
      "%nExample:%n  java -jar ateles.jar gui",
      "Pick IDSMO and Vending and press Run. The problem box also takes vending:FOLDER and the like."
    })
final class GuiCommand implements Callable<Integer> {
  @Override
  public Integer call() throws InterruptedException, InvocationTargetException {
    requireDisplay();
    CountDownLatch closed = new CountDownLatch(1);
    SwingUtilities.invokeAndWait(
        () -> {
          DiagnosticTool tool = new DiagnosticTool();
          tool.addWindowListener(
              new WindowAdapter() {
                @Override
                public void windowClosed(WindowEvent event) {
                  closed.countDown();
                }
              });
          tool.setVisible(true);
        });
    closed.await();
    return ExitStatus.DONE;
  }

  private static void requireDisplay() {
    String advice = "the diagnostic tool needs a display; without one, use solve or compare";
    if (GraphicsEnvironment.isHeadless()) {
      throw new IllegalArgumentException(advice);
    }
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment();
    } catch (AWTError | UnsatisfiedLinkError e) {
      throw new IllegalArgumentException(advice + " (" + e.getMessage() + ")", e);
    }
  }
}
