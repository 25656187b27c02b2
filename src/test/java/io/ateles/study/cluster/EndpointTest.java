package io.ateles.study.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.ateles.testing.Background;
import io.ateles.testing.JavaRun;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only text and configuration are checked here: nothing is looked up, bound or started. */
class EndpointTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          203.0.113.7:47500 | takes TLS with client certificates
          node.invalid | takes TLS with client certificates
          127.0.0.1.invalid:47500 | takes TLS with client certificates
          0.0.0.0:47500 | stands for every address
          127.0.0.1:80 | a port must be from 1024
          127.0.0.1:port | as HOST:PORT
          a b:47500 | is not an IPv4 address or a host name
          """)
  void anUnprotectedOrMalformedAddressIsRefused(String address, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Endpoint.parse(address, null))
        .withMessageContaining(message);
  }

  @Test
  void localhostIsTheLoopbackAddressWithoutALookUp() {
    assertThat(Endpoint.parse("localhost", null)).hasToString("127.0.0.1:47500");
  }

  @Test
  void aNodeIsConfiguredForLoopbackAlone(@TempDir Path folder) throws Exception {
    List<Object> words = new ArrayList<>(Background.IGNITE_FLAGS);
    words.addAll(
        List.of("-cp", System.getProperty("java.class.path"), EndpointTest.class.getName()));
    assertThat(JavaRun.of(folder, words.toArray()))
        .satisfies(run -> assertThat(run.status()).as(run.output()).isZero());
  }

  /** Ignite's classes load only in a JVM that was started with its flags. */
  public static void main(String[] args) throws IOException {
    Grid.prepareJvm();
    assertThat(System.getProperty("IGNITE_UPDATE_NOTIFIER")).isEqualTo("false");
    InetAddress loopback = InetAddress.getByName(Endpoint.LOOPBACK);
    IgniteConfiguration node =
        Grid.server(Endpoint.parse("127.0.0.1:5000", null), loopback, 5001, 1, Path.of("unused"));
    TcpDiscoverySpi discovery = (TcpDiscoverySpi) node.getDiscoverySpi();
    assertThat(node.getLocalHost()).isEqualTo(Endpoint.LOOPBACK);
    assertThat(discovery.getLocalAddress()).isEqualTo(Endpoint.LOOPBACK);
    assertThat(((TcpCommunicationSpi) node.getCommunicationSpi()).getLocalAddress())
        .isEqualTo(Endpoint.LOOPBACK);
    assertThat(discovery.getIpFinder()).isExactlyInstanceOf(TcpDiscoveryVmIpFinder.class);
    assertThat(node.isPeerClassLoadingEnabled()).isFalse();
    assertThat(node.getConnectorConfiguration()).isNull();
    assertThat(node.getClientConnectorConfiguration()).isNull();
    assertThat(node.getIncludeProperties()).isEmpty();
  }

  @Test
  void aReceivedFileStaysInTheNodesFolder() {
    Path folder = Path.of("work").toAbsolutePath();
    assertThat(Node.child(folder, "a.csv")).isEqualTo(folder.resolve("a.csv"));
    assertThatIllegalArgumentException().isThrownBy(() -> Node.child(folder, "../a.csv"));
    assertThatIllegalArgumentException().isThrownBy(() -> Node.child(folder, ""));
  }
}
