package io.minpower.job.input.doubt;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.Lengths;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Values;
import java.util.Optional;

/** A column of costs or distances whose name says that it is something else. */
final class WeightName implements Doubt {
  @Override
  public void raise(NetworkData network, Reading reading) {
    Weights stated = reading.options.links().statedWeights();
    if (network.shape() != NetworkData.Shape.GRAPH
        || reading.columns().isEmpty()
        || stated == Weights.COST) {
      return;
    }
    String column = reading.columns().get(0);
    Optional<Weights> decibels = ColumnRole.decibelsOf(column);
    if (decibels.isPresent()) {
      reading.warn(
          BadInput.quote(column)
              + " seems to be in decibels, which cannot be summed; plan with a radio, as in --weights "
              + Values.label(decibels.get())
              + reading
                  .options
                  .links()
                  .lackingFor(decibels.get(), false, network.scale().weights().getMax()));
    } else if (ColumnRole.isQuality(column)) {
      reading.warn(
          BadInput.quote(column)
              + " was read as a cost, but seems to be higher for a better link, so the plan would keep the worst; use a column of costs, losses or received strengths");
    } else if (stated == null && Lengths.isDistance(column)) {
      reading.warn(
          BadInput.quote(column)
              + " looks like distances, but was read as costs; --weights distance raises them to the power kappa, and --weights cost keeps them");
    }
  }
}
