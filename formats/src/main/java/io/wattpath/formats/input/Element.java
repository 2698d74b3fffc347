package io.wattpath.formats.input;

import java.util.List;
import java.util.Map;

/** An element of XML, or a block of GML or of SNDlib's text, with its line. Names have no namespace. */
public record Element(String name, int line, Map<String, String> attributes, List<Element> children, String text) {
    public static Element leaf(String name, int line, String text) {
        return new Element(name, line, Map.of(), List.of(), text);
    }

    /** Empty if absent. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The elements at the end of a path of names. */
    public List<Element> all(String... path) {
        List<Element> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(parent -> parent.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    /** The text of the first element at the end of a path; empty if there is none. */
    public String textAt(String... path) {
        return all(path).stream().findFirst().map(Element::text).orElse("");
    }
}
