package io.ateles.report;

/** Anything a report can show as a picture. */
public interface Figure {
  /** Returns the picture. */
  Svg draw();
}
