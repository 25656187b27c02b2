package io.ateles.study.cluster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a node listens. A node runs what it is sent, so no endpoint beyond 127.0.0.1 can be made
 * without TLS. That is decided from the text alone, before any name is looked up.
 *
 * @param host an IPv4 address or a host name
 * @param tls null for none
 */
public record Endpoint(String host, int port, @Nullable Tls tls) {
  public static final String LOOPBACK = "127.0.0.1";
  public static final int DEFAULT_PORT = 47_500;

  private static final Pattern HOST_AND_PORT = Pattern.compile("([^:]+)(?::(\\d{1,5}))?");

  /** Checks the address. */
  public Endpoint {
    host = host.equalsIgnoreCase("localhost") ? LOOPBACK : host;
    if (!host.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,252}")) {
      throw new IllegalArgumentException(
          "'%s' is not an IPv4 address or a host name".formatted(host));
    }
    requirePort(port);
    if (host.matches("[0.]+")) {
      throw new IllegalArgumentException(
          host + " stands for every address of a machine; give the one that is meant");
    }
    if (tls == null && !host.equals(LOOPBACK)) {
      throw new IllegalArgumentException(
          ("%s is not %s, and a node runs what it is sent, so this takes TLS with client"
                  + " certificates: give --keystore, --truststore and --password-file")
              .formatted(host, LOOPBACK));
    }
  }

  /** Reads {@code HOST:PORT}, or {@code HOST} alone for the default port. */
  public static Endpoint parse(String address, @Nullable Tls tls) {
    Matcher parts = HOST_AND_PORT.matcher(address.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "write the node '%s' as HOST:PORT, such as %s:%s"
              .formatted(address, LOOPBACK, DEFAULT_PORT));
    }
    return new Endpoint(
        parts.group(1),
        parts.group(2) == null ? DEFAULT_PORT : Integer.parseInt(parts.group(2)),
        tls);
  }

  static void requirePort(int port) {
    if (port < 1024 || port > 65_534) {
      throw new IllegalArgumentException("a port must be from 1024 to 65534, not " + port);
    }
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
