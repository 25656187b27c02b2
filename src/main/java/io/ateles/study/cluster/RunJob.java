package io.ateles.study.cluster;

import io.ateles.study.Pairing;
import java.util.HashMap;
import java.util.HashSet;
import java.util.TreeMap;
import org.apache.ignite.Ignite;
import org.apache.ignite.lang.IgniteCallable;
import org.apache.ignite.resources.IgniteInstanceResource;
import org.jspecify.annotations.Nullable;

/** One run on its way to a node. It holds only text, since Ignite cannot send records. */
final class RunJob implements IgniteCallable<String[]> {
  private static final long serialVersionUID = 1L;

  private final String algorithm;
  private final HashMap<String, String> properties;
  private final HashSet<String> fileProperties;
  private final String problem;
  private final HashMap<String, String> settings;
  private final long seed;

  @IgniteInstanceResource private transient @Nullable Ignite ignite;

  /** The pairing's paths must be names that {@link FileJob}s have delivered. */
  RunJob(Pairing pairing, long seed) {
    algorithm = pairing.algorithm();
    properties = new HashMap<>(pairing.properties());
    fileProperties = new HashSet<>(pairing.fileProperties());
    problem = pairing.problem();
    settings = new HashMap<>(pairing.settings());
    this.seed = seed;
  }

  @Override
  public String[] call() {
    Pairing pairing =
        new Pairing(algorithm, properties, fileProperties, problem, new TreeMap<>(settings));
    return Node.of(ignite).run(pairing, seed).toArray(String[]::new);
  }
}
