package io.minpower.job.input;

import io.minpower.job.model.NetworkData;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a source turned out to hold. */
public sealed interface Loaded {
  /**
   * The hash that an instance has in the rows of earlier formats, where that is another.
   *
   * @param sameNodes whether their assignments name the nodes as today's do
   */
  record Former(Supplier<String> hash, boolean sameNodes) {}

  default @Nullable String contentHash() {
    return null;
  }

  default @Nullable Former former() {
    return null;
  }

  /** Those that a stored row of this content may have. */
  default Stream<String> hashes() {
    return Stream.concat(
        Stream.ofNullable(contentHash()), Stream.ofNullable(former()).map(own -> own.hash.get()));
  }

  /** An instance. */
  record Valid(NetworkData network, @Override String contentHash, @Override @Nullable Former former)
      implements Loaded {
    public Valid(NetworkData network, String contentHash) {
      this(network, contentHash, null);
    }
  }

  /** No instance, for the given reason, with what the attempt has shown. */
  record Invalid(String error, Evidence evidence, @Override @Nullable Former former)
      implements Loaded {
    public Invalid(String error, Evidence evidence) {
      this(error, evidence, null);
    }

    /** It could not be read to its end. */
    public static Invalid unread(String error) {
      return new Invalid(error, new Evidence.Unread());
    }

    @Override
    public @Nullable String contentHash() {
      return evidence instanceof Evidence.Refused refused ? refused.contentHash() : null;
    }
  }

  /** A file in a folder that was never meant as an instance. */
  record Foreign(FileSource file, String reason) implements Loaded {}

  /** A file of a corpus table, whose instances become sources of their own. */
  record Table() implements Loaded {}

  /** An instance that waits for the driver to read the radios' files which its nodes name. */
  record Postponed() implements Loaded {}

  /** Nothing any more: the instance has left its corpus table. */
  record Gone() implements Loaded {}
}
