package io.ateles.packaged;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.data.xy.XYDataset;
import org.moeaframework.analysis.diagnostics.Controller;
import org.moeaframework.analysis.diagnostics.DiagnosticTool;

/**
 * Uses the diagnostic tool as a person would: picks two names, presses Run, selects two curves.
 * Prints what the window then holds, and saves its picture. Arguments: algorithm, problem, PNG.
 */
public final class GuiSession {
  private static DiagnosticTool tool;

  private GuiSession() {}

  public static void main(String[] args) throws Exception {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          System.exit(1);
        });
    SwingUtilities.invokeAndWait(() -> pressRun(args[0], args[1]));
    Controller controller = tool.getController();
    while (controller.isRunning()) {
      // The tool reports a failed run in a modal dialog, on which a test would hang.
      if (Stream.of(Window.getWindows())
          .anyMatch(window -> window instanceof Dialog && window.isShowing())) {
        throw new AssertionError("the run failed with a dialog");
      }
      Thread.sleep(50);
    }
    SwingUtilities.invokeAndWait(GuiSession::selectCurves);
    BufferedImage picture =
        new BufferedImage(tool.getWidth(), tool.getHeight(), BufferedImage.TYPE_INT_RGB);
    SwingUtilities.invokeAndWait(
        () -> {
          tool.validate();
          tool.paint(picture.createGraphics());
          parts(tool, ChartPanel.class).forEach(GuiSession::describe);
        });
    ImageIO.write(picture, "png", new File(args[2]));
    System.exit(0);
  }

  private static void pressRun(String algorithm, String problem) {
    tool = new DiagnosticTool();
    tool.setSize(1100, 700);
    tool.setVisible(true);
    for (JComboBox<?> box : parts(tool, JComboBox.class)) {
      List<Object> names = new ArrayList<>();
      for (int i = 0; i < box.getItemCount(); i++) {
        names.add(box.getItemAt(i));
        System.out.println("listed " + box.getItemAt(i));
      }
      box.setSelectedItem(names.contains("NSGA-II") ? algorithm : problem);
    }
    parts(tool, JButton.class).stream()
        .filter(button -> "Run".equals(button.getText()))
        .findFirst()
        .orElseThrow()
        .doClick();
  }

  private static void selectCurves() {
    tool.selectAllResults();
    JList<?> metrics = parts(tool, JList.class).get(0);
    metrics.clearSelection();
    for (int i = 0; i < metrics.getModel().getSize(); i++) {
      if (List.of("Best Objective", "Violation", "InvertedGenerationalDistance", "Hypervolume")
          .contains(metrics.getModel().getElementAt(i))) {
        metrics.addSelectionInterval(i, i);
      }
    }
  }

  private static void describe(ChartPanel panel) {
    XYDataset curve = panel.getChart().getXYPlot().getDataset();
    System.out.println(
        "plotted "
            + panel.getChart().getTitle().getText()
            + ": "
            + curve.getItemCount(0)
            + " points");
  }

  private static <T> List<T> parts(Container container, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Component child : container.getComponents()) {
      if (type.isInstance(child)) {
        found.add(type.cast(child));
      } else if (child instanceof Container inner) {
        found.addAll(parts(inner, type));
      }
    }
    return found;
  }
}
