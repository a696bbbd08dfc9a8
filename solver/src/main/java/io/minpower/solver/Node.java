package io.minpower.solver;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What sets one node apart from the others. Immutable: each {@code with} method returns a changed
 * copy.
 */
public final class Node {
  /** It relays, is no gateway, and has the options' radio and antenna. */
  public static final Node PLAIN = new Node(null, OptionalDouble.empty(), false, true);

  private final @Nullable Radio radio;
  private final OptionalDouble antennaGain;
  private final boolean gateway;
  private final boolean relay;

  private Node(@Nullable Radio radio, OptionalDouble antennaGain, boolean gateway, boolean relay) {
    this.radio = radio;
    this.antennaGain = antennaGain;
    this.gateway = gateway;
    this.relay = relay;
  }

  /**
   * Its own levels and sensitivity. The options still need a radio, whose frequency is the
   * network's.
   */
  public Node withRadio(Radio value) {
    return new Node(requireNonNull(value), antennaGain, gateway, relay);
  }

  /** In dBi, less any cable's loss. A measured loss includes it already. */
  public Node withAntennaGain(double decibels) {
    return new Node(radio, OptionalDouble.of(validGain(decibels)), gateway, relay);
  }

  static double validGain(double decibels) {
    if (!(Math.abs(decibels) <= 300)) {
      throw new IllegalArgumentException(
          "an antenna's gain must be from -300 to 300 dBi, not " + decibels);
    }
    return decibels;
  }

  /**
   * Whether it is joined to the backhaul. Once any node is, each needs a route to some gateway and
   * one from some gateway, and no other.
   */
  public Node withGateway(boolean value) {
    return new Node(radio, antennaGain, value, relay);
  }

  /** Whether it passes on the packets of others; a gateway always does. */
  public Node withRelay(boolean value) {
    return new Node(radio, antennaGain, gateway, value);
  }

  public Optional<Radio> radio() {
    return Optional.ofNullable(radio);
  }

  public OptionalDouble antennaGain() {
    return antennaGain;
  }

  public boolean gateway() {
    return gateway;
  }

  public boolean relays() {
    return relay || gateway;
  }
}
