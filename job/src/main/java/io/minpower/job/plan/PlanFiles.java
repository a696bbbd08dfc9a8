package io.minpower.job.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.export.AssignmentCsv;
import io.minpower.job.export.AssignmentGeoJson;
import io.minpower.job.export.LinksCsv;
import io.minpower.job.model.Answer;
import io.minpower.job.model.Plan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.sweep.Axes;
import io.minpower.solver.TimeLimit;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Writes what came of one run into its folder: the settings at once, and the page last. */
public record PlanFiles(PlanFolder folder, Commands commands, Consumer<String> messages) {
  /** The commands that made a plan and that check its settings, as they can be pasted. */
  public record Commands(String plan, String verify) {}

  public void writeSettings(Run run, Answer answer) throws IOException {
    folder.begin();
    folder.write(
        PlanFolder.SETTINGS, out -> AssignmentCsv.write(out, answer, run.commands(answer.plan())));
    messages.accept("wrote " + folder.settings());
  }

  /** The run must be of a valid instance, and its settings written if it has any. */
  public void writeRest(Run run, Run.Done done, int threads, BooleanSupplier stopped)
      throws IOException {
    Study study = new Study(run, done, threads, stopped);
    if (done.answer().isEmpty()) {
      folder.fail(PlanPage.of(study, commands));
      return;
    }
    Answer answer = done.answer().get();
    Plan plan = answer.plan();
    Optional<MapLinks> links = study.links;
    if (study.isOnEarth()) {
      String kml = new PlanKml(plan, links, run.setting().get(Axes.HEIGHT)).render();
      folder.write(PlanFolder.KML, out -> out.write(kml.getBytes(UTF_8)));
      folder.write(
          PlanFolder.GEOJSON,
          out ->
              AssignmentGeoJson.styled(
                  out, answer, node -> links.map(all -> all.listedTo(node)).orElse(new int[0])));
    }
    try {
      folder.write(PlanFolder.LINKS, out -> LinksCsv.write(out, plan, study.forLinks));
    } catch (TimeLimit.Reached e) {
      String warning =
          PlanFolder.LINKS
              + " is left out, since there was no time to write all the links; give a longer --time-limit";
      study.notes.add(warning);
      messages.accept("note: " + warning);
    }
    folder.finish(PlanPage.of(study, commands), stopped);
  }
}
