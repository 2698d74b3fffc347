package io.wattpath.formats.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Parses SNDlib's native text into the elements that its XML would have. */
public final class SndlibText {
    private static final Pattern SECTION = Pattern.compile("([A-Z_]+)\\s*\\(\\s*(\\))?");
    private static final String NAME = "([^\\s()]++)";
    private static final String PAIR = "\\s*+\\(\\s*+" + NAME + "\\s++" + NAME + "\\s*+\\)";
    private static final Pattern NODE = Pattern.compile(NAME + "(?:" + PAIR + "|\\s*+\\(\\s*+\\))?");
    private static final Pattern LINK = Pattern.compile(NAME + PAIR + ".*");
    private static final Pattern DEMAND = Pattern.compile(NAME + PAIR + "\\s*+\\S++\\s++(\\S++).*");

    private final Findings findings;
    private final Map<String, List<Element>> sections = new HashMap<>();

    private SndlibText(Findings findings) {
        this.findings = findings;
    }

    public static Element parse(String text, Findings findings) {
        SndlibText parser = new SndlibText(findings);
        parser.readSections(text);
        Element structure = block("networkStructure", List.of(parser.section("NODES"), parser.section("LINKS")));
        return block("network", List.of(parser.section("META"), structure, parser.section("DEMANDS")));
    }

    private void readSections(String text) {
        String section = null;
        long depth = 0;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().replaceFirst("(^|\\s)#.*", "").strip();
            FileLimits.checkTree(findings, ++number, 1, number, FileLimits.VALUES);
            if (line.isEmpty() || line.startsWith("?")) {
                continue;
            }
            if (section == null) {
                Matcher start = SECTION.matcher(line);
                if (!start.matches()) {
                    throw findings.fatal(number, "expected a section such as \"NODES (\", got \"" + line + "\"");
                }
                section = start.group(2) == null ? start.group(1) : null;
            } else if (line.equals(")") && depth <= 0) {
                section = null;
            } else if (List.of("NODES", "LINKS", "DEMANDS", "META").contains(section)) {
                entry(section, number, line);
            } else {
                depth += line.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
                findings.unused(section);
            }
        }
        if (section != null) {
            throw findings.fatal(number, "the section " + section + " is never closed");
        }
    }

    private void entry(String section, int line, String text) {
        List<Element> entries = sections.computeIfAbsent(section, key -> new ArrayList<>());
        if (section.equals("META")) {
            int equals = text.indexOf('=');
            entries.add(Element.leaf(
                    text.substring(0, Math.max(0, equals)).strip(),
                    line,
                    text.substring(equals + 1).strip()));
            return;
        }
        Matcher parts = (section.equals("NODES") ? NODE : section.equals("LINKS") ? LINK : DEMAND).matcher(text);
        if (!parts.matches()) {
            String shape = switch (section) {
                case "NODES" -> "name ( longitude latitude )";
                case "LINKS" -> "id ( source target ) ...";
                default -> "id ( source target ) routing-unit value ...";
            };
            findings.error(line, "", "expected \"" + shape + "\", got \"" + text + "\"");
            return;
        }
        List<Element> children = switch (section) {
            case "NODES" ->
                parts.group(2) == null ? List.of() : List.of(block("coordinates", leaves(line, parts, "x", "y")));
            case "LINKS" -> leaves(line, parts, "source", "target");
            default -> leaves(line, parts, "source", "target", "demandValue");
        };
        String name = section.substring(0, section.length() - 1).toLowerCase(Locale.ROOT);
        entries.add(new Element(name, line, Map.of("id", parts.group(1)), children, ""));
    }

    private static List<Element> leaves(int line, Matcher parts, String... names) {
        return IntStream.range(0, names.length)
                .mapToObj(i -> Element.leaf(names[i], line, parts.group(i + 2)))
                .toList();
    }

    private Element section(String name) {
        return block(name.toLowerCase(Locale.ROOT), sections.getOrDefault(name, List.of()));
    }

    private static Element block(String name, List<Element> children) {
        return new Element(name, 0, Map.of(), children, "");
    }
}
