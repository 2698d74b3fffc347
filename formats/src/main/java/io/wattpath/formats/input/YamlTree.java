package io.wattpath.formats.input;

import io.wattpath.planner.network.Limits;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Parses YAML into {@link Value}s. Scalars stay text, so a node named NO is not false, and no tag makes an object. */
public final class YamlTree {
    private final Findings findings;
    private int values;

    private YamlTree(Findings findings) {
        this.findings = findings;
    }

    public static Value parse(String text, Findings findings) {
        FileLimits.checkSize(findings.file(), text.length(), FileLimits.YAML_BYTES);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(FileLimits.YAML_BYTES);
        options.setNestingDepthLimit(FileLimits.DEPTH);
        options.setMaxAliasesForCollections(Limits.DEMANDS);
        Value root = Value.root(findings, 1);
        try {
            Node document = new Yaml(options).compose(new StringReader(text));
            if (document != null) {
                new YamlTree(findings).fill(root, document, 1);
            }
            return root;
        } catch (MarkedYAMLException e) {
            throw findings.fatal(
                    e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1,
                    "broken YAML: " + e.getProblem());
        } catch (YAMLException e) {
            throw findings.fatal(0, "broken YAML: " + e.getMessage());
        }
    }

    /** Aliases are expanded here, under the limits on depth and size. */
    private void fill(Value value, Node node, int depth) {
        FileLimits.checkTree(findings, line(node), depth, ++values, FileLimits.VALUES);
        if (node instanceof MappingNode mapping) {
            value.becomeObject();
            addFields(value, mapping, false, depth);
        } else if (node instanceof SequenceNode sequence) {
            value.becomeList();
            sequence.getValue().forEach(item -> fill(value.addItem(line(item)), item, depth + 1));
        } else if (node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)) {
            value.becomeScalar(scalar.getValue());
        }
    }

    /** Adds a mapping's own fields, then those that it merges in with {@code <<} and does not set itself. */
    private void addFields(Value object, MappingNode mapping, boolean merged, int depth) {
        List<Node> bases = new ArrayList<>();
        for (NodeTuple field : mapping.getValue()) {
            FileLimits.checkTree(findings, line(mapping), depth, ++values, FileLimits.VALUES);
            if (!(field.getKeyNode() instanceof ScalarNode key)) {
                throw findings.fatal(line(field.getKeyNode()), "broken YAML: a key must be text");
            }
            if (key.getTag().equals(Tag.MERGE)) {
                bases.addAll(
                        field.getValueNode() instanceof SequenceNode list
                                ? list.getValue()
                                : List.of(field.getValueNode()));
            } else if (!merged || !object.fields().containsKey(key.getValue())) {
                fill(object.addField(key.getValue(), line(key)), field.getValueNode(), depth + 1);
            }
        }
        for (Node base : bases) {
            if (!(base instanceof MappingNode fields)) {
                throw findings.fatal(line(base), "broken YAML: << must merge a mapping");
            }
            addFields(object, fields, true, depth + 1);
        }
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
