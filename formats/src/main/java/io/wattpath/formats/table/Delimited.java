package io.wattpath.formats.table;

import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a text table, whose cells may be parted by tabs, semicolons, bars, commas or spaces. */
public final class Delimited {
    private static final int SAMPLE_LINES = 200;

    /** In the order of trust: a comma may also be a decimal mark, or part of a name. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;|,])\"?[ \t]*+(?=[\r\n])");

    private Delimited() {}

    public static Sheet parse(String text, Findings findings) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String body = isDeclared ? text.substring(declared.end()) : text;
        char delimiter = isDeclared ? declared.group(1).charAt(0) : delimiter(body);
        checkSize(body, delimiter, findings);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .setTrailingData(true)
                .get();
        List<Sheet.Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                List<Sheet.Cell> cells = record.stream()
                        .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                        .map(Sheet.Cell::of)
                        .toList();
                Sheet.Row.of(line, cells).ifPresent(rows::add);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw findings.fatal(line, "a quote is never closed");
        }
        List<String> comments = rows.stream()
                .filter(row -> isComment(row, delimiter))
                .limit(SAMPLE_LINES)
                .map(row -> String.join(" ", row.filled()))
                .toList();
        return new Sheet("", withoutComments(rows, delimiter), delimiter == ';', false, Set.of(), comments, List.of());
    }

    /** Keeps a header that is written as a comment, as NumPy writes it. */
    private static List<Sheet.Row> withoutComments(List<Sheet.Row> rows, char delimiter) {
        List<Sheet.Row> kept = rows.stream()
                .filter(row -> !isComment(row, delimiter))
                .collect(Collectors.toCollection(ArrayList::new));
        int first = kept.isEmpty() ? 0 : rows.indexOf(kept.get(0));
        if (first > 0) {
            Sheet.Row last = rows.get(first - 1);
            Sheet.Row header =
                    new Sheet.Row(last.line(), last.cells().subList(last.text(0).equals("#") ? 1 : 0, last.size()));
            if (header.size() == kept.get(0).size()
                    && Table.header(new Sheet("", List.of(header), false), List.of(Column.FROM, Column.TO))
                            .isPresent()) {
                kept.add(0, header);
            }
        }
        return kept;
    }

    /** A lone {@code #} heads a column of row numbers, and a name may begin with one, so neither is a comment. */
    private static boolean isComment(Sheet.Row row, char delimiter) {
        return row.text(0).startsWith("```")
                || row.text(0).startsWith("# ")
                || (row.text(0).startsWith("#") && (row.size() == 1 || delimiter == ' '));
    }

    /** The delimiter that most lines hold; a space only if hardly any holds another. */
    private static char delimiter(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.matches("#( .*|\\p{L}+ \\p{L}+ .*)"))
                .limit(SAMPLE_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("x").strip())
                .toList();
        char best = ' ';
        long bestLines = lines.size() / 10;
        for (char delimiter : DELIMITERS) {
            long holding =
                    lines.stream().filter(line -> line.indexOf(delimiter) >= 0).count();
            // A title may hold a comma, so a less trusted delimiter must win clearly, unless the other is only in
            // some cells of a table that this one parts evenly.
            boolean even = holding == lines.size()
                    && holding > bestLines
                    && count(lines.get(0), delimiter) > 1
                    && lines.stream()
                                    .mapToLong(line -> count(line, delimiter))
                                    .distinct()
                                    .count()
                            == 1;
            if (even || holding > (best == ' ' ? bestLines : 1.4 * bestLines)) {
                best = delimiter;
                bestLines = holding;
            }
        }
        return best;
    }

    private static void checkSize(String text, char delimiter, Findings findings) {
        long lines = Math.max(count(text, '\n'), count(text, '\r'));
        if (lines > FileLimits.LINES) {
            throw findings.fatal(0, "has more than the limit of " + FileLimits.LINES + " lines");
        }
        FileLimits.checkTree(findings, 0, 1, (int) (lines + count(text, delimiter)), FileLimits.VALUES);
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }
}
