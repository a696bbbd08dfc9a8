package io.minpower.job.input.doubt;

import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.Lengths;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Values;
import java.util.Optional;

/** A column of costs or distances whose name says that it is something else. */
final class WeightName implements Rule {
  @Override
  public void raise(NetworkData network, FileReading reading) {
    Weights stated = reading.options.links().statedWeights();
    if (network.shape() != NetworkData.Shape.GRAPH
        || reading.columns().isEmpty()
        || stated == Weights.COST) {
      return;
    }
    String column = reading.columns().get(0);
    Optional<Weights> decibels = ColumnRole.decibelsOf(column);
    String text;
    if (decibels.isPresent()) {
      text =
          " seems to be in decibels, which cannot be summed; plan with a radio, as in --weights "
              + Values.label(decibels.get())
              + reading
                  .options
                  .links()
                  .lackingFor(decibels.get(), false, network.scale().weights().getMax());
    } else if (ColumnRole.isQuality(column)) {
      text =
          " seems to be higher for a better link, so as a cost it would keep the worst; use a column of costs, losses or received strengths";
    } else if (stated == null && Lengths.isDistance(column)) {
      text =
          " looks like distances; --weights distance raises them to the power kappa, and --weights cost takes them as costs";
    } else {
      return;
    }
    reading.tell(
        reading.options.names(ColumnRole.WEIGHT)
            ? Remark.note(
                "took " + BadInput.quote(column) + " as the cost, as asked, though it" + text)
            : Doubt.WEIGHTS.of(BadInput.quote(column) + text));
  }
}
