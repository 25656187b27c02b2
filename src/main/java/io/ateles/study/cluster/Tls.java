package io.ateles.study.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** One side's key, and the certificates that it accepts from the other side. */
public final class Tls {
  private final SSLContext context;

  private Tls(SSLContext context) {
    this.context = context;
  }

  /**
   * Loads two PKCS12 or JKS stores that share a password. Only the trust store's certificates are
   * accepted, never the JVM's public authorities.
   */
  public static Tls load(Path keyStore, Path trustStore, char[] password) {
    try {
      KeyStore keys = open(keyStore, password);
      if (!holdsKey(keys)) {
        throw new IllegalArgumentException(
            keyStore + " holds no private key; make one with keytool -genkeypair");
      }
      KeyStore trusted = open(trustStore, password);
      if (trusted.size() == 0) {
        throw new IllegalArgumentException(
            trustStore + " holds no certificate; add one with keytool -importcert");
      }
      KeyManagerFactory own =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      own.init(keys, password);
      TrustManagerFactory others =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      others.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(own.getKeyManagers(), others.getTrustManagers(), null);
      return new Tls(context);
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("cannot use " + keyStore + ": " + e.getMessage(), e);
    }
  }

  private static KeyStore open(Path file, char[] password) {
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(file + ": no such file");
    }
    try {
      return KeyStore.getInstance(file.toFile(), password);
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException("cannot open " + file + ": " + e.getMessage(), e);
    }
  }

  private static boolean holdsKey(KeyStore store) throws GeneralSecurityException {
    for (String alias : Collections.list(store.aliases())) {
      if (store.isKeyEntry(alias)) {
        return true;
      }
    }
    return false;
  }

  SSLContext context() {
    return context;
  }
}
