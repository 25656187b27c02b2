package io.ateles.study;

import java.io.IOException;
import java.util.List;

/** Where runs are carried out: in this JVM, or on a cluster. Its methods are internal. */
public interface Workers {
  /** Gets ready, and says how many runs can go on at once. */
  int start() throws IOException;

  /**
   * Carries out one run and waits for it; the answer is its outcome as text, with the reason for
   * any failure last.
   */
  List<String> run(Pairing pairing, long seed);
}
