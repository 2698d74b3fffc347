package io.wattpath.planner.convex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;

/** A program as text for {@code ipopt-driver.c}. It lies in the solver's package so that it can see the terms. */
@NullMarked
public final class ProgramFile {
    private final ExponentialProgram program;
    private final List<String> terms = new ArrayList<>();

    public ProgramFile(ExponentialProgram program) {
        this.program = program;
        program.linear.forEach(term -> add(term.function(), true, term.affine(), Affine.constant(1), 0));
        program.exponential.forEach(term -> add(term.function(), false, term.affine(), Affine.constant(1), 0));
    }

    /** Adds {@code exp(exponent) · base^power} to a function, for a power of 1 or -1. */
    public void add(int function, Affine exponent, Affine base, int power) {
        add(function, false, exponent, base, power);
    }

    private void add(int function, boolean linear, Affine first, Affine second, int power) {
        Map<Integer, double[]> factors = new TreeMap<>();
        List<Affine> both = List.of(first, second);
        for (int side = 0; side < both.size(); side++) {
            Affine affine = both.get(side);
            for (int k = 0; k < affine.variables.length; k++) {
                factors.computeIfAbsent(affine.variables[k], variable -> new double[2])[side] += affine.factors[k];
            }
        }
        List<Object> words = new ArrayList<>(
                List.of(function, linear ? 1 : 0, power, first.constant, second.constant, factors.size()));
        factors.forEach((variable, pair) -> words.addAll(List.of(variable, pair[0], pair[1])));
        terms.add(words.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    public void write(Path path) throws IOException {
        double[] start = program.start();
        List<String> lines = new ArrayList<>();
        lines.add(start.length + " " + program.constraintCount() + " " + terms.size());
        Arrays.stream(start).mapToObj(String::valueOf).forEach(lines::add);
        lines.addAll(terms);
        Files.write(path, lines);
    }
}
