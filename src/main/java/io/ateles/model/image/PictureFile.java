package io.ateles.model.image;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads PNG, BMP and PGM files, and writes PNG. Samples keep their stored values and their depth.
 */
public final class PictureFile {
  /** Each copy of a colour image of this size takes 240 MB. */
  static final int MAX_PIXELS = 40_000_000;

  private static final Set<String> FORMATS = Set.of("png", "bmp");

  private PictureFile() {}

  /**
   * Reads an image.
   *
   * @throws IllegalArgumentException if it is damaged, of another format, or by its header too
   *     large
   */
  public static Picture read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder; name a PNG file");
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(file.toString(), bytes);
    }
  }

  static Picture read(String name, InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    if (PgmFile.begins(bytes)) {
      return PgmFile.read(name, bytes);
    }
    try (ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            name
                + " is not a PNG, BMP or PGM image; convert it to PNG. JPEG smears the noise beyond repair");
      }
      try {
        reader.setInput(in, true, true);
        return of(decode(name, reader));
      } finally {
        reader.dispose();
      }
    }
  }

  private static BufferedImage decode(String name, ImageReader reader) {
    checkSize(
        name, decoded(name, () -> reader.getWidth(0)), decoded(name, () -> reader.getHeight(0)));
    return decoded(name, () -> reader.read(0));
  }

  private static <T> T decoded(String name, IOSupplier<T> part) {
    try {
      return part.get();
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders answer some damage with unchecked exceptions.
      throw damaged(name, e);
    }
  }

  static IllegalArgumentException damaged(String name, @Nullable Exception cause) {
    return new IllegalArgumentException(name + " is damaged or cut short; save it again", cause);
  }

  static void checkSize(String name, int width, int height) {
    if ((long) width * height > MAX_PIXELS) {
      throw new IllegalArgumentException(
          "%s has %s x %s pixels, beyond the limit of %s million; cut it into parts"
              .formatted(name, width, height, MAX_PIXELS / 1_000_000));
    }
  }

  private static Picture of(BufferedImage image) {
    ColorModel model = image.getColorModel();
    List<Plane> planes = new ArrayList<>();
    if (model instanceof ComponentColorModel) {
      // Not getRGB, which would apply a gamma curve to grey and drop the low byte of 16 bits.
      Raster raster = image.getRaster();
      for (int band = 0; band < raster.getNumBands(); band++) {
        int chosen = band;
        int white = (1 << model.getComponentSize(band)) - 1;
        planes.add(plane(image, white, (x, y) -> raster.getSample(x, y, chosen)));
      }
    } else {
      for (int shift : model.hasAlpha() ? List.of(16, 8, 0, 24) : List.of(16, 8, 0)) {
        planes.add(plane(image, 255, (x, y) -> (image.getRGB(x, y) >> shift) & 255));
      }
      if (planes.get(0).hasValuesOf(planes.get(1)) && planes.get(0).hasValuesOf(planes.get(2))) {
        planes.subList(1, 3).clear();
      }
    }
    Plane alpha = model.hasAlpha() ? planes.remove(planes.size() - 1) : null;
    return new Picture(planes, alpha);
  }

  private static Plane plane(BufferedImage image, int white, IntBinaryOperator sample) {
    Plane plane = new Plane(image.getWidth(), image.getHeight(), white);
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++) {
        plane.set(x, y, sample.applyAsInt(x, y));
      }
    }
    return plane;
  }

  public static byte[] png(Picture picture) {
    List<Plane> planes = new ArrayList<>(picture.channels());
    Plane alpha = picture.alpha();
    if (alpha != null) {
      planes.add(alpha);
    }
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(picture.isGrey() ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            alpha != null,
            false,
            alpha != null ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            planes.get(0).white > 255 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE);
    WritableRaster raster = model.createCompatibleWritableRaster(picture.width(), picture.height());
    for (int band = 0; band < planes.size(); band++) {
      for (int y = 0; y < picture.height(); y++) {
        for (int x = 0; x < picture.width(); x++) {
          raster.setSample(x, y, band, planes.get(band).get(x, y));
        }
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(new BufferedImage(model, raster, false, null), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
