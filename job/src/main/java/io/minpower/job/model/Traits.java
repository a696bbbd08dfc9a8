package io.minpower.job.model;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of its node, besides its id and its position; null where it says nothing. Figures
 * are in dBi, dB, dBm and metres.
 *
 * @param radio a preset or a file
 */
public record Traits(
    @Nullable String radio,
    @Nullable Double antennaGain,
    @Nullable Double cableLoss,
    @Nullable Double minDbm,
    @Nullable Double maxDbm,
    @Nullable Double sensitivity,
    @Nullable Double height,
    @Nullable Boolean gateway,
    @Nullable Relay relay)
    implements Serializable {
  public static final Traits NONE =
      new Traits(null, null, null, null, null, null, null, null, null);

  /** Whether a node passes on the packets of others. */
  public enum Relay {
    YES,
    NO,
    /** Anywhere but in MeshCore: a client, or a type that is MeshCore's number for no repeater. */
    AS_A_CLIENT,
    /** Its role is a number that relays in Meshtastic, and is unknown elsewhere. */
    IN_MESHTASTIC
  }

  private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
    return first == null ? second : first;
  }

  /** These, and the others' where these say nothing. */
  public Traits over(Traits other) {
    return new Traits(
        either(radio, other.radio),
        either(antennaGain, other.antennaGain),
        either(cableLoss, other.cableLoss),
        either(minDbm, other.minDbm),
        either(maxDbm, other.maxDbm),
        either(sensitivity, other.sensitivity),
        either(height, other.height),
        either(gateway, other.gateway),
        either(relay, other.relay));
  }

  public Traits withRadio(String name) {
    return new Traits(name, null, null, null, null, null, null, null, null).over(this);
  }

  public boolean relaysUnder(RadioKind kind) {
    return switch (requireNonNullElse(relay, Relay.YES)) {
      case YES -> true;
      case NO -> false;
      case AS_A_CLIENT -> kind != RadioKind.MESHCORE;
      case IN_MESHTASTIC -> kind == RadioKind.MESHTASTIC;
    };
  }

  /** Whether any of them has a meaning only with a radio. */
  public boolean needRadio() {
    return Stream.of(radio, antennaGain, cableLoss, minDbm, maxDbm, sensitivity)
        .anyMatch(Objects::nonNull);
  }

  Stream<@Nullable Object> values() {
    return Stream.of(
        radio, antennaGain, cableLoss, minDbm, maxDbm, sensitivity, height, gateway, relay);
  }
}
