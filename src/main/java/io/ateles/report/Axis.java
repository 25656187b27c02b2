package io.ateles.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A linear or logarithmic axis that grows to hold the values it is given and has round ticks. */
public final class Axis {
  /** Values beyond this are drawn at it, so that a range cannot overflow. */
  private static final double LARGEST = 1e300;

  private final String label;
  private final boolean logarithmic;
  private boolean whole;
  private boolean tight;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  private Axis(String label, boolean logarithmic) {
    this.label = label;
    this.logarithmic = logarithmic;
  }

  /** Returns a linear axis. */
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  /** Returns a logarithmic axis. Zero and negative values are drawn at its low end. */
  public static Axis log(String label) {
    return new Axis(label, true);
  }

  /** Widens the axis to hold the values that are finite. */
  public Axis include(double... values) {
    for (double value : values) {
      if (Double.isFinite(value) && (value > 0 || !logarithmic)) {
        double position = logarithmic ? Math.log10(value) : value;
        position = Math.max(-LARGEST, Math.min(LARGEST, position));
        min = Math.min(min, position);
        max = Math.max(max, position);
      }
    }
    return this;
  }

  /** Puts ticks on whole numbers only. */
  public Axis whole() {
    whole = true;
    return this;
  }

  /** Ends the axis at the extreme values rather than at the next ticks. */
  public Axis tight() {
    tight = true;
    return this;
  }

  /** Lays the axis out, as it is now, from the pixel of its low end to that of its high end. */
  Scale scale(double from, double to) {
    double low = min <= max ? min : 0;
    double high = min <= max ? max : 1;
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(1e-12 * size, 1 / LARGEST)) {
      double margin = size < 1 / LARGEST || logarithmic ? 1 : size / 10;
      low -= margin;
      high += margin;
    }
    double step = roundStep((high - low) / Math.max(2, Math.min(8, Math.abs(to - from) / 55)));
    if (whole || logarithmic) {
      step = Math.max(1, step);
    }
    if (!tight) {
      low = Math.floor(low / step + 1e-9) * step;
      high = Math.max(low + step, Math.ceil(high / step - 1e-9) * step);
    }
    return new Scale(label, logarithmic, low, high, from, to, ticks(low, high, step));
  }

  private List<Scale.Tick> ticks(double low, double high, double step) {
    List<Scale.Tick> ticks = new ArrayList<>();
    double size = Math.max(Math.abs(low), Math.abs(high));
    int digits = logarithmic ? 1 : 2 + (int) Math.max(0, Math.log10(size / step));
    int[] multiples = logarithmic && high - low <= 2 ? new int[] {1, 2, 5} : new int[] {1};
    for (long i = (long) Math.floor(low / step); i <= high / step + 1e-3; i++) {
      double base = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i)).doubleValue();
      for (int multiple : multiples) {
        double position = base + Math.log10(multiple);
        double value = logarithmic ? multiple * Math.pow(10, base) : base;
        if (position >= low - 1e-3 * step && position <= high + 1e-3 * step) {
          ticks.add(new Scale.Tick(value, Numbers.significant(value, digits)));
        }
      }
    }
    return logarithmic && ticks.size() < 2 ? evenTicks(low, high) : ticks;
  }

  /** A narrow logarithmic axis may miss every power's 1, 2 and 5, but it is nearly linear. */
  private static List<Scale.Tick> evenTicks(double lowPower, double highPower) {
    double low = Math.pow(10, lowPower);
    double high = Math.pow(10, highPower);
    return linear("").tight().include(low, high).scale(0, 400).ticks();
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    for (int multiple : new int[] {1, 2, 5}) {
      if (multiple * power >= least) {
        return multiple * power;
      }
    }
    return 10 * power;
  }
}
