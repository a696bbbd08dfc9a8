package io.minpower.job.input.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.input.doubt.Doubt;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.JoinedTables;
import io.minpower.job.input.table.NetworkRows;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Spool;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.TypedNumber;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
    List<String> warnings = text(in).lines().toList();
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    List<String> names = new ArrayList<>();
    for (int count = in.get(); count > 0; count--) {
      columns.put(ColumnRole.valueOf(text(in)), names.size());
      names.add(text(in));
    }
    head = new TableHead(format, new ColumnLayout(columns, names, warnings), semicolons);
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

  static byte[] encode(TableHead head, List<String> warnings, boolean asked) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(asked ? 1 : 0);
    bytes.write(head.semicolons() ? 1 : 0);
    put(bytes, head.format());
    put(
        bytes,
        Stream.concat(head.layout().warnings().stream(), warnings.stream())
            .collect(Collectors.joining("\n")));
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

  /** A piece that waits until its instance is read. */
  public static Supplier<Piece> kept(byte[] piece, Spool spool) {
    Supplier<byte[]> bytes = spool.keep(piece);
    return () -> new Piece(bytes.get());
  }

  public static int rows(byte[] piece) {
    return ByteBuffer.wrap(piece).getInt();
  }

  /** Whether it is from a file among the inputs, and not from one read only to complete those. */
  public boolean isAsked() {
    return asked;
  }

  public TableHead head() {
    return head;
  }

  /** Adds the fields alone, so that an instance stays the same when others in the table change. */
  public void digest(MessageDigest digest) {
    List<ColumnRole> roles = roles(head.layout());
    if (roles.stream().noneMatch(ColumnRole::isWatched)) {
      digest.update(fields.duplicate());
      return;
    }
    // A watched field counts only where it changes the network.
    ByteBuffer rest = fields.duplicate();
    for (int field = 0; rest.hasRemaining(); field++) {
      ColumnRole role = roles.get(field % roles.size());
      int start = rest.position();
      String text = text(rest);
      if (!role.isWatched() || (role == ColumnRole.HOPS && NetworkRows.isRelayed(text))) {
        digest.update(rest.slice(start, rest.position() - start));
      }
    }
  }

  /** Reads an instance from all its pieces, or throws {@link BadInput}. */
  public static NetworkData read(List<Supplier<Piece>> pieces, ReadOptions options) {
    TableHead first = pieces.get(0).get().head;
    Reading reading = new Reading(options);
    NetworkRows network = new NetworkRows(first, reading);
    JoinedTables joined = new JoinedTables(head -> network, reading);
    for (Supplier<Piece> kept : pieces) {
      Piece piece = kept.get();
      if (!piece.head.layout().describe().equals(first.layout().describe())) {
        throw new BadInput("the parts of the table have different columns");
      }
      piece.passRows(joined.open(piece.head));
    }
    return Doubt.all(network.build(), reading);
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
