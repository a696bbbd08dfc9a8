package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.model.Symmetrize;
import io.minpower.job.words.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run was of: an instance, as it was read.
 *
 * @param contentHash null if the content could not be read to its end
 * @param network null if it was no valid instance
 */
public record Subject(Origin origin, @Nullable String contentHash, @Nullable Network network) {
  /**
   * A valid instance.
   *
   * @param reading the format, and all else that decided what the content stands for
   * @param weights for a graph, whether they are costs, distances or losses
   * @param symmetrize how directed costs were settled, if any had to be; none where they were kept
   * @param nodesHash of what a list of nodes says of this instance
   */
  public record Network(
      long nodes,
      String reading,
      @Nullable String weights,
      @Nullable String symmetrize,
      @Nullable String warnings,
      @Nullable String nodesHash) {
    public static Network of(NetworkData data) {
      return of(data, List.of(), false, null);
    }

    public static Network of(
        NetworkData data, List<String> notes, boolean directed, @Nullable String nodesHash) {
      Symmetrize rule = directed ? Symmetrize.NONE : data.edges().symmetrized();
      return new Network(
          data.instance().size(),
          data.reading(),
          data.shape().isPoints()
              ? null
              : data.shape() == NetworkData.Shape.MEASURED
                  ? "loss"
                  : data.instance().usesKappa() ? "distance" : "cost",
          rule == null ? null : Values.label(rule),
          notes.isEmpty() ? null : String.join("; ", notes),
          nodesHash);
    }
  }

  /** With one more warning; it must be a valid instance. */
  public Subject warned(String warning) {
    Network own = requireNonNull(network);
    return new Subject(
        origin,
        contentHash,
        new Network(
            own.nodes,
            own.reading,
            own.weights,
            own.symmetrize,
            own.warnings == null ? warning : own.warnings + "; " + warning,
            own.nodesHash));
  }

  public @Nullable Long nodes() {
    return network == null ? null : network.nodes();
  }

  public @Nullable String reading() {
    return network == null ? null : network.reading();
  }

  public @Nullable String weights() {
    return network == null ? null : network.weights();
  }

  public @Nullable String symmetrize() {
    return network == null ? null : network.symmetrize();
  }

  public @Nullable String nodesHash() {
    return network == null ? null : network.nodesHash();
  }

  public @Nullable String warnings() {
    return network == null ? null : network.warnings();
  }
}
