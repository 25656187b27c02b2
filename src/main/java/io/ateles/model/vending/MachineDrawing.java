package io.ateles.model.vending;

import io.ateles.report.Colour;
import io.ateles.report.Figure;
import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.Svg;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A machine as rows of columns, zone by zone. A taller column holds more. */
final class MachineDrawing implements Figure {
  private static final int PER_ROW = 10;
  private static final double PITCH = (double) Svg.PAGE_WIDTH / PER_ROW;
  private static final double WIDTH = PITCH - 6;
  private static final int LOWEST = 58;
  private static final int TALLEST = 88;
  private static final int ROW_HEIGHT = TALLEST + 28;
  private static final int HEADING_HEIGHT = 22;
  private static final int TEXT_SIZE = 10;

  private final List<Placement> placements;
  private final Predicate<Stocked> critical;
  private final boolean marksChanges;
  private final int largest;

  /** Critical products are outlined. */
  MachineDrawing(List<Stocked> products, Predicate<Stocked> critical, boolean marksChanges) {
    this.placements = Placement.of(products);
    this.critical = critical;
    this.marksChanges = marksChanges;
    largest = placements.stream().mapToInt(p -> p.column().capacity()).max().orElseThrow();
  }

  @Override
  public Svg draw() {
    Map<String, List<Placement>> zones = new LinkedHashMap<>();
    for (Placement placement : placements) {
      zones
          .computeIfAbsent(placement.stocked().zone().name(), z -> new ArrayList<>())
          .add(placement);
    }
    int height = zones.values().stream().mapToInt(MachineDrawing::height).sum();
    Svg svg = new Svg(Svg.PAGE_WIDTH, height, "The columns of " + placements.get(0).machine());
    int top = 0;
    for (Map.Entry<String, List<Placement>> zone : zones.entrySet()) {
      svg.text(2, top + 9, "Zone: " + zone.getKey()).bold().fill(Palette.GREY);
      List<Placement> columns = zone.getValue();
      for (int i = 0; i < columns.size(); i++) {
        int rowTop = top + HEADING_HEIGHT + i / PER_ROW * ROW_HEIGHT;
        drawColumn(svg, columns.get(i), 2 + i % PER_ROW * PITCH, rowTop + TALLEST);
      }
      top += height(columns);
    }
    return svg;
  }

  private static int height(List<Placement> zone) {
    return HEADING_HEIGHT + (zone.size() + PER_ROW - 1) / PER_ROW * ROW_HEIGHT;
  }

  private void drawColumn(Svg svg, Placement placement, double x, double floor) {
    Coil column = placement.column();
    Stocked stocked = placement.stocked();
    double height = LOWEST + (double) (TALLEST - LOWEST) * column.capacity() / largest;
    Colour hue = Palette.series(stocked.number());
    boolean outlined = critical.test(stocked);
    boolean changed = marksChanges && placement.differsFromToday();
    String tooltip =
        "%s: %s a day at %s, lasts %s%s"
            .formatted(
                placement.product(),
                Numbers.significant(stocked.product().demand(), 3),
                Outcome.money(stocked.product().price()),
                Outcome.days(stocked.days()),
                changed && !column.today().isEmpty() ? "; replaces " + column.today() : "");
    svg.rect(x, floor - height, WIDTH, height)
        .rounded(4)
        .fill(hue.pale())
        .stroke(outlined ? Palette.RED : hue.mix(Palette.WHITE, 0.4), outlined ? 3 : 1)
        .tooltip(tooltip);
    int room = (int) ((height - 20) / (TEXT_SIZE + 2));
    List<String> lines = Svg.wrap(placement.product(), WIDTH - 4, TEXT_SIZE, room);
    for (int line = 0; line < lines.size(); line++) {
      double y = floor - height + 11 + line * (TEXT_SIZE + 2);
      svg.text(x + WIDTH / 2, y, lines.get(line)).size(TEXT_SIZE).centred().tooltip(tooltip);
    }
    svg.text(x + WIDTH / 2, floor - 9, Numbers.count(column.capacity(), "unit"))
        .size(TEXT_SIZE)
        .centred()
        .fill(Palette.GREY);
    if (changed) {
      svg.rect(x, floor + 3, WIDTH, 16).rounded(8).fill(Palette.INK);
    }
    svg.text(x + WIDTH / 2, floor + 11, Svg.fit(column.name(), WIDTH - 6, 11))
        .size(11)
        .bold()
        .centred()
        .fill(changed ? Palette.WHITE : Palette.INK);
  }
}
