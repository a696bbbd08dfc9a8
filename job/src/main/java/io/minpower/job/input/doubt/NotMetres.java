package io.minpower.job.input.doubt;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.Lengths;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;

/** Lengths in another unit, which a radio would take for metres. */
final class NotMetres implements Doubt {
  @Override
  public void raise(NetworkData network, Reading reading) {
    String column = reading.columns().stream().findFirst().orElse("");
    if (reading.options.links().radio()
        && network.shape() != NetworkData.Shape.EARTH
        && !Lengths.unit(column).matches("m?")) {
      reading.warn(
          BadInput.quote(column)
              + " seems to be in "
              + Lengths.unit(column)
              + ", but a radio takes lengths for metres; convert them");
    }
  }
}
