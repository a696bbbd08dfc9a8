package io.minpower.job.input;

import io.minpower.job.input.corpus.Piece;
import io.minpower.job.model.PlaneExtent;
import io.minpower.job.words.Numbers;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** What must be known of all of a table's rows before any instance is read, summed in any order. */
public final class TableTally implements Serializable {
  private static final long serialVersionUID = 1;

  private final PlaneExtent extent;
  private boolean plainPoints;
  private String[] radios;

  /** Of one piece of an instance. */
  public TableTally(byte[] bytes) {
    Piece piece = new Piece(bytes);
    extent = piece.extent();
    plainPoints = piece.isPlainPoints();
    radios =
        piece.radios().stream().filter(cell -> !Numbers.isMissing(cell)).toArray(String[]::new);
  }

  /** Adds the other's rows to this one. */
  public TableTally and(TableTally other) {
    extent.and(other.extent);
    plainPoints &= other.plainPoints;
    radios =
        other.radios.length == 0
            ? radios
            : Stream.of(radios, other.radios).flatMap(Stream::of).distinct().toArray(String[]::new);
    return this;
  }

  /** Says that these are all the rows of one instance, before others are added. */
  public TableTally whole() {
    extent.whole();
    return this;
  }

  public long rows() {
    return extent.rows();
  }

  boolean looksLikeDegrees() {
    return extent.looksLikeDegrees();
  }

  boolean isPlainPoints() {
    return plainPoints;
  }

  /** The distinct cells that name a node's radio. */
  public List<String> radios() {
    return List.of(radios);
  }
}
