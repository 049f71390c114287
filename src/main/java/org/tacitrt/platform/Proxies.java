package org.tacitrt.platform;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reverse proxies that are trusted to state a client's address. */
public record Proxies(List<CidrAddress> networks) {
  /** Null when an entry is neither an IP address nor a network in CIDR notation. */
  static @Nullable Proxies parse(List<String> entries) {
    List<CidrAddress> networks = new ArrayList<>();
    for (String entry : entries) {
      String whole = entry.contains(":") ? "/128" : "/32";
      CidrAddress network = Inet.parseCidrAddress(entry.contains("/") ? entry : entry + whole);
      if (network == null) {
        return null;
      }
      networks.add(network);
    }
    return new Proxies(networks);
  }

  /**
   * The nearest address that is no trusted proxy. Each proxy appends its own peer to
   * X-Forwarded-For, so whatever stands further left may be the client's invention.
   */
  public String clientOf(String peer, List<String> forwardedFor) {
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    String client = peer;
    for (int i = hops.length - 1; i >= 0 && trusts(client); i--) {
      // Some proxies add the client's port.
      String hop = hops[i].strip().replaceFirst("^(?:([0-9.]+)|\\[(.*)])(?::[0-9]+)?$", "$1$2");
      if (Inet.parseInetAddress(hop) == null) {
        break;
      }
      client = hop;
    }
    return client;
  }

  private boolean trusts(String text) {
    InetAddress address = Inet.parseInetAddress(text);
    return address != null && networks.stream().anyMatch(network -> network.matches(address));
  }
}
