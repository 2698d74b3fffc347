package io.wattpath.formats.topology;

import io.wattpath.formats.input.Element;
import io.wattpath.formats.input.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lets one reader take YANG data as XML or as JSON, with or without its modules' prefixes and its wrappers. */
public final class YangTree {
    private YangTree() {}

    /** JSON in the shape of its XML: an element for each item of a list, and names with no prefix. */
    public static Element of(Value root) {
        return element("", root);
    }

    /** The elements of a name at any depth, but none inside another. */
    static Stream<Element> find(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        collect(parent, name, found);
        return found.stream();
    }

    /** The text of the first element of a name at any depth; empty if there is none. */
    static String text(Element parent, String name) {
        return find(parent, name).map(Element::text).findFirst().orElse("");
    }

    /** A name or an identity without its module. */
    static String plain(String name) {
        return name.substring(name.lastIndexOf(':') + 1);
    }

    /** The elements, at any depth, that hold nodes with this key. */
    static List<Element> topologies(Element root, String nodeKey) {
        if (!root.all("node", nodeKey).isEmpty()) {
            return List.of(root);
        }
        return root.children().stream()
                .flatMap(child -> topologies(child, nodeKey).stream())
                .toList();
    }

    private static void collect(Element parent, String name, List<Element> found) {
        for (Element child : parent.children()) {
            if (child.name().equals(name)) {
                found.add(child);
            } else {
                collect(child, name, found);
            }
        }
    }

    private static Element element(String name, Value value) {
        if (!value.isObject() && !value.isList()) {
            return Element.leaf(name, value.line(), value.text(""));
        }
        List<Element> children = new ArrayList<>();
        if (value.isList()) {
            value.items().forEach(item -> children.add(element(name, item)));
        } else {
            value.fields()
                    .forEach((key, field) -> (field.isList() ? field.items() : List.of(field))
                            .forEach(item -> children.add(element(plain(key), item))));
        }
        return new Element(name, value.line(), Map.of(), children, "");
    }
}
