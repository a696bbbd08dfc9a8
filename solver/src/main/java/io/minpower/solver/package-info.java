/**
 * Min-Power Strong Connectivity as a library: build an {@link io.minpower.solver.Instance} and pass
 * it to {@link io.minpower.solver.Solver}. This package is the whole supported interface; its
 * subpackages are internal.
 */
package io.minpower.solver;
