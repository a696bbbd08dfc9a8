package io.minpower.job.input.table;

import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.Doubt;
import io.minpower.job.words.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a link's end has two columns, such as a name and an address, checks that they agree on all
 * rows.
 */
final class SecondNames {
  private static final int MOST_NAMES = 20_000;

  private final ColumnLayout layout;
  private final FileReading reading;

  /** By a column and a name in it, the first name that stood beside it. */
  private final Map<List<Object>, String> partners = new HashMap<>();

  private boolean told;

  SecondNames(ColumnLayout layout, FileReading reading) {
    this.layout = layout;
    this.reading = reading;
  }

  void watch(TableRow row) {
    watch(row, ColumnRole.SOURCE, ColumnRole.OTHER_SOURCE);
    watch(row, ColumnRole.TARGET, ColumnRole.OTHER_TARGET);
  }

  private void watch(TableRow row, ColumnRole end, ColumnRole other) {
    if (layout.column(other) >= 0 && !told) {
      compare(row, end, end, other);
      compare(row, end, other, end);
    }
  }

  private void compare(TableRow row, ColumnRole end, ColumnRole one, ColumnRole other) {
    String name = row.text(layout.column(one));
    String partner = row.text(layout.column(other));
    if (name.isEmpty() || partner.isEmpty()) {
      return;
    }
    List<Object> key = List.of(one, name);
    String first =
        partners.size() < MOST_NAMES ? partners.putIfAbsent(key, partner) : partners.get(key);
    if (first != null && !first.equals(partner) && !told) {
      told = true;
      reading.tell(
          Doubt.IDS.of(
              BadInput.quote(name)
                  + " in "
                  + BadInput.quote(layout.name(one))
                  + " goes by "
                  + BadInput.quote(first)
                  + " and by "
                  + BadInput.quote(partner)
                  + " in "
                  + BadInput.quote(layout.name(other))
                  + "; if that is one device, give "
                  + Advice.columns(end.label(), layout.name(one))
                  + ", and if two, "
                  + Advice.columns(end.label(), layout.name(other))));
    }
  }
}
