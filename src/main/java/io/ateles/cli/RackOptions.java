package io.ateles.cli;

import io.ateles.model.slotting.Geometry;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options of {@link SlottingCommand} that shape the layout. */
final class RackOptions {
  @Option(
      names = "--aisles",
      paramLabel = "N",
      showDefaultValue = Visibility.NEVER,
      description = "Aisles of generated racks; by default as many as the items need.")
  private int aisles;

  @Option(
      names = "--bays",
      paramLabel = "N",
      showDefaultValue = Visibility.NEVER,
      description = "Bays on each side of a generated aisle; by default as many as the items need.")
  private int bays;

  @Option(
      names = "--levels",
      paramLabel = "N",
      showDefaultValue = Visibility.NEVER,
      description = "Picking levels of a generated bay; 1 by default.")
  private int levels;

  @Option(
      names = "--aisle-spacing",
      paramLabel = "LENGTH",
      description = "From one aisle's centre to the next.")
  private double aisleSpacing = Geometry.USUAL_AISLE_SPACING;

  @Option(
      names = "--bay-width",
      paramLabel = "LENGTH",
      description = "From one position to the next.")
  private double bayWidth = Geometry.USUAL_BAY_WIDTH;

  @Option(
      names = "--buffers",
      paramLabel = "SHARE",
      description = "The share of locations, drawn at random, to keep free.")
  private double buffers;

  @Option(
      names = "--depot",
      paramLabel = "XY",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description = "The depot's x,y; 0,0 by default, the front of the first aisle.")
  private List<Double> depot = new ArrayList<>();

  @Option(
      names = "--cross-aisles",
      paramLabel = "Y",
      split = ",",
      showDefaultValue = Visibility.NEVER,
      description = "Where pickers can change aisle; by default at both ends.")
  private List<Double> crossAisles = new ArrayList<>();

  Geometry geometry(long seed) {
    return new Geometry(
        aisles, bays, levels, aisleSpacing, bayWidth, buffers, depot, crossAisles, seed);
  }
}
