package io.minpower.job.input.doubt;

import io.minpower.job.input.network.Weights;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.Words;
import java.util.DoubleSummaryStatistics;

/** Losses so small that they are something else. */
final class LowLosses implements Rule {
  @Override
  public void raise(NetworkData network, FileReading reading) {
    DoubleSummaryStatistics losses = network.scale().weights();
    if (network.shape() == NetworkData.Shape.MEASURED && losses.getMin() < Weights.LEAST_LOSS) {
      reading.tell(
          Doubt.LOSSES.of(
              "the losses are "
                  + Words.number(losses.getMin())
                  + " to "
                  + Words.number(losses.getMax())
                  + ", but no path loses less than "
                  + Words.number(Weights.LEAST_LOSS)
                  + " dB; such values look like lost packets, antenna gains or placeholders"));
    }
  }
}
