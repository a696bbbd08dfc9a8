package io.minpower.job.model;

import org.jspecify.annotations.Nullable;

/**
 * Where an instance is from.
 *
 * @param input the file, or the folder of a table's parts; null for a generated instance
 * @param together whether only {@code --parts together} made that folder's files one table
 */
public record Origin(String instance, String family, @Nullable String input, boolean together) {}
