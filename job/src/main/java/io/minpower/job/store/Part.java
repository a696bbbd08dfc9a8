package io.minpower.job.store;

import java.io.Serializable;
import java.util.UUID;

/**
 * One file of a table. A results part and the assignments of its runs share a name.
 *
 * @param waiting whether it is kept outside its table, until the rows that it replaces have left
 */
public record Part(String tableName, String name, boolean waiting) implements Serializable {
  public Part(Table<?> table, String name) {
    this(table.name(), name, false);
  }

  /** A name that no other attempt of any task has. */
  public static String freshName() {
    return "part-" + UUID.randomUUID();
  }

  public Table<?> table() {
    return Table.named(tableName).orElseThrow();
  }

  /** The same, waiting if it holds runs. */
  public Part heldBack() {
    return new Part(tableName, name, !table().equals(Table.RETIRED));
  }
}
