package io.ateles.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command of Ateles in a JVM of its own, which goes on until it ends or is killed. */
public final class Background implements AutoCloseable {
  public static final List<String> IGNITE_FLAGS =
      Stream.of("nio", "util", "io", "lang", "lang.invoke")
          .map(name -> "--add-opens=java.base/java." + name + "=ALL-UNNAMED")
          .toList();

  private static final long HANG_NANOS = TimeUnit.MINUTES.toNanos(5);

  private final Process process;
  private final Path log;

  /** Its temporary files go to the folder, since a killed process cannot remove them. */
  public Background(Path folder, List<String> jvmOptions, List<?> args) throws IOException {
    log = Files.createTempFile(folder, "process", ".log");
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(IGNITE_FLAGS);
    words.addAll(List.of("-XX:+UseSerialGC", "-Xmx256m", "-Djava.io.tmpdir=" + folder));
    words.addAll(jvmOptions);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), "io.ateles.cli.Main"));
    args.forEach(arg -> words.add(arg.toString()));
    process =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Ports of 127.0.0.1 that were free a moment ago. */
  public static int[] freePorts(int count) throws IOException {
    List<ServerSocket> held = new ArrayList<>();
    try {
      while (held.size() < count) {
        held.add(new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1")));
      }
      return held.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    } finally {
      for (ServerSocket socket : held) {
        socket.close();
      }
    }
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  public void awaitOutput(String text) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!output().contains(text)) {
      boolean over = process.waitFor(50, TimeUnit.MILLISECONDS);
      if ((over && !output().contains(text)) || System.nanoTime() - start > HANG_NANOS) {
        throw new AssertionError("the process never said '" + text + "':\n" + output());
      }
    }
  }

  public int awaitExit() throws IOException, InterruptedException {
    if (!process.waitFor(HANG_NANOS, TimeUnit.NANOSECONDS)) {
      throw new AssertionError("the process hangs; it printed:\n" + output());
    }
    return process.exitValue();
  }

  /** Ends it with no chance to clean up. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
