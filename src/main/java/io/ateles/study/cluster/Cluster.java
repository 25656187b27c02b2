package io.ateles.study.cluster;

import io.ateles.study.Pairing;
import io.ateles.study.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.apache.ignite.IgniteException;
import org.jspecify.annotations.Nullable;

/**
 * Sends a study's runs to {@link Node}s. The runs of a node that is lost go to the others.
 *
 * <pre>{@code
 * try (Cluster cluster = new Cluster(List.of(Endpoint.parse("127.0.0.1:47500", null)), log);
 *     Results results = new StudyRunner(study, folder).on(cluster).run()) {
 *   results.write(folder);
 * }
 * }</pre>
 */
public final class Cluster implements Workers, Closeable {
  private static final int MAX_NODES = 64;

  private final List<Endpoint> endpoints;
  private final Consumer<String> warnings;
  private final List<Link> links = new ArrayList<>();
  private final List<Link> alive = new ArrayList<>();

  /** A link once for each of its node's idle threads. */
  private final Deque<Link> idle = new ArrayDeque<>();

  private @Nullable Path work;

  /**
   * Connects only when there are runs to make.
   *
   * @param warnings told of each node that is left out or lost, from any thread
   */
  public Cluster(List<Endpoint> endpoints, Consumer<String> warnings) {
    this.endpoints = endpoints.stream().distinct().toList();
    this.warnings = warnings;
    if (this.endpoints.isEmpty() || this.endpoints.size() > MAX_NODES) {
      throw new IllegalArgumentException("a cluster has from 1 to " + MAX_NODES + " nodes");
    }
    Grid.prepareJvm();
  }

  @Override
  public synchronized int start() throws IOException {
    if (alive.isEmpty()) {
      connect();
    }
    return alive.stream().mapToInt(link -> link.threads).sum();
  }

  private void connect() throws IOException {
    Path folder = work == null ? Files.createTempDirectory("ateles-cluster") : work;
    work = folder;
    ConcurrentLinkedQueue<Link> reached = new ConcurrentLinkedQueue<>();
    List<String> refusals =
        endpoints.parallelStream()
            .map(endpoint -> reach(endpoint, folder, reached::add))
            .filter(refusal -> !refusal.isEmpty())
            .toList();
    if (reached.isEmpty()) {
      throw new IOException(
          "no node can be used. %s. Start one with the command 'node'; with TLS, each side must trust the other"
              .formatted(String.join("; ", refusals)));
    }
    refusals.forEach(refusal -> warnings.accept("left out " + refusal));
    links.addAll(reached);
    alive.addAll(reached);
    reached.forEach(link -> idle.addAll(Collections.nCopies(link.threads, link)));
  }

  /** Answers with what went wrong, or with nothing. */
  private static String reach(Endpoint endpoint, Path folder, Consumer<Link> reached) {
    try {
      reached.accept(new Link(endpoint, Files.createTempDirectory(folder, "link")));
      return "";
    } catch (IOException e) {
      return endpoint + ": " + e.getMessage();
    }
  }

  @Override
  public List<String> run(Pairing pairing, long seed) {
    while (true) {
      Link link = take();
      try {
        List<String> outcome = link.run(pairing, seed);
        String failure = outcome.get(outcome.size() - 1);
        // Every name was resolved here before the study began, so the fault is the node's.
        if (!failure.startsWith("ProviderNotFoundException")) {
          release(link);
          return outcome;
        }
        lose(link, "it lacks a plugin (" + failure + ")");
      } catch (IgniteException | IllegalStateException e) {
        lose(link, Grid.reason(e));
      }
    }
  }

  private synchronized Link take() {
    while (idle.isEmpty()) {
      if (alive.isEmpty()) {
        throw new UncheckedIOException(
            new IOException(
                "every node is lost. The finished runs are stored; the same command goes on from there"));
      }
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new UncheckedIOException(new InterruptedIOException("the study was interrupted"));
      }
    }
    return idle.remove();
  }

  private synchronized void release(Link link) {
    if (alive.contains(link)) {
      idle.add(link);
      notifyAll();
    }
  }

  private synchronized void lose(Link link, String reason) {
    if (alive.remove(link)) {
      idle.removeIf(link::equals);
      warnings.accept("lost " + link.endpoint + ": " + reason);
      notifyAll();
    }
  }

  @Override
  public synchronized void close() {
    alive.clear();
    idle.clear();
    notifyAll();
    links.forEach(Link::close);
    links.clear();
    if (work != null) {
      FileUtils.deleteQuietly(work.toFile());
      work = null;
    }
  }
}
