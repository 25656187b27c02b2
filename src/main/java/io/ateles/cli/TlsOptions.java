package io.ateles.cli;

import io.ateles.study.cluster.Tls;
import io.ateles.table.Source;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that protect a cluster. The password is in a file, since arguments are public. */
final class TlsOptions {
  @Option(
      names = "--keystore",
      paramLabel = "FILE",
      description = "For TLS: this side's key and certificate, as PKCS12 or JKS.")
  private @Nullable Path keyStore;

  @Option(
      names = "--truststore",
      paramLabel = "FILE",
      description = "For TLS: the certificates to accept from the other side.")
  private @Nullable Path trustStore;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "For TLS: a file whose first line is the password of both stores.")
  private @Nullable Path passwordFile;

  boolean given() {
    return keyStore != null || trustStore != null || passwordFile != null;
  }

  /** Null if none of the options is given. */
  @Nullable Tls load() {
    if (!given()) {
      return null;
    }
    if (keyStore == null || trustStore == null || passwordFile == null) {
      throw new IllegalArgumentException(
          "TLS takes all of --keystore, --truststore and --password-file");
    }
    String password = Source.of(passwordFile).text().lines().findFirst().orElse("");
    return Tls.load(keyStore, trustStore, password.toCharArray());
  }
}
