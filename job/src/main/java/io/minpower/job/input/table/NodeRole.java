package io.minpower.job.input.table;

import io.minpower.job.model.Traits;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a node's role says, in the words of Meshtastic, MeshCore, Zigbee and Thread. */
enum NodeRole {
  GATEWAY("gateway|gw|coordinator|zc|borderrouter|br|otbr|sink|basestation|accesspoint|ap"),
  /** A router-eligible end device of Thread becomes a router where one is needed. */
  RELAY(
      "router|routerclient|routerlate|repeater|relay|clientbase|tak|taktracker|lostandfound|zr|leader|reed|routereligibleenddevice"),
  CLIENT("client"),
  /**
   * Meshtastic's hidden clients relay only for meshes that they know, and its trackers and sensors
   * only while awake.
   */
  LEAF(
      "clientmute|clienthidden|tracker|sensor|(sleepy|minimal|full|synchronizedsleepy)?enddevice|zed|fed|med|s?sed|child|leaf"),
  /** Words that only MeshCore has. A room server does not repeat unless it is told to. */
  MESHCORE_LEAF("companion(radio)?|chat(node)?|room(server)?");

  /** Meshtastic's roles by their numbers, from 0. */
  private static final List<String> MESHTASTIC =
      List.of(
          "client",
          "clientmute",
          "router",
          "routerclient",
          "repeater",
          "tracker",
          "sensor",
          "tak",
          "clienthidden",
          "lostandfound",
          "taktracker",
          "routerlate",
          "clientbase");

  /** MeshCore's types are none, companion, repeater, room server and sensor, from 0. */
  private static final int MESHCORE_TYPES = 5;

  private static final int MESHCORE_REPEATER = 2;

  private static final int LONGEST = 60;

  @SuppressWarnings("ImmutableEnumChecker") // A pattern has no state.
  private final Pattern words;

  NodeRole(String words) {
    this.words = Pattern.compile("(zigbee|thread|role|advtype)?(" + words + ")");
  }

  static Optional<NodeRole> of(String cell) {
    String key = cell.length() > LONGEST ? "" : TraitColumns.key(cell);
    return Stream.of(values()).filter(role -> role.words.matcher(key).matches()).findFirst();
  }

  static boolean isKnown(String cell) {
    return of(cell).isPresent();
  }

  /** What a firmware's number says: MeshCore's in a column of types, else Meshtastic's. */
  static Optional<Traits.Relay> numbered(String cell, boolean type) {
    int number =
        cell.matches("\\d\\d?(\\.0)?") ? (int) Double.parseDouble(cell) : Integer.MAX_VALUE;
    if (number >= (type ? MESHCORE_TYPES : MESHTASTIC.size())) {
      return Optional.empty();
    }
    return type
        ? Optional.of(number == MESHCORE_REPEATER ? Traits.Relay.YES : Traits.Relay.AS_A_CLIENT)
        : of(MESHTASTIC.get(number))
            .map(role -> role == LEAF ? Traits.Relay.NO : Traits.Relay.IN_MESHTASTIC);
  }

  Traits.Relay relay() {
    return switch (this) {
      case GATEWAY, RELAY -> Traits.Relay.YES;
      case CLIENT -> Traits.Relay.AS_A_CLIENT;
      case LEAF, MESHCORE_LEAF -> Traits.Relay.NO;
    };
  }
}
