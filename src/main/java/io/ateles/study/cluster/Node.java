package io.ateles.study.cluster;

import io.ateles.study.Fingerprints;
import io.ateles.study.LocalWorkers;
import io.ateles.study.Pairing;
import java.io.Closeable;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.io.FileUtils;
import org.apache.ignite.Ignite;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.lifecycle.LifecycleEventType;
import org.jspecify.annotations.Nullable;

/** A worker that carries out the runs a {@link Cluster} sends it. It keeps nothing once closed. */
public final class Node implements Closeable {
  private static final String KEY = "ateles.node";

  private final LocalWorkers workers;
  private final Path folder;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private @Nullable Ignite ignite;
  private volatile boolean closing;

  private Node(int threads) throws IOException {
    workers = new LocalWorkers(threads);
    folder = Files.createTempDirectory("ateles-node");
  }

  /**
   * Starts to listen.
   *
   * @param dataPort the second port, which carries the runs; 0 for any that is free
   * @param threads the runs at a time
   */
  public static Node start(Endpoint endpoint, int dataPort, int threads) throws IOException {
    if (dataPort != 0) {
      Endpoint.requirePort(dataPort);
    }
    Grid.prepareJvm();
    Node node = new Node(threads);
    try {
      node.listen(endpoint, dataPort, threads);
      return node;
    } catch (IOException e) {
      node.close();
      throw new IOException("cannot listen on %s: %s".formatted(endpoint, e.getMessage()), e);
    }
  }

  private void listen(Endpoint endpoint, int dataPort, int threads) throws IOException {
    InetAddress address = InetAddress.getByName(endpoint.host());
    if (address.isAnyLocalAddress() || !(address instanceof Inet4Address)) {
      throw new IOException("it must be one IPv4 address of this machine");
    }
    int freeDataPort;
    // Ignite takes seconds to find that a port is taken, and says it in many words.
    try (ServerSocket first = new ServerSocket(endpoint.port(), 1, address);
        ServerSocket second = new ServerSocket(dataPort, 1, first.getInetAddress())) {
      freeDataPort = second.getLocalPort();
    }
    IgniteConfiguration configuration =
        Grid.server(endpoint, address, freeDataPort, threads, folder.resolve("ignite"))
            .setUserAttributes(Map.of(Grid.THREADS, threads, Grid.VERSION, Fingerprints.version()))
            .setLifecycleBeans(
                event -> {
                  if (event == LifecycleEventType.AFTER_NODE_STOP) {
                    stopped.countDown();
                  }
                });
    Ignite started = Grid.start(configuration);
    started.cluster().<String, Node>nodeLocalMap().put(KEY, this);
    ignite = started;
  }

  static Node of(@Nullable Ignite ignite) {
    Node node = ignite == null ? null : ignite.cluster().<String, Node>nodeLocalMap().get(KEY);
    if (node == null) {
      throw new IllegalStateException("the node is not ready");
    }
    return node;
  }

  /** Where a file or folder that was sent under this name is kept. */
  Path received(String name) {
    return child(folder, name);
  }

  static Path child(Path parent, String name) {
    Path child = parent.resolve(name).normalize();
    if (!parent.normalize().equals(child.getParent())) {
      throw new IllegalArgumentException("'" + name + "' is not a plain file name");
    }
    return child;
  }

  List<String> run(Pairing pairing, long seed) {
    List<String> outcome = workers.run(pairing.withFiles(name -> received(name.toString())), seed);
    if (closing || Thread.currentThread().isInterrupted()) {
      // The run may have failed for that reason alone; another node must make it.

      throw new IllegalStateException("the node is stopping");
    }
    return outcome;
  }

  /** Waits until the node is closed, or Ignite gives up. */
  public void await() throws InterruptedException {
    stopped.await();
  }

  /** Deletes the received files and answers no more runs; for a JVM that is about to end. */
  public void abandon() {
    closing = true;
    FileUtils.deleteQuietly(folder.toFile());
  }

  /** Stops, and drops the runs under way. */
  @Override
  public void close() {
    closing = true;
    if (ignite != null) {
      ignite.close();
    }
    abandon();
  }
}
