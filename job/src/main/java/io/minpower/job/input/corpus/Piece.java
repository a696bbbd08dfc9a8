package io.minpower.job.input.corpus;

import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.PlaneExtent;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;

/**
 * Some rows of one instance of a corpus table, as bytes that can be sent anywhere: a few flags, the
 * rows' extent, the table's head, and then each row's line and cells.
 */
public final class Piece {
  static final int ASKED = 1;
  static final int PLAIN_POINTS = 2;
  static final int NAMES_RADIOS = 4;

  private final int flags;
  private final PlaneExtent extent;
  private final ByteBuffer head;
  private final ByteBuffer rows;

  /** Reads a piece's start. */
  public Piece(byte[] bytes) {
    rows = ByteBuffer.wrap(bytes);
    flags = rows.get();
    extent = PlaneExtent.from(rows);
    int length = rows.getInt();
    head = rows.slice(rows.position(), length);
    rows.position(rows.position() + length);
  }

  static byte[] encode(int flags, PlaneExtent extent, byte[] head, ByteBuffer rows) {
    ByteBuffer out =
        ByteBuffer.allocate(1 + PlaneExtent.BYTES + Integer.BYTES + head.length + rows.remaining());
    extent.putIn(out.put((byte) flags));
    return out.putInt(head.length).put(head).put(rows).array();
  }

  /** Whether it is from a file among the inputs, and not from one read only to complete those. */
  public boolean isAsked() {
    return (flags & ASKED) != 0;
  }

  /** Whether it is points, and has no column that sets one apart. */
  public boolean isPlainPoints() {
    return (flags & PLAIN_POINTS) != 0;
  }

  /** Of its rows, with their x and y if they have those. */
  public PlaneExtent extent() {
    return extent;
  }

  ByteBuffer head() {
    return head.duplicate();
  }

  /** The distinct cells that name a node's radio. */
  public Set<String> radios() {
    if ((flags & NAMES_RADIOS) == 0) {
      return Set.of();
    }
    ColumnLayout layout = PieceHead.decode(head()).layout();
    Set<String> cells = new HashSet<>();
    passRows(layout, (row, line) -> cells.add(row.text(layout.column(ColumnRole.RADIO))));
    return cells;
  }

  /** The layout is that of its head. */
  void passRows(ColumnLayout layout, RowSink sink) {
    Object[] cells = new Object[layout.names().size()];
    TableRow row = column -> cells[column];
    for (ByteBuffer in = rows.duplicate(); in.hasRemaining(); ) {
      long line = in.getLong();
      for (int column = 0; column < cells.length; column++) {
        cells[column] = Bytes.cell(in);
      }
      sink.add(row, line);
    }
  }
}
