package io.ateles.study.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteClientDisconnectedException;
import org.apache.ignite.IgniteException;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterTopologyException;
import org.apache.ignite.configuration.DataRegionConfiguration;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.failure.StopNodeFailureHandler;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/**
 * Configures and starts Ignite. Each node is a grid of its own and the study joins each as a
 * client, so nodes need not know each other and the loss of one disturbs no other.
 */
final class Grid {
  static final String THREADS = "ateles.threads";
  static final String VERSION = "ateles.version";

  private static final int NO_PORT = -1;
  private static final int JOIN_MILLIS = 20_000;
  private static final int SMALL_POOL = 2;
  private static final long REGION_BYTES = 20L << 20;

  private Grid() {}

  /** Sets what Ignite takes only from system properties. It comes before any socket is made. */
  static void prepareJvm() {
    System.setProperty("java.net.preferIPv4Stack", "true");
    System.setProperty("IGNITE_UPDATE_NOTIFIER", "false");
    Stream.of(
            "IGNITE_NO_ASCII",
            "IGNITE_NO_SHUTDOWN_HOOK",
            "IGNITE_MBEANS_DISABLED",
            "IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED",
            "IGNITE_JVM_PAUSE_DETECTOR_DISABLED")
        .forEach(name -> System.setProperty(name, "true"));
    String flags =
        Stream.of("java.nio", "java.util", "java.io", "java.lang", "java.lang.invoke")
            .filter(name -> !Object.class.getModule().isOpen(name, Grid.class.getModule()))
            .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
            .collect(joining(" "));
    if (!flags.isEmpty()) {
      throw new IllegalArgumentException(
          "for Apache Ignite, start Java with -jar ateles.jar, or with " + flags);
    }
  }

  static IgniteConfiguration server(
      Endpoint endpoint, InetAddress address, int dataPort, int threads, Path work) {
    // One thread more than runs, so that files can arrive while all are busy.
    return common(endpoint, address, address, dataPort, work).setPublicThreadPoolSize(threads + 1);
  }

  /** A client listens on no port: it opens every connection itself. */
  static IgniteConfiguration client(
      Endpoint endpoint, InetAddress remote, InetAddress local, Path work) {
    IgniteConfiguration configuration = common(endpoint, remote, local, NO_PORT, work);
    ((TcpCommunicationSpi) configuration.getCommunicationSpi())
        .setForceClientToServerConnections(true);
    ((TcpDiscoverySpi) configuration.getDiscoverySpi())
        .setJoinTimeout(JOIN_MILLIS)
        .setClientReconnectDisabled(true);
    return configuration.setClientMode(true);
  }

  private static IgniteConfiguration common(
      Endpoint endpoint, InetAddress node, InetAddress local, int dataPort, Path work) {
    String host = local.getHostAddress();
    TcpDiscoveryVmIpFinder finder =
        new TcpDiscoveryVmIpFinder()
            .setAddresses(List.of(node.getHostAddress() + ":" + endpoint.port()));
    IgniteConfiguration configuration =
        new IgniteConfiguration()
            .setIgniteInstanceName("ateles-" + UUID.randomUUID())
            .setLocalHost(host)
            .setDiscoverySpi(
                new TcpDiscoverySpi()
                    .setIpFinder(finder)
                    .setLocalAddress(host)
                    .setLocalPort(endpoint.port())
                    .setLocalPortRange(0))
            .setCommunicationSpi(
                new TcpCommunicationSpi()
                    .setLocalAddress(host)
                    .setLocalPort(dataPort)
                    .setLocalPortRange(0)
                    .setSelectorsCount(1))
            .setConnectorConfiguration(null)
            .setClientConnectorConfiguration(null)
            .setPeerClassLoadingEnabled(false)
            // Otherwise every system property and environment variable goes to the other side.
            .setIncludeProperties(new String[0])
            .setWorkDirectory(work.toAbsolutePath().toString())
            .setGridLogger(new NullLogger())
            .setMetricsLogFrequency(0)
            // The default handler halts the JVM, which would end a study that has other nodes.
            .setFailureHandler(new StopNodeFailureHandler())
            .setStripedPoolSize(SMALL_POOL)
            .setDataStreamerThreadPoolSize(1)
            .setDataStorageConfiguration(
                new DataStorageConfiguration()
                    .setDefaultDataRegionConfiguration(
                        new DataRegionConfiguration()
                            .setInitialSize(REGION_BYTES)
                            .setMaxSize(REGION_BYTES)));
    Tls tls = endpoint.tls();
    return tls == null ? configuration : configuration.setSslContextFactory(tls::context);
  }

  static Ignite start(IgniteConfiguration configuration) throws IOException {
    // Without this, Ignite pings each of the machine's other addresses, whatever it listens on.
    System.setProperty("IGNITE_LOCAL_HOST", configuration.getLocalHost());
    try {
      return Ignition.start(configuration);
    } catch (IgniteException e) {
      throw new IOException(reason(e), e);
    }
  }

  static String reason(Throwable failure) {
    if (failure instanceof ClusterTopologyException
        || failure instanceof IgniteClientDisconnectedException) {
      return "it no longer answers";
    }
    Throwable root = ExceptionUtils.getRootCause(failure);
    if (String.valueOf(root.getMessage()).contains("Detected SSL alert")) {
      return "it expects TLS";
    }
    return root.getMessage() == null ? root.getClass().getSimpleName() : root.getMessage();
  }
}
