package io.ateles.study.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ateles.testing.Background;
import io.ateles.testing.JavaRun;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A node of the test's own on 127.0.0.1, with certificates made for the test. */
class TlsTest {
  private static final String PASSWORD = "only-for-this-test";
  private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

  @TempDir static Path folder;

  @BeforeAll
  static void makeStores() throws Exception {
    for (String name : List.of("ours", "stranger")) {
      List<Object> words = new ArrayList<>();
      words.add(Path.of(System.getProperty("java.home"), "bin", "keytool"));
      words.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-genkeypair", "-keyalg", "EC"));
      words.addAll(List.of("-dname", "CN=" + name, "-keystore", name, "-storepass", PASSWORD));
      assertThat(JavaRun.ofProgram(folder, words).status()).isZero();
    }
    KeyStore trusted = KeyStore.getInstance("PKCS12");
    trusted.load(null, null);
    trusted.setCertificateEntry("ours", store("ours").getCertificate("mykey"));
    try (OutputStream out = Files.newOutputStream(folder.resolve("trusted"))) {
      trusted.store(out, PASSWORD.toCharArray());
    }
    Files.writeString(folder.resolve("password"), PASSWORD + "\n");
  }

  private static KeyStore store(String name) throws IOException, GeneralSecurityException {
    return KeyStore.getInstance(folder.resolve(name).toFile(), PASSWORD.toCharArray());
  }

  private static Tls tls(String keys, String password) {
    return Tls.load(folder.resolve(keys), folder.resolve("trusted"), password.toCharArray());
  }

  private static Background withTls(Object... args) throws IOException {
    List<Object> words = new ArrayList<>(List.of(args));
    words.addAll(List.of("--keystore", folder.resolve("ours")));
    words.addAll(List.of("--truststore", folder.resolve("trusted")));
    words.addAll(List.of("--password-file", folder.resolve("password")));
    return new Background(folder, QUICK_START, words);
  }

  /** In TLS 1.2 the handshake itself fails if the server refuses the client. */
  private static void shakeHands(SSLContext context, int port) throws IOException {
    try (Socket socket = context.getSocketFactory().createSocket(Endpoint.LOOPBACK, port)) {
      ((SSLSocket) socket).setEnabledProtocols(new String[] {"TLSv1.2"});
      ((SSLSocket) socket).startHandshake();
    }
  }

  private static SSLContext withoutCertificate() throws IOException, GeneralSecurityException {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store("trusted"));
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }

  @Test
  void bothPortsServeOnlyTrustedCertificates() throws Exception {
    int[] ports = Background.freePorts(2);
    try (Background node = withTls("node", "--port", ports[0], "--data-port", ports[1])) {
      node.awaitOutput("(TLS)");
      for (int port : ports) {
        shakeHands(tls("ours", PASSWORD).context(), port);
        for (SSLContext other :
            List.of(withoutCertificate(), tls("stranger", PASSWORD).context())) {
          assertThatThrownBy(() -> shakeHands(other, port))
              .isInstanceOfAny(SSLException.class, SocketException.class);
        }
      }
      Path out = folder.resolve("out");
      String address = "127.0.0.1:" + ports[0];
      try (Background study =
          withTls(
              "compare",
              "tour",
              "--runs",
              1,
              "--evaluations",
              100,
              "--out",
              out,
              "--cluster",
              address)) {
        assertThat(study.awaitExit()).as(study.output()).isZero();
      }
      assertThat(out.resolve("runs.csv")).exists();
    }
  }

  @Test
  void tlsAllowsAnExplicitAddressButNoWildcard() {
    Tls tls = tls("ours", PASSWORD);
    assertThat(Endpoint.parse("node.invalid:5000", tls).host()).isEqualTo("node.invalid");
    assertThatIllegalArgumentException().isThrownBy(() -> Endpoint.parse("0.0.0.0", tls));
  }

  @Test
  void aBadStoreIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tls("ours", "wrong"))
        .withMessageContainingAll("ours", "password");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tls("trusted", PASSWORD))
        .withMessageContaining("holds no private key");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tls("absent", PASSWORD))
        .withMessageContaining("no such file");
  }
}
