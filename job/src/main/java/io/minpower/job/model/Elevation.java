package io.minpower.job.model;

import io.minpower.job.files.Storage;
import io.minpower.job.memory.Budget;
import io.minpower.job.words.BadInput;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** The heights that one path of {@code --terrain} holds. It can be sent to an executor. */
public interface Elevation extends Serializable {
  String hash();

  List<String> files();

  /** Why its heights may not be metres. */
  Optional<String> doubt();

  /** Reads nothing yet. Throws {@link BadInput} if the nodes' positions do not go with it. */
  Ground under(NetworkData network, Storage storage, Budget budget);
}
