package io.wattpath.formats.lit;

import io.wattpath.formats.input.NodeNames;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads cells that list nodes or links, whose own names may hold the marks that part them. */
final class SiteLists {
    private static final int MOST_PARTS = 500;

    /** In the order in which they are tried. */
    private static final List<String> MARKS = List.of(
            " > ", " | ", "<->", "<>", "-->", "->", "=>", "\u2192", "\u2194", ">", "|", ";", ",", " - ", "\u2013", "/",
            "-", " ");

    private final NodeNames nodes;
    private final Set<String> links;

    SiteLists(Scenario network) {
        nodes = new NodeNames(network);
        links = network.links().stream().map(Link::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean isNode(String name) {
        return nodes.find(name).isPresent();
    }

    Optional<String> node(String name, Consumer<String> error) {
        return nodes.find(name, error);
    }

    List<String> nodes(String text, Consumer<String> error) {
        return split(text, nodes::find, name -> nodes.find(name, error));
    }

    List<String> links(String text, Consumer<String> error) {
        return split(
                text,
                name -> Optional.of(name).filter(links::contains),
                name -> error.accept(Text.unknown("link", name, links)));
    }

    private static List<String> split(String text, Function<String, Optional<String>> find, Consumer<String> unknown) {
        for (String mark : MARKS) {
            List<String> names = joined(List.of(text.split(Pattern.quote(mark), MOST_PARTS)), mark, find);
            if (!names.isEmpty()) {
                return names;
            }
        }
        String mark = MARKS.stream()
                .filter(each -> !each.isBlank() && text.contains(each))
                .findFirst()
                .orElse(">");
        unknown.accept(Stream.of(text.split(Pattern.quote(mark), -1))
                .map(String::strip)
                .filter(name -> find.apply(name).isEmpty())
                .findFirst()
                .orElse(text));
        return List.of();
    }

    /** Each name is the longest run of parts that is known. Empty if some part belongs to none. */
    private static List<String> joined(List<String> parts, String mark, Function<String, Optional<String>> find) {
        List<String> names = new ArrayList<>();
        for (int first = 0; first < parts.size(); ) {
            Optional<String> name = Optional.empty();
            int end = Math.min(parts.size(), first + 8) + 1;
            while (name.isEmpty() && --end > first) {
                name = find.apply(String.join(mark, parts.subList(first, end)).strip());
            }
            if (name.isEmpty()) {
                return List.of();
            }
            names.add(name.get());
            first = end;
        }
        return names;
    }
}
