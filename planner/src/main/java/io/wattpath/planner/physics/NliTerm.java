package io.wattpath.planner.physics;

/**
 * The nonlinear interference of all spans of one kind. With power densities g in mW/GHz, signal i gains the
 * noise-to-signal ratio {@code coefficient · (g_i² · ownWeight + Σ g_j² · neighbourWeight)}.
 */
public record NliTerm(double coefficient, NliKernel kernel) {}
