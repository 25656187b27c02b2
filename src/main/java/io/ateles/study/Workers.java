package io.ateles.study;

import java.util.List;

/** Where runs are carried out: in this JVM, or on a cluster. Its methods are internal. */
public interface Workers {
  /** How many runs can go on at once. */
  int capacity();

  /** Carries out one run and waits for it; the answer is its outcome as text. */
  List<String> run(Pairing pairing, long seed);
}
