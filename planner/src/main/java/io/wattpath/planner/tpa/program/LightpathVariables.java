package io.wattpath.planner.tpa.program;

import io.wattpath.planner.convex.Affine;

/**
 * A lightpath in a {@link TpaProgram}. Whatever may not change there is a constant. Logarithms are natural.
 *
 * @param logSnr an SNR that the lightpath is sure to reach
 * @param logDensity of launch power over width, in mW/GHz
 * @param logWidth of sub-carriers times their spacing, in GHz
 * @param center in {@link TpaProgram#UNIT_GHZ}
 * @param snrConstraint its number, or -1 where nothing in the program affects the lightpath
 */
public record LightpathVariables(Affine logSnr, Affine logDensity, Affine logWidth, Affine center, int snrConstraint) {}
