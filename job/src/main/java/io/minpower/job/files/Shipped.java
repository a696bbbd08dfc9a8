package io.minpower.job.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The texts in the jar. */
public final class Shipped {
  private Shipped() {}

  /** One that stands beside a class. */
  public static String text(Class<?> owner, String name) {
    return Uncheck.get(
        () -> IOUtils.toString(requireNonNull(owner.getResource(name), name), UTF_8));
  }
}
