package io.wattpath.formats.input;

import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds a network's nodes by names that may differ in letter case or spacing. */
public final class NodeNames {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** Colour codes, and control and format characters but for the two joiners that some scripts need. */
    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[\\d;]*+m|[\\p{Cc}\\p{Cf}&&[^\\s\\x{200C}\\x{200D}]]");

    private final Set<String> ids = new LinkedHashSet<>();
    private final Map<String, List<String>> byFolded = new HashMap<>();

    public NodeNames(Scenario network) {
        for (Node node : network.nodes()) {
            ids.add(node.id());
            byFolded.computeIfAbsent(fold(node.id()), key -> new ArrayList<>()).add(node.id());
        }
    }

    /** Without invisible characters, with single plain spaces and none at the ends, and with accents composed. */
    public static String tidy(String text) {
        if (text.chars().allMatch(c -> c > ' ' && c < 127)) {
            return text;
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
        return SPACES.matcher(visible).replaceAll(" ").strip();
    }

    /** What two spellings of one name have in common. */
    public static String fold(String name) {
        return tidy(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** In the network's order. */
    public List<String> ids() {
        return List.copyOf(ids);
    }

    public Optional<String> find(String name) {
        if (ids.contains(name)) {
            return Optional.of(name);
        }
        List<String> alike = byFolded.getOrDefault(fold(name), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** Finds a node, or hands the reason why not to {@code error}. */
    public Optional<String> find(String name, Consumer<String> error) {
        Optional<String> found = find(name);
        if (found.isEmpty()) {
            List<String> alike = byFolded.get(fold(name));
            error.accept(
                    name.isEmpty()
                            ? "is empty"
                            : alike == null
                                    ? Text.unknown("node", name, ids)
                                    : "\"" + name + "\" could be " + String.join(" or ", alike));
        }
        return found;
    }
}
