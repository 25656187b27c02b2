package io.ateles.cli;

import io.ateles.report.Numbers;
import io.ateles.study.cluster.Endpoint;
import io.ateles.study.cluster.Node;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves studies until it is stopped. */
@Command(
    name = "node",
    description = "Starts a worker for 'compare --cluster'. It runs until it is stopped.",
    footer = {
      "%nExample:",
      "  java -jar ateles.jar node --port 47500 --threads 2",
      "  java -jar ateles.jar compare tour --cluster 127.0.0.1:47500"
    })
final class NodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "This machine's address to listen on. Any but the default takes TLS.")
  private String host = Endpoint.LOOPBACK;

  @Option(names = "--port", paramLabel = "N", description = "The port that studies connect to.")
  private int port = Endpoint.DEFAULT_PORT;

  @Option(
      names = "--data-port",
      paramLabel = "N",
      showDefaultValue = Visibility.NEVER,
      description = "The second port, which carries the runs; any free one by default.")
  private int dataPort;

  @Option(
      names = "--threads",
      paramLabel = "N",
      showDefaultValue = Visibility.NEVER,
      description = "Runs at a time; one for each processor by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private TlsOptions tls;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Endpoint endpoint = new Endpoint(host, port, tls.load());
    try (Node node = Node.start(endpoint, dataPort, threads)) {
      Runtime.getRuntime().addShutdownHook(new Thread(node::abandon));
      spec.commandLine()
          .getOut()
          .println(
              "Listening on %s%s with %s. Stop with Ctrl-C."
                  .formatted(
                      endpoint, tls.given() ? " (TLS)" : "", Numbers.count(threads, "thread")));
      node.await();
    }
    spec.commandLine().getErr().println("Error: Apache Ignite stopped this node; start it again");
    return ExitStatus.FAULT;
  }
}
