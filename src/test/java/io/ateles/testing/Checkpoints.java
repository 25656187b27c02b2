package io.ateles.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.moeaframework.core.Algorithm;

/** Saves and restores an algorithm in memory, as the framework does with a file. */
public final class Checkpoints {
  private Checkpoints() {}

  public static byte[] save(Algorithm algorithm) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      algorithm.saveState(out);
    }
    return bytes.toByteArray();
  }

  public static <A extends Algorithm> A load(A algorithm, byte[] saved)
      throws IOException, ClassNotFoundException {
    algorithm.loadState(new ObjectInputStream(new ByteArrayInputStream(saved)));
    return algorithm;
  }
}
