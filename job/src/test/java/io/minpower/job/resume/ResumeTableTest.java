package io.minpower.job.resume;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.input.Evidence;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.model.Origin;
import io.minpower.job.result.Figure;
import io.minpower.job.result.Figures;
import io.minpower.job.result.Outcome;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import io.minpower.job.result.Versions;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.Setting;
import io.minpower.job.sweep.SideFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A row is written as words that differ from a finished run of Greedy on the content "a", with its
 * assignment.
 */
class ResumeTableTest {
  private static final String READING = "csv x=x";

  private static Map<String, String> words(String text) {
    return Stream.of(Objects.toString(text, "").split(" "))
        .map(word -> word.split("=", 2))
        .collect(Collectors.toMap(sides -> sides[0], sides -> sides[sides.length - 1]));
  }

  private static Setting setting(Map<String, String> words) {
    Grid grid = new Grid(SideFiles.local(ReaderSettings.DEFAULTS));
    grid.set(Axes.ALGORITHM, List.of(words.getOrDefault("algorithm", "greedy")));
    if (words.containsKey("limit")) {
      grid.set(Axes.TIME_LIMIT, List.of(words.get("limit")));
    }
    return grid.settings(ReaderSettings.DEFAULTS, message -> {}).get(0);
  }

  private static long whole(Map<String, String> words, String key, long usual) {
    return Long.parseLong(words.getOrDefault(key, "" + usual));
  }

  private static Subject.Network network(Map<String, String> words) {
    return new Subject.Network(
        whole(words, "nodes", 5),
        words.getOrDefault("reading", READING),
        words.get("weights"),
        null,
        null,
        null);
  }

  private static ResultRow row(String text) {
    Map<String, String> words = words(text);
    boolean failed = words.containsKey("failed") || words.containsKey("unread");
    Outcome outcome =
        failed
            ? Outcome.failure(Outcome.Status.FAILED, "no", null)
            : new Outcome(
                words.containsKey("stopped") ? Outcome.Status.TIME_LIMIT : Outcome.Status.OK,
                null,
                new Figures(
                    Map.of(
                            Figure.TOTAL_POWER,
                            (double) whole(words, "power", 10),
                            Figure.LOWER_BOUND,
                            (double) whole(words, "bound", 8))
                        ::get),
                1L,
                1L,
                !words.containsKey("bare"));
    return new ResultRow(
        "id",
        new Subject(
            new Origin("/f", "", "/f", false),
            "a",
            words.containsKey("unread") ? null : network(words)),
        setting(words).parameters(),
        outcome,
        new Versions(whole(words, "version", 1), "", 2));
  }

  private static Evidence evidence(String text) {
    Map<String, String> words = words(text);
    String hash = words.getOrDefault("content", "a");
    return switch (text.split(" ")[0]) {
      case "valid" ->
          new ValidInstance(
              hash,
              words.containsKey("ofColumns"),
              words.containsKey("radio"),
              network(words),
              row -> Optional.ofNullable(words.get("same")).map(Boolean::valueOf));
      case "refused" ->
          new Evidence.Refused(
              hash, words.containsKey("sameColumns") ? READING : words.get("columns"));
      case "foreign" -> new Evidence.Foreign(hash);
      case "empty" -> new Evidence.Empty(hash);
      case "unread" -> new Evidence.Unread();
      default -> new Evidence.Gone();
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # stored                 | the read shows                          | wanted        | verdict
                               | valid                                   |               | KEEP
                               | valid                                   | run           | REUSE
                               | valid content=b                         |               | RETIRE
                               | valid reading=other                     | run           | RETIRE
                               | valid nodes=6                           | run           | RETIRE
                               | gone                                    |               | RETIRE
                               | unread                                  |               | KEEP
                               | refused                                 |               | KEEP
                               | refused content=b                       |               | RETIRE
                               | refused content=b sameColumns           |               | RETIRE
                               | refused content=b columns=other         |               | KEEP
                               | foreign                                 |               | KEEP
                               | foreign content=b                       |               | RETIRE
      unread                   | valid                                   |               | RETIRE
      unread                   | foreign                                 |               | RETIRE
      unread                   | refused                                 | run           | CHALLENGE
      unread                   | unread                                  | run           | CHALLENGE
      failed                   | valid                                   | run           | CHALLENGE
      failed                   | valid                                   |               | KEEP
                               | valid                                   | version=2     | CHALLENGE
                               | valid                                   | version=2 since=1 | REUSE
      stopped limit=5          | valid                                   | version=2 since=1 limit=5 | CHALLENGE
      version=3                | valid                                   | version=2     | REUSE
      bare                     | valid                                   | run           | CHALLENGE
      bare                     | valid                                   | bare          | REUSE
      limit=5                  | valid                                   | limit=9       | REUSE
      stopped limit=5          | valid                                   | limit=5       | REUSE
      stopped limit=5          | valid                                   | limit=9       | CHALLENGE
      stopped limit=5          | valid                                   | run           | CHALLENGE
      stopped algorithm=exact limit=90 | valid                           | algorithm=exact | REUSE
      stopped algorithm=exact  | valid                                   | algorithm=exact limit=61 | CHALLENGE
                          | valid same=false | run | RETIRE
                          | valid same=true reading=other | run | REUSE
      weights=cost | valid radio weights=loss reading=other | | KEEP
      weights=cost | valid radio weights=loss content=b | | RETIRE
      weights=cost | valid radio weights=loss content=b ofColumns | | KEEP
      weights=cost | valid weights=loss reading=other | | RETIRE
                   | empty | | KEEP
                   | empty content=b | | RETIRE
      weights=loss             | valid weights=loss reading=other        |               | RETIRE
      """)
  void aStoredRowGoesOnlyOnEvidence(
      String stored, String shown, String wanted, Resume.Verdict verdict) {
    Map<String, String> words = words(wanted);
    assertThat(
            Resume.decide(
                row(stored),
                evidence(shown),
                wanted == null
                    ? null
                    : new Wanted(
                        setting(words),
                        whole(words, "version", 1),
                        whole(words, "since", whole(words, "version", 1)),
                        0,
                        !words.containsKey("bare"))))
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # stored | fresh                   | replaces
      failed   | failed                  | true
      failed   | stopped                 | true
      bare     | failed                  | false
      bare     | stopped power=9         | false
      bare     | finished                | true
      finished | bare version=2          | false
      finished | version=2 power=11      | true
      stopped  | power=11                | true
      stopped  | stopped                 | true
      stopped  | stopped power=9 bound=9 | true
      stopped  | stopped power=11        | false
      stopped  | stopped power=9 bound=7 | false
      """)
  void onlyARowAtLeastAsGoodReplacesOne(String stored, String fresh, boolean replaces) {
    assertThat(Resume.replaces(row(fresh), row(stored))).isEqualTo(replaces);
  }

  @ParameterizedTest
  @CsvSource({
    "folder, READ, false, true",
    "folder, READ PASSED_OVER, false, true",
    "folder, READ FAILED, false, false",
    "folder, READ FAILED, true, true",
    "folder, READ NOT_ASKED, true, false",
    "folder, PASSED_OVER, false, false",
    "table, READ, true, false"
  })
  void anInputIsGoneOnceAllItsFilesAreReadAsSomethingElse(
      String input, String files, boolean failure, boolean gone) {
    assertThat(
            new Regrouping(Set.of("table"), Regrouping.Fate::valueOf)
                .isGone(input, List.of(files.split(" ")), failure))
        .isEqualTo(gone);
  }
}
