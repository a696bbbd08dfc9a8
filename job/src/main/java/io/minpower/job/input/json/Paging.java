package io.minpower.job.input.json;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.Doubt;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** A server's note, beside the records, that it has sent only some of them. */
final class Paging {
  private static final Pattern MORE =
      Pattern.compile(
          "exceededtransferlimit|(is)?truncated|hasmore(results|pages)?|hasnext(page)?|incompleteresults|(odata)?next(link|url|page|cursor|pagetoken|token)?");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(odata|total)?count|total(results|items|records|features|elements)?|numbermatched");
  private static final String ADVICE = ", so the server has left records out; fetch them all";

  private Paging() {}

  private static void forEach(Map<?, ?> outer, BiConsumer<String, String> note) {
    JsonValues.flat(outer)
        .forEach(
            (name, value) -> {
              if (name.matches(
                  "(?i)([^.]*|(properties|meta(data)?|pag(e|ing|ination|eInfo)|_?links|@odata)\\..*)")) {
                note.accept(name, value.toString());
              }
            });
  }

  private static String word(String name) {
    return RecordList.plain(name.replaceFirst("\\.href$", "").replaceFirst(".*\\.", ""));
  }

  static void tellOfMore(Map<?, ?> outer, FileReading reading) {
    forEach(
        outer,
        (name, value) -> {
          if (MORE.matcher(word(name)).matches()
              ? !value.matches("|false|0|-1")
              : name.equals("remark") && value.contains("runtime error")) {
            reading.tell(
                Doubt.INCOMPLETE.of(
                    BadInput.quote(name) + " is " + BadInput.quote(value) + ADVICE));
          }
        });
    if (outer.get("links") instanceof List<?> links
        && links.stream()
            .anyMatch(link -> link instanceof Map<?, ?> own && "next".equals(own.get("rel")))) {
      reading.tell(Doubt.INCOMPLETE.of("the file links to a next page" + ADVICE));
    }
  }

  static void tellOfTotal(Map<?, ?> outer, long records, FileReading reading) {
    forEach(
        outer,
        (name, value) -> {
          if (TOTAL.matcher(word(name)).matches()
              && value.matches("\\d{1,18}")
              && Long.parseLong(value) > records) {
            reading.tell(
                Doubt.INCOMPLETE.of(
                    BadInput.quote(name)
                        + " is "
                        + value
                        + " but the file has "
                        + Words.count(records, "record")
                        + ADVICE));
          }
        });
  }
}
