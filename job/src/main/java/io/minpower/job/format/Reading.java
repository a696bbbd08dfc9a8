package io.minpower.job.format;

import java.util.ArrayList;
import java.util.List;

/** One file being read: the options, and the warnings that arise. */
final class Reading {
  final ReadOptions options;
  final List<String> warnings = new ArrayList<>();

  Reading(ReadOptions options) {
    this.options = options;
  }

  void warn(String warning) {
    warnings.add(warning);
  }
}
