package io.minpower.job.spark;

import io.minpower.job.input.Source;
import io.minpower.job.pipeline.ReadPlan;
import io.minpower.job.schedule.SourceBatch;
import io.minpower.job.sweep.SideFiles;
import java.util.List;

/**
 * What the user asked of the job.
 *
 * @param generated instances to make on the executors
 * @param assignments whether to fill the assignments table
 */
public record JobRequest(
    List<String> inputs,
    List<SourceBatch<Source>> generated,
    ReadPlan readings,
    SideFiles files,
    String output,
    boolean assignments) {}
