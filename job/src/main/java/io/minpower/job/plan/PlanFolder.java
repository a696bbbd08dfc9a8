package io.minpower.job.plan;

import io.minpower.job.export.AssignmentCsv;
import io.minpower.job.export.AssignmentGeoJson;
import io.minpower.job.export.EarlierOutput;
import io.minpower.job.export.LinksCsv;
import io.minpower.job.files.Location;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.pipeline.Answer;
import io.minpower.job.pipeline.Run;
import io.minpower.job.sweep.Axes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The folder of one plan. It is new or empty, or holds an earlier plan, of which only the plan's
 * own files are replaced.
 */
public final class PlanFolder {
  private static final String PAGE = "plan.html";
  private static final String SETTINGS = "settings.csv";
  private static final String LINKS = "links.csv";
  private static final String GEOJSON = "plan.geojson";
  private static final String KML = "plan.kml";

  /** How each file starts. */
  private static final Map<String, List<String>> STARTS =
      Map.of(
          PAGE,
          List.of(PlanPage.START),
          SETTINGS,
          List.of("node,power"),
          LINKS,
          Stream.concat(LinksCsv.STARTS.stream(), Stream.of("from,to\n", "from,to,metres\n"))
              .toList(),
          GEOJSON,
          List.of(AssignmentGeoJson.START),
          KML,
          List.of(PlanKml.START));

  private final Location folder;

  /** Throws unless the folder may be written to. */
  public PlanFolder(Location folder) throws IOException {
    this.folder = folder;
    Optional<Location.Entry> there = folder.entry();
    if (there.isPresent()
        && (!there.get().folder() || !(folder.list().isEmpty() || page().exists()))) {
      throw new IOException(
          folder + " exists and holds no earlier plan, so it is left as it is; give a new folder");
    }
    for (Map.Entry<String, List<String>> file : STARTS.entrySet()) {
      EarlierOutput.require(folder.child(file.getKey()), file.getValue());
    }
  }

  /** All that it may write. */
  public List<Location> files() {
    return STARTS.keySet().stream().map(folder::child).toList();
  }

  public Location page() {
    return folder.child(PAGE);
  }

  public Location settings() {
    return folder.child(SETTINGS);
  }

  /** The run must be of a valid instance; {@code check} is the command that verifies its plan. */
  public void write(Run run, Run.Done done, String check, int threads, BooleanSupplier interrupted)
      throws IOException {
    PlanPage page = new PlanPage(run, done);
    if (done.answer().isEmpty()) {
      start(page.ofFailure(threads, interrupted.getAsBoolean()));
      return;
    }
    Answer answer = done.answer().get();
    Links links = Links.of(answer.plan(), Long.MAX_VALUE).orElseThrow();
    start(page.ofPlan(links, check, interrupted));
    try (OutputStream settings = settings().create();
        OutputStream arcs = folder.child(LINKS).create()) {
      AssignmentCsv.write(settings, answer);
      LinksCsv.write(arcs, answer.plan());
    }
    if (answer.network().places() == NetworkData.Shape.EARTH) {
      folder
          .child(KML)
          .writeText(new PlanKml(answer.plan(), links, run.setting().get(Axes.HEIGHT)).render());
      try (OutputStream out = folder.child(GEOJSON).create()) {
        AssignmentGeoJson.styled(out, answer, links::listedTo);
      }
    }
  }

  /** The page comes first, since the folder is known by it. */
  private void start(String page) throws IOException {
    for (Location file : files()) {
      file.delete();
    }
    page().writeText(page);
  }
}
