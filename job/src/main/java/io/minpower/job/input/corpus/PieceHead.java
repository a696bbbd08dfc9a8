package io.minpower.job.input.corpus;

import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RowForm;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A table's head as each of its pieces carries it. */
final class PieceHead {
  private PieceHead() {}

  /** The columns that a piece holds, in their order there; those of numbers come first. */
  static List<ColumnRole> roles(ColumnLayout layout) {
    return Stream.of(ColumnRole.values())
        .filter(role -> role != ColumnRole.INSTANCE && layout.column(role) >= 0)
        .toList();
  }

  static byte[] encode(TableHead head, List<Remark> remarks) {
    Bytes out = new Bytes();
    out.room(1).put((byte) (head.semicolons() ? 1 : 0));
    out.put(head.format());
    List<Remark> all = Stream.concat(head.layout().remarks().stream(), remarks.stream()).toList();
    out.room(Integer.BYTES).putInt(all.size());
    for (Remark remark : all) {
      out.put(Optional.ofNullable(remark.doubt()).map(Doubt::name).orElse(""));
      out.put(remark.scope().name());
      out.put(remark.text());
    }
    for (ColumnRole role : roles(head.layout())) {
      out.put(role.name());
      out.put(head.layout().names().get(head.layout().column(role)));
    }
    return Arrays.copyOf(out.buffer.array(), out.buffer.position());
  }

  static TableHead decode(ByteBuffer in) {
    boolean semicolons = in.get() == 1;
    String format = Bytes.text(in);
    List<Remark> remarks = new ArrayList<>();
    for (int count = in.getInt(); count > 0; count--) {
      String doubt = Bytes.text(in);
      Remark.Scope scope = Remark.Scope.valueOf(Bytes.text(in));
      remarks.add(new Remark(doubt.isEmpty() ? null : Doubt.valueOf(doubt), Bytes.text(in), scope));
    }
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    List<String> names = new ArrayList<>();
    while (in.hasRemaining()) {
      columns.put(ColumnRole.valueOf(Bytes.text(in)), names.size());
      names.add(Bytes.text(in));
    }
    return new TableHead(format, new ColumnLayout(columns, names, remarks), semicolons);
  }

  /** Without the nodes' own columns, unless those are wanted. */
  static RowForm form(ByteBuffer in, ReadOptions options) {
    TableHead head = decode(in);
    head.layout()
        .columns()
        .keySet()
        .removeIf(role -> role.isTrait() && options.nodes() == NodeColumns.UNREAD);
    return new RowForm(head, options);
  }
}
