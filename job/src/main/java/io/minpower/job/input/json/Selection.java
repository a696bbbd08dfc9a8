package io.minpower.job.input.json;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.text.Advice;
import io.minpower.job.model.Doubt;
import io.minpower.job.words.BadInput;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Chooses the lists of a JSON text that make the network, and warns of those with data that are
 * left.
 */
final class Selection {
  private static final Pattern NODES =
      Pattern.compile("(sensor|end)?(sensor|node|mote|device|client|relay|router)s?");

  /** Positions that are about a map. */
  private static final Pattern SCENERY =
      Pattern.compile(
          ".*(center|centre|bounds|bbox|box|origin|size|area|extent|view|viewport|offset|dimensions|field|scale|min|max|transform)");

  private final RecordLists lists;
  private final FileReading reading;
  private final List<RecordList> meaningful;

  Selection(RecordLists lists, FileReading reading) {
    this.lists = lists;
    this.reading = reading;
    meaningful =
        lists.all.stream().filter(list -> lists.holds(list) != RecordLists.Holds.OTHER).toList();
  }

  /** In the order of the file. */
  List<RecordList> chosen() {
    if (!reading.options.records().isEmpty()) {
      return named();
    }
    List<RecordList> outer =
        meaningful.stream().filter(list -> !list.nested() && !isScenery(list)).toList();
    if (outer.isEmpty()) {
      return List.of(withoutOuter());
    }
    List<RecordList> wanted = ofOneKind(outer);
    RecordList main = main(wanted);
    List<RecordList> chosen =
        wanted.stream().filter(list -> isSame(list, main) || belongs(list, main)).toList();
    tellOfUnread(chosen);
    return chosen;
  }

  private static boolean isSame(RecordList one, RecordList other) {
    return one.path().equals(other.path());
  }

  private List<RecordList> named() {
    List<String> names = reading.options.records();
    for (String name : names) {
      if (lists.all.stream().noneMatch(list -> list.name().equals(name))) {
        throw new BadInput(
            1,
            "--records names "
                + BadInput.quote(name)
                + ", but the lists here are "
                + quoted(lists.all));
      }
    }
    List<RecordList> named =
        lists.all.stream().filter(list -> names.contains(list.name())).toList();
    // Links bring their nodes with them.
    return named.stream().anyMatch(this::isLinks)
        ? named.stream().filter(this::isLinks).toList()
        : named;
  }

  private boolean isLinks(RecordList list) {
    return lists.holds(list) == RecordLists.Holds.LINKS
        || lists.holds(list) == RecordLists.Holds.UNWEIGHTED_LINKS;
  }

  private static boolean isScenery(RecordList list) {
    return list.form() != RecordList.Form.ARRAY
        && (list.path().stream().map(RecordList::plain).anyMatch(SCENERY.asMatchPredicate())
            || list.flatFirst().stream()
                .anyMatch(
                    fields ->
                        fields.keySet().stream()
                            .anyMatch(name -> name.matches("(?i)zoom(_?level)?"))))
        && (list.form() == RecordList.Form.SINGLE || list.first().size() <= 4)
        && !hasOwnId(list);
  }

  private static boolean hasOwnId(RecordList list) {
    Map<String, Object> fields = new LinkedHashMap<>(list.flatFirst().get(0));
    fields.remove("key");
    return RecordTable.header(List.of(fields), 1).id().isPresent();
  }

  /**
   * Where only the records of records mean anything, or nothing does; reading that gives the
   * refusal.
   */
  private RecordList withoutOuter() {
    List<RecordList> nested = meaningful.stream().filter(RecordList::nested).toList();
    if (nested.isEmpty()) {
      return lists.all.stream()
          .filter(list -> !list.nested())
          .max(Comparator.comparingInt(list -> list.first().size()))
          .orElse(lists.top);
    }
    RecordList first = nested.get(0);
    if (nested.size() == 1 && first.around() != null) {
      return first;
    }
    String advice = Advice.records(List.of(first.name()));
    if (nested.size() > 1 || !lists.areLines() || first.path().size() > 1) {
      throw new BadInput(
          first.line(),
          "each record has a list "
              + BadInput.quote(first.name())
              + " of its own; "
              + advice
              + " reads them all as one network");
    }
    reading.tell(
        Doubt.RECORDS.of(
            "the lists "
                + BadInput.quote(first.name())
                + " of several objects may be one network or many; "
                + advice
                + " reads them as one"));
    return first;
  }

  /** Positions or links, whichever can be solved or is asked for. */
  private List<RecordList> ofOneKind(List<RecordList> outer) {
    List<RecordList> links = outer.stream().filter(this::isLinks).toList();
    List<RecordList> points = outer.stream().filter(list -> !isLinks(list)).toList();
    if (links.isEmpty() || points.isEmpty()) {
      return outer;
    }
    if (reading.options.asksForPoints() || reading.options.asksForLinks()) {
      return reading.options.asksForPoints() ? points : links;
    }
    Optional<RecordList> weighted =
        links.stream()
            .filter(
                list ->
                    lists.holds(list) == RecordLists.Holds.LINKS
                        && list.form() != RecordList.Form.SINGLE)
            .findFirst();
    if (weighted.isEmpty()) {
      return points;
    }
    if (points.stream().allMatch(list -> list.form() == RecordList.Form.SINGLE)
        || onlyArray(links).isPresent()) {
      return links;
    }
    throw new BadInput(
        weighted.get().line(),
        "the file has both positions and weighted links, so it is ambiguous; "
            + Advice.records(names(points))
            + " reads the positions, and "
            + Advice.records(List.of(weighted.get().name()))
            + " the links");
  }

  /**
   * The outer object's only array of records, if it is among these. It is read whatever else there
   * is.
   */
  private Optional<RecordList> onlyArray(List<RecordList> among) {
    return lists.onlyArray().filter(only -> among.stream().anyMatch(list -> isSame(list, only)));
  }

  private RecordList main(List<RecordList> wanted) {
    List<RecordList> many =
        wanted.stream().filter(list -> list.form() != RecordList.Form.SINGLE).toList();
    List<RecordList> plain = many.stream().filter(list -> !list.isStation()).toList();
    Optional<RecordList> only = onlyArray(wanted);
    if (only.isEmpty() && plain.size() > 1) {
      throw new BadInput(
          plain.get(1).line(),
          quoted(plain)
              + " are ambiguous: each holds records; "
              + Advice.records(names(plain.subList(0, 1)))
              + " reads the first, and "
              + Advice.records(names(many))
              + " all together");
    }
    return only.orElse(
        !plain.isEmpty() ? plain.get(0) : many.isEmpty() ? wanted.get(0) : many.get(0));
  }

  /**
   * A base station belongs with the sensors, and so does a single record that has an id as they do.
   */
  private boolean belongs(RecordList list, RecordList main) {
    return !isLinks(list)
        && lists.holds(list) == lists.holds(main)
        && (list.isStation()
            || (main.isStation() && NODES.matcher(list.word()).matches())
            || (list.form() == RecordList.Form.SINGLE
                && !list.path().isEmpty()
                && list.flatFirst().get(0).containsKey("id")
                && main.flatFirst().get(0).containsKey("id")));
  }

  private void tellOfUnread(List<RecordList> chosen) {
    RecordList main = chosen.get(0);
    boolean kindAsked = reading.options.asksForPoints() || reading.options.asksForLinks();
    List<RecordList> unread =
        meaningful.stream()
            .filter(list -> chosen.stream().noneMatch(own -> isSame(own, list)) && !isScenery(list))
            .filter(list -> !(kindAsked && isLinks(list) != isLinks(main)))
            .toList();
    if (unread.isEmpty()) {
      return;
    }
    List<RecordList> together =
        meaningful.stream()
            .filter(list -> lists.holds(list) == lists.holds(main) && !isScenery(list))
            .toList();
    String other =
        together.size() > chosen.size()
            ? ", and " + Advice.records(names(together)) + " reads them too"
            : unread.stream()
                .filter(
                    list -> lists.holds(list) == RecordLists.Holds.LINKS || list.around() != null)
                .findFirst()
                .map(
                    list ->
                        ", and "
                            + Advice.records(List.of(list.name()))
                            + " reads the links instead")
                .orElse("");
    reading.tell(
        Doubt.RECORDS.of(
            "the records under %s may belong to the network; %s leaves them out%s"
                .formatted(quoted(unread), Advice.records(names(chosen)), other)));
  }

  private static List<String> names(List<RecordList> some) {
    return some.stream().map(RecordList::name).toList();
  }

  private static String quoted(List<RecordList> some) {
    return BadInput.quote(names(some));
  }
}
