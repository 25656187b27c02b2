package io.ateles.model.image;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads the first image of a Netpbm grey map, plain (P2) or binary (P5). */
final class PgmFile {
  private static final int MAX_WHITE = 65_535;

  private final String name;
  private final InputStream in;

  private PgmFile(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** Looks at the first bytes of a stream that supports marks, and puts them back. */
  static boolean begins(InputStream in) throws IOException {
    in.mark(2);
    int first = in.read();
    int second = in.read();
    in.reset();
    return first == 'P' && (second == '2' || second == '5');
  }

  /** The samples are stretched to 8 or 16 bits, whichever holds them. */
  static Picture read(String name, InputStream in) throws IOException {
    return new Picture(List.of(new PgmFile(name, in).plane()), null);
  }

  private Plane plane() throws IOException {
    boolean binary = in.readNBytes(2)[1] == '5';
    int width = number();
    int height = number();
    PictureFile.checkSize(name, width, height);
    int white = number();
    if (width == 0 || height == 0 || white == 0 || white > MAX_WHITE) {
      throw PictureFile.damaged(name, null);
    }
    Plane plane = new Plane(width, height, white > 255 ? MAX_WHITE : 255);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int sample = binary ? binarySample(white) : number();
        if (sample < 0 || sample > white) {
          throw PictureFile.damaged(name, null);
        }
        plane.set(x, y, sample * (double) plane.white / white);
      }
    }
    return plane;
  }

  /** Negative at the end of the file. */
  private int binarySample(int white) throws IOException {
    return white > 255 ? (in.read() << 8) | in.read() : in.read();
  }

  /** A decimal number, and the one blank that ends it. */
  private int number() throws IOException {
    int c = character();
    while (Character.isWhitespace(c)) {
      c = character();
    }
    long value = 0;
    do {
      value = 10 * value + c - '0';
      if (c < '0' || c > '9' || value > Integer.MAX_VALUE) {
        throw PictureFile.damaged(name, null);
      }
      c = character();
    } while (c >= 0 && !Character.isWhitespace(c));
    return (int) value;
  }

  /** A comment reads as the end of its line. */
  private int character() throws IOException {
    int c = in.read();
    if (c == '#') {
      while (c >= 0 && c != '\n' && c != '\r') {
        c = in.read();
      }
    }
    return c;
  }
}
