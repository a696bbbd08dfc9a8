package io.minpower.job.input.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.input.doubt.Rule;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.JoinedTables;
import io.minpower.job.input.table.NetworkRows;
import io.minpower.job.input.table.NodeColumns;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.table.TableNumbers;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.PlaneExtent;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Some rows of one instance of a corpus table, as bytes that can be sent anywhere: the number of
 * rows, the table's head, each row's line and typed numbers, and then the rows' fields as text.
 */
public final class Piece {
  private final ByteBuffer in;
  private final int rows;
  private final boolean asked;
  private final TableHead head;
  private final ByteBuffer fields;

  /** Reads a piece's start. */
  public Piece(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
    rows = in.getInt();
    asked = in.get() == 1;
    boolean semicolons = in.get() == 1;
    String format = text(in);
    List<Remark> remarks = new ArrayList<>();
    for (int count = in.getShort(); count > 0; count--) {
      String doubt = text(in);
      Remark.Scope scope = Remark.Scope.valueOf(text(in));
      remarks.add(new Remark(doubt.isEmpty() ? null : Doubt.valueOf(doubt), text(in), scope));
    }
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    List<String> names = new ArrayList<>();
    for (int count = in.get(); count > 0; count--) {
      columns.put(ColumnRole.valueOf(text(in)), names.size());
      names.add(text(in));
    }
    head = new TableHead(format, new ColumnLayout(columns, names, remarks), semicolons);
    fields =
        in.duplicate()
            .position(in.position() + rows * Long.BYTES * (1 + head.layout().numbers().length));
  }

  /** The columns that a piece holds, in their order there; those of numbers come first. */
  static List<ColumnRole> roles(ColumnLayout layout) {
    return Stream.of(ColumnRole.values())
        .filter(role -> role != ColumnRole.INSTANCE && layout.column(role) >= 0)
        .toList();
  }

  static byte[] encode(TableHead head, List<Remark> remarks, boolean asked) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(asked ? 1 : 0);
    bytes.write(head.semicolons() ? 1 : 0);
    put(bytes, head.format());
    List<Remark> all =
        Stream.concat(head.layout().remarks().stream(), remarks.stream())
            .limit(Short.MAX_VALUE)
            .toList();
    bytes.writeBytes(ByteBuffer.allocate(Short.BYTES).putShort((short) all.size()).array());
    for (Remark remark : all) {
      put(bytes, Optional.ofNullable(remark.doubt()).map(Doubt::name).orElse(""));
      put(bytes, remark.scope().name());
      put(bytes, remark.text());
    }
    List<ColumnRole> roles = roles(head.layout());
    bytes.write(roles.size());
    for (ColumnRole role : roles) {
      put(bytes, role.name());
      put(bytes, head.layout().names().get(head.layout().column(role)));
    }
    return bytes.toByteArray();
  }

  static void put(ByteArrayOutputStream out, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    out.writeBytes(bytes);
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  /** Whether it is from a file among the inputs, and not from one read only to complete those. */
  public boolean isAsked() {
    return asked;
  }

  /** Its head, without the nodes' own columns unless those are wanted. */
  public TableHead head(ReadOptions options) {
    ColumnLayout layout = head.layout();
    Map<ColumnRole, Integer> columns = new EnumMap<>(layout.columns());
    columns.keySet().removeIf(role -> role.isTrait() && options.nodes() == NodeColumns.UNREAD);
    return new TableHead(
        head.format(),
        new ColumnLayout(columns, layout.names(), layout.remarks()),
        head.semicolons());
  }

  /** Whether it is points, and has no column that sets one apart. */
  public boolean isPlainPoints() {
    return head.layout().shape().isPoints()
        && head.layout().columns().keySet().stream().noneMatch(ColumnRole::isTrait);
  }

  /**
   * Adds the fields alone, so that an instance stays the same when others in the table change. A
   * watched field counts only where it changes the network, as all may if that is {@code adjusted}.
   */
  public void digest(MessageDigest digest, ReadOptions options, boolean adjusted) {
    List<ColumnRole> roles = roles(head.layout());
    Predicate<ColumnRole> counts =
        role ->
            role.isWatched() ? adjusted : !role.isTrait() || options.nodes() != NodeColumns.UNREAD;
    if (roles.stream().allMatch(counts)) {
      digest.update(fields.duplicate());
      return;
    }
    ByteBuffer rest = fields.duplicate();
    for (int field = 0; rest.hasRemaining(); field++) {
      ColumnRole role = roles.get(field % roles.size());
      int start = rest.position();
      String text = text(rest);
      if (counts.test(role) || (role == ColumnRole.HOPS && NetworkRows.isRelayed(text))) {
        digest.update(rest.slice(start, rest.position() - start));
      }
    }
  }

  /** Of its rows, with their x and y if they have those. */
  public PlaneExtent extent() {
    PlaneExtent extent = new PlaneExtent();
    boolean plane = head.layout().column(ColumnRole.Y) >= 0;
    passRows(
        (row, line) ->
            extent.add(
                plane ? TableNumbers.roughly(row.text(0)) : Double.NaN,
                plane ? TableNumbers.roughly(row.text(1)) : Double.NaN));
    return extent;
  }

  /**
   * Reads an instance from all its pieces, or throws {@link BadInput}. Whether x and y look like
   * degrees is decided for the whole table.
   */
  public static NetworkData read(
      List<Supplier<Piece>> pieces, FileReading reading, boolean likeDegrees) {
    ReadOptions options = reading.options;
    TableHead first = pieces.get(0).get().head(options);

    NetworkRows network = new NetworkRows(first, reading);
    JoinedTables joined = new JoinedTables(head -> network, reading);
    for (Supplier<Piece> kept : pieces) {
      Piece piece = kept.get();
      TableHead head = piece.head(options);
      if (!head.layout().describe().equals(first.layout().describe())) {
        throw new BadInput("the parts of the table have different columns");
      }
      piece.passRows(joined.open(head));
    }
    return Rule.all(network.build(), reading, () -> likeDegrees);
  }

  /** The distinct cells of a column. */
  public Set<String> cells(ColumnRole role) {
    Set<String> cells = new HashSet<>();
    int column = head.layout().column(role);
    if (column >= 0) {
      passRows((row, line) -> cells.add(row.text(column)));
    }
    return cells;
  }

  private void passRows(RowSink sink) {
    String[] texts = new String[head.layout().names().size()];
    double[] numbers = new double[head.layout().numbers().length];
    TableRow row =
        column ->
            (column < numbers.length && !Double.isNaN(numbers[column]))
                ? new TypedNumber(texts[column], numbers[column])
                : texts[column];
    ByteBuffer typed = in.duplicate();
    ByteBuffer text = fields.duplicate();
    for (int left = rows; left > 0; left--) {
      long line = typed.getLong();
      Arrays.setAll(numbers, column -> typed.getDouble());
      Arrays.setAll(texts, column -> text(text));
      sink.add(row, line);
    }
  }
}
