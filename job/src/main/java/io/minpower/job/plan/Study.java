package io.minpower.job.plan;

import io.minpower.job.model.Answer;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.job.pipeline.Placement;
import io.minpower.job.pipeline.Run;
import io.minpower.job.sweep.Axes;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Shortfall;
import io.minpower.solver.TimeLimit;
import io.minpower.solver.UnsolvableException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** All that is worked out about one run, so that its page and its files need only show it. */
final class Study {
  /** A larger network has no map and no table. */
  private static final int MOST_NODES = 10_000;

  /** The links, found and written, take up to the time limit again, or so many seconds. */
  private static final double LEAST_SECONDS = 5;

  final Run run;
  final Run.Done done;
  final List<String> notes = new ArrayList<>();

  /**
   * Where there is no answer, every node at full power; empty if the options do not even allow
   * that.
   */
  final Optional<Plan> plan;

  /** What other demands would cost; empty without an answer. */
  final Optional<Alternatives.Costs> costs;

  final TimeLimit forLinks;
  Optional<MapLinks> links = Optional.empty();
  Optional<Scene> scene = Optional.empty();

  /** The run must be of a valid instance. */
  Study(Run run, Run.Done done, int threads, BooleanSupplier stopped) {
    this.run = run;
    this.done = done;
    notes.addAll(run.notes());
    done.note().ifPresent(notes::add);
    plan =
        done.answer()
            .map(Answer::plan)
            .or(() -> stopped.getAsBoolean() ? Optional.empty() : atFullPower(threads));
    costs = done.answer().map(answer -> new Alternatives(answer, stopped).solve());
    forLinks = TimeLimit.lenient(Math.max(LEAST_SECONDS, run.setting().secondsAllowed()), stopped);
    try {
      plan.ifPresent(this::findLinks);
    } catch (TimeLimit.Reached e) {
      notes.add("the links were not drawn in the time; give a longer --time-limit");
    } catch (OutOfMemoryError e) {
      notes.add(Scene.NO_MEMORY);
    } catch (BadInput | IllegalArgumentException | UnsolvableException unfit) {
      // The run has failed of it, and its nodes have no links to show.
      if (done.answer().isPresent()) {
        throw unfit;
      }
    }
    done.answer().map(answer -> done.row().outcome().error()).ifPresent(notes::add);
  }

  private Placement placement() {
    return run.equipped().orElseThrow().placed(run.setting());
  }

  private Optional<Plan> atFullPower(int threads) {
    try {
      return Optional.of(
          Plan.atFullPower(
              placement().network(), run.equipped().orElseThrow().options(run.setting(), threads)));
    } catch (BadInput | IllegalArgumentException toldByTheRun) {
      return Optional.empty();
    }
  }

  /** Whether it has KML and GeoJSON, which show links however many there are. */
  boolean isOnEarth() {
    return done.answer()
        .filter(answer -> answer.network().places() == NetworkData.Shape.EARTH)
        .isPresent();
  }

  private void findLinks(Plan shown) {
    boolean small = shown.network().ids().size() <= MOST_NODES;
    links = (small || isOnEarth()) ? MapLinks.of(shown, isOnEarth(), forLinks) : links;
    if (!small || links.filter(MapLinks::areHeld).isEmpty()) {
      notes.add(
          "a map is drawn for up to "
              + Words.count(MOST_NODES, "node")
              + " and "
              + Words.count(MapLinks.MOST_HELD / 2, "two-way link")
              + ", and this network has more");
      return;
    }
    boolean planned = done.answer().isPresent();
    double[] places = Scene.places(shown.network(), links.get());
    scene =
        Optional.of(
            new Scene(
                shown,
                links.get(),
                planned
                    ? null
                    : Shortfall.of(shown.network().instance(), shown.options(), forLinks),
                DoubleBuffer.wrap(places),
                placement()
                    .ground()
                    .flatMap(ground -> relief(ground, shown.network(), places))
                    .orElse(null),
                run.setting().get(Axes.HEIGHT),
                planned ? run.commands(shown) : List.of()));
  }

  private Optional<Relief> relief(Ground ground, NetworkData network, double[] places) {
    IntFunction<DoubleSummaryStatistics> range =
        axis ->
            IntStream.range(0, places.length / 2)
                .mapToDouble(node -> places[2 * node + axis])
                .summaryStatistics();
    try {
      return Optional.of(
          Relief.of(
              ground, network.places() == NetworkData.Shape.EARTH, range.apply(0), range.apply(1)));
    } catch (BadInput e) {
      notes.add("the map has no relief: " + e.getMessage());
      return Optional.empty();
    }
  }
}
