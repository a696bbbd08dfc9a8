package io.minpower.job.input.table;

import static java.util.Objects.requireNonNull;

import io.minpower.job.words.BadInput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Passes the rows of several tables on as those of one, whatever each calls its columns. */
public final class JoinedTables implements RowSink.Opener {
  private final RowSink.Opener target;
  private final FileReading reading;
  private @Nullable TableHead first;
  private @Nullable RowSink rows;

  public JoinedTables(RowSink.Opener target, FileReading reading) {
    this.target = target;
    this.reading = reading;
  }

  @Override
  public RowSink open(TableHead head) {
    if (first == null) {
      first = head;
      rows = target.open(head);
      return rows;
    }
    ColumnLayout lead = first.layout();
    if (lead.shape() != head.layout().shape() || first.namesInstances() != head.namesInstances()) {
      throw new BadInput(
          1,
          "the lists do not go together: one has "
              + lead.describe()
              + ", and another "
              + head.layout().describe());
    }
    head.layout().remarks().forEach(reading::tell);
    for (ColumnRole role : head.layout().columns().keySet()) {
      if (role.isTrait() && lead.column(role) < 0) {
        throw new BadInput(
            1,
            "a later list has "
                + BadInput.quote(head.layout().name(role))
                + " and the first does not; add it there, where it may be empty");
      }
    }
    if (lead.columns().equals(head.layout().columns())) {
      return requireNonNull(rows);
    }
    int[] own = new int[lead.names().size()];
    Arrays.fill(own, -1);
    lead.columns().forEach((role, column) -> own[column] = head.layout().column(role));
    RowSink sink = requireNonNull(rows);
    return (row, line) -> sink.add(column -> own[column] < 0 ? "" : row.cell(own[column]), line);
  }
}
