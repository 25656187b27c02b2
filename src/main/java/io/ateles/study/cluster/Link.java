package io.ateles.study.cluster;

import io.ateles.study.Fingerprints;
import io.ateles.study.Pairing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.configuration.IgniteConfiguration;

/** A study's connection to one node. */
final class Link {
  private static final int PROBE_MILLIS = 10_000;

  final Endpoint endpoint;
  final int threads;

  private final Ignite ignite;
  private final Map<Path, Delivery> delivered = new ConcurrentHashMap<>();

  private record Delivery(String name, String remotePath) {}

  Link(Endpoint endpoint, Path work) throws IOException {
    this.endpoint = endpoint;
    ignite = Grid.start(probe(endpoint, work));
    ClusterNode node = ignite.cluster().forServers().node();
    Object version = node == null ? null : node.attribute(Grid.VERSION);
    if (node == null || !Fingerprints.version().equals(version)) {
      close();
      throw new IOException(
          version == null
              ? "it is not a node of Ateles"
              : "it runs Ateles %s, and this is %s".formatted(version, Fingerprints.version()));
    }
    threads = node.<Integer>attribute(Grid.THREADS);
  }

  /**
   * Ignite retries a dead address or a bad certificate until its time is up. One plain connection
   * tells at once, and shows which of our addresses leads to the node.
   */
  private static IgniteConfiguration probe(Endpoint endpoint, Path work) throws IOException {
    Tls tls = endpoint.tls();
    try (Socket socket =
        tls == null ? new Socket() : tls.context().getSocketFactory().createSocket()) {
      socket.connect(new InetSocketAddress(endpoint.host(), endpoint.port()), PROBE_MILLIS);
      socket.setSoTimeout(PROBE_MILLIS);
      if (socket instanceof SSLSocket secure) {
        secure.startHandshake();
      }
      return Grid.client(endpoint, socket.getInetAddress(), socket.getLocalAddress(), work);
    } catch (SSLException e) {
      throw new IOException("TLS failed: " + Grid.reason(e), e);
    }
  }

  /** A reason for failure names the user's files, as it would in a local run. */
  List<String> run(Pairing pairing, long seed) {
    Pairing sent =
        pairing.withFiles(path -> Path.of(delivered.computeIfAbsent(path, this::deliver).name));
    List<String> outcome = new ArrayList<>(List.of(ignite.compute().call(new RunJob(sent, seed))));
    int failure = outcome.size() - 1;
    delivered.forEach(
        (path, delivery) ->
            outcome.set(
                failure, outcome.get(failure).replace(delivery.remotePath, path.toString())));
    return outcome;
  }

  private Delivery deliver(Path path) {
    try {
      String name = FileJob.nameFor(path);
      return new Delivery(name, ignite.compute().call(new FileJob(path, name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void close() {
    Ignition.stop(ignite.name(), true);
  }
}
