package io.minpower.job.input.doubt;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.Lengths;
import io.minpower.job.input.text.Advice;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.PlaneExtent;
import io.minpower.job.words.BadInput;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Columns x and y that hold degrees. */
record DegreesAsPlane(BooleanSupplier likeDegrees) implements Rule {
  @Override
  public void raise(NetworkData network, FileReading reading) {
    List<String> names = reading.columns();
    if (network.shape() == NetworkData.Shape.EARTH
        || network.shape().dimensions() < 2
        || names.isEmpty()
        || !network.scale().metres().isEmpty()
        || !likeDegrees.getAsBoolean()
        || reading.options.asksForPoints()
        || !Lengths.unit(names.get(0)).isEmpty()) {
      return;
    }
    String x = names.get(0);
    String y = names.get(1);
    reading.tell(
        Doubt.DEGREES.of(
            BadInput.quote(x)
                + " and "
                + BadInput.quote(y)
                + " look like degrees; "
                + (PlaneExtent.of(network).size(1) <= 90
                    ? Advice.columns("lon", x, "lat", y)
                    : Advice.columns("lat", x, "lon", y))
                + " reads them as degrees, and "
                + (names.size() > 2
                    ? Advice.columns("x", x, "y", y, "z", names.get(2))
                    : Advice.columns("x", x, "y", y))
                + " as a plane's coordinates"));
  }
}
