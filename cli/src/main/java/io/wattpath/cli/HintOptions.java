package io.wattpath.cli;

import io.wattpath.formats.Hint;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle a file which can be read in two ways. */
final class HintOptions {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to read, where several could be. May be repeated.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description = "Which column is which, as in rate='traffic 2030' or km=#4. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--ignore-column",
            paramLabel = "HEADER",
            description = "A column or attribute to leave out. May be repeated.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "HEADER=VALUE",
            description = "Read only such rows, as in year=2030. May be repeated.")
    private List<String> filters = new ArrayList<>();

    @Option(
            names = "--fill-down",
            paramLabel = "HEADER",
            description = "A column whose empty cells repeat the one above.")
    private List<String> filledDown = new ArrayList<>();

    @Option(
            names = "--rate-unit",
            paramLabel = "UNIT",
            description = "Of rates whose cells name none, such as Mb/s or bit/s.")
    private @Nullable String rateUnit;

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            description = "Of lengths whose cells name none: km, m, mi or ft.")
    private @Nullable String lengthUnit;

    @Option(
            names = "--link-direction",
            paramLabel = "WAY",
            description =
                    "both-ways if each row is a link, one-way if it is one fibre, paired if mirrored rows are one link.")
    private @Nullable String linkDirection;

    @Option(
            names = "--traffic-direction",
            paramLabel = "WAY",
            description = "both-ways or one-way: whether each rate also flows back.")
    private @Nullable String trafficDirection;

    @Option(
            names = "--matrix-sources",
            paramLabel = "SIDE",
            description = "rows or columns: where a traffic matrix has its sources.")
    private @Nullable String matrixSources;

    @Option(
            names = "--hidden-rows",
            paramLabel = "WHAT",
            description = "read or skip a sheet's hidden and struck-out rows.")
    private @Nullable String hiddenRows;

    @Option(
            names = "--coordinates",
            paramLabel = "KIND",
            description = "degrees or drawing: what a graph's x and y are.")
    private @Nullable String coordinates;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Of text that is not UTF-8, such as windows-1250.")
    private @Nullable String encoding;

    Map<Hint, List<String>> hints() {
        Map<Hint, List<String>> hints = new EnumMap<>(Hint.class);
        for (Hint hint : Hint.values()) {
            List<String> values = switch (hint) {
                case SHEET -> sheets;
                case COLUMN -> columns;
                case IGNORE_COLUMN -> ignored;
                case WHERE -> filters;
                case FILL_DOWN -> filledDown;
                case RATE_UNIT -> given(rateUnit);
                case LENGTH_UNIT -> given(lengthUnit);
                case LINK_DIRECTION -> given(linkDirection);
                case TRAFFIC_DIRECTION -> given(trafficDirection);
                case MATRIX_SOURCES -> given(matrixSources);
                case HIDDEN_ROWS -> given(hiddenRows);
                case COORDINATES -> given(coordinates);
                case ENCODING -> given(encoding);
            };
            if (!values.isEmpty()) {
                hints.put(hint, values);
            }
        }
        return hints;
    }

    private static List<String> given(@Nullable String value) {
        return value == null ? List.of() : List.of(value);
    }
}
