package io.minpower.job.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.export.AssignmentCsv;
import io.minpower.job.export.EarlierOutput;
import io.minpower.job.files.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The folder of one plan, in which nothing that a user made is lost, and no page stands beside
 * another plan's files.
 *
 * <p>A page ends with the checksums of itself and of its files. Before a new plan is written, the
 * earlier one moves whole into a folder of its own. That is deleted once the new plan is complete,
 * if the checksums show that nothing in it was edited.
 */
public final class PlanFolder {
  static final String PAGE = "plan.html";
  static final String SETTINGS = "settings.csv";
  static final String LINKS = "links.csv";
  static final String GEOJSON = "plan.geojson";
  static final String KML = "plan.kml";

  /** The page of a call that finds no plan, where the folder holds an earlier plan. */
  private static final String FAILURE = "no-plan.html";

  /** The page is the first to leave. */
  private static final List<String> FILES = List.of(PAGE, SETTINGS, LINKS, GEOJSON, KML, FAILURE);

  private static final String EARLIER = "earlier-";
  private static final String UNFINISHED = ".unfinished";
  private static final String SEAL = "<!-- checksums ";
  private static final int MOST_PAGE_BYTES = 1 << 30;

  private final Location folder;
  private final Consumer<String> messages;
  private final StringBuilder checksums = new StringBuilder();
  private @Nullable Location earlier;

  /** Throws unless the folder is new or empty, or this command has written to it. */
  public PlanFolder(Location folder, Consumer<String> messages) throws IOException {
    this.folder = folder;
    this.messages = messages;
    Optional<Location.Entry> there = folder.entry();
    if (there.isPresent() && !(there.get().folder() && isEmptyOrOurs())) {
      throw new IOException(
          folder + " exists and holds no earlier plan, so it is left as it is; give a new folder");
    }
  }

  /** A call that was killed may have left settings without a page, or only the earlier plan. */
  private boolean isEmptyOrOurs() throws IOException {
    return folder.list().stream().allMatch(entry -> entry.location().fileName().equals(UNFINISHED))
        || page().exists()
        || EarlierOutput.startsWith(settings(), List.of(AssignmentCsv.START))
        || folder.child(EARLIER + 1).exists();
  }

  /** All that it may write. */
  public List<Location> files() {
    return FILES.stream().map(folder::child).toList();
  }

  public Location page() {
    return folder.child(PAGE);
  }

  public Location settings() {
    return folder.child(SETTINGS);
  }

  /** Makes room for a new plan. */
  void begin() throws IOException {
    setAside(FILES);
    if (earlier != null) {
      messages.accept("the earlier files wait in " + earlier + " until the new plan is complete");
    }
  }

  private void setAside(List<String> names) throws IOException {
    for (String name : names) {
      if (folder.child(name).exists()) {
        for (int number = 1; earlier == null; number++) {
          earlier = folder.child(EARLIER + number).exists() ? null : folder.child(EARLIER + number);
        }
        earlier.makeFolder();
        folder.child(name).moveTo(earlier.child(name));
      }
    }
  }

  /** The file appears whole, or not at all. */
  void write(String name, IOConsumer<OutputStream> writing) throws IOException {
    Location unfinished = folder.child(UNFINISHED);
    Checksum sum = new CRC32C();
    try {
      try (OutputStream out = new CheckedOutputStream(unfinished.create(), sum)) {
        writing.accept(out);
      }
      unfinished.moveTo(folder.child(name));
    } finally {
      unfinished.delete();
    }
    checksums.append(entry(name, sum));
  }

  private static String entry(String name, Checksum sum) {
    return name + "=" + Long.toHexString(sum.getValue()) + " ";
  }

  /** Completes a new plan. One that was {@code stopped} short does not replace the earlier. */
  void finish(String page, BooleanSupplier stopped) throws IOException {
    seal(PAGE, page);
    tidy(stopped);
  }

  /** An earlier plan stays as it is; only the page of an earlier failure is replaced. */
  void fail(String page) throws IOException {
    boolean planned = false;
    for (String name : List.of(SETTINGS, LINKS, GEOJSON, KML)) {
      planned |= folder.child(name).exists();
    }
    planned |= page().exists() && text(page()).contains(SEAL + SETTINGS);
    setAside(planned ? List.of(FAILURE) : FILES);
    seal(planned ? FAILURE : PAGE, page);
    tidy(() -> false);
    if (planned) {
      messages.accept("the earlier plan in " + folder + " is left as it was");
    }
  }

  private void seal(String name, String page) throws IOException {
    String body = page + SEAL + checksums;
    write(name, out -> out.write((body + ending(body)).getBytes(UTF_8)));
    messages.accept("wrote " + folder.child(name));
  }

  private static String ending(String body) {
    Checksum sum = new CRC32C();
    sum.update(body.getBytes(UTF_8));
    return entry("page", sum) + "-->\n";
  }

  private static String text(Location page) throws IOException {
    return page.entry().filter(entry -> !entry.folder()).isPresent()
        ? new String(page.read(MOST_PAGE_BYTES), UTF_8)
        : "";
  }

  private void tidy(BooleanSupplier stopped) throws IOException {
    if (earlier == null) {
      return;
    }
    String page = text(earlier.child(PAGE));
    String known = page.substring(Math.max(0, page.lastIndexOf(SEAL)));
    List<String> edited = new ArrayList<>();
    for (Location.Entry file : earlier.list()) {
      if (!isAsWritten(file, known, stopped)) {
        edited.add(file.location().fileName());
      }
    }
    if (stopped.getAsBoolean()) {
      messages.accept("this call was stopped, so the earlier plan is kept, in " + earlier);
    } else if (edited.isEmpty()) {
      earlier.delete();
      messages.accept("replaced the earlier files, which had not been edited");
    } else {
      messages.accept(
          "moved the earlier files to "
              + earlier
              + (known.startsWith(SEAL)
                  ? ", since you have changed " + String.join(", ", edited)
                  : ", since they may have been edited"));
    }
  }

  private static boolean isAsWritten(Location.Entry file, String known, BooleanSupplier stopped)
      throws IOException {
    String name = file.location().fileName();
    if (file.folder()) {
      return false;
    }
    if (name.equals(PAGE) || name.equals(FAILURE)) {
      String page = text(file.location());
      String body = page.substring(0, Math.max(0, page.lastIndexOf("page=")));
      return page.equals(body + ending(body));
    }
    try (CheckedInputStream in = new CheckedInputStream(file.location().open(), new CRC32C())) {
      byte[] buffer = new byte[1 << 16];
      while (in.read(buffer) >= 0) {
        if (stopped.getAsBoolean()) {
          return false;
        }
      }
      return known.contains(" " + entry(name, in.getChecksum()));
    }
  }
}
