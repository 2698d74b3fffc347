package io.wattpath.formats;

import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.Element;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GmlTree;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.SndlibText;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.input.XmlTree;
import io.wattpath.formats.input.YamlTree;
import io.wattpath.formats.table.Delimited;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Workbooks;
import java.util.List;
import java.util.regex.Pattern;

/** A file, parsed by what its content shows it to be. Only the parser that is needed gets loaded. */
sealed interface Document {
    /** JSON or YAML. */
    record Tree(Value root) implements Document {}

    /** XML, or SNDlib's native text in the shape of its XML. */
    record Xml(Element root) implements Document {}

    record Gml(Element root) implements Document {}

    /** A text table, or the sheets of a workbook. */
    record Tables(List<Sheet> sheets) implements Document {}

    static Document parse(NamedBytes file, Findings findings) {
        return parse(file, ImportOptions.defaults(), findings);
    }

    static Document parse(NamedBytes file, ImportOptions options, Findings findings) {
        FileLimits.checkSize(file.name(), file.bytes().length, FileLimits.BYTES);
        if (Decoder.startsWith(file.bytes(), 'P', 'K', 3, 4)
                || Decoder.startsWith(file.bytes(), 0xD0, 0xCF, 0x11, 0xE0)) {
            return new Tables(Workbooks.read(file.bytes(), findings));
        }
        String text = Decoder.text(file, FileLimits.BYTES, options.last(Hint.ENCODING), findings);
        String start = text.stripLeading();
        if (start.startsWith("{") || matches(start, "\\A(\\[\\s*+[\\[\\]{\"\\d]|//|/\\*)")) {
            return new Tree(JsonTree.parse(text, findings));
        } else if (matches(start, "\\A<[?!\\w]")) {
            return new Xml(XmlTree.parse(text, findings));
        } else if (matches(start, "(?m)^(\\?SNDlib|\\h*+NODES\\h*+\\()")) {
            return new Xml(SndlibText.parse(text, findings));
        } else if (matches(start, "(?m)(^|\")\\h*+graph\\s*+\\[")) {
            return new Gml(GmlTree.parse(text, findings));
        } else if (matches(
                        start, "(?m)^\\h*+[\"']?(nodes|links|demands|catalogue|elements)[\"']?\\h*+:\\h*+($|[\\[#&])")
                || matches(start, "(?m)^- \\{?(id|from|name): ")) {
            return new Tree(YamlTree.parse(text, findings));
        }
        return new Tables(List.of(Delimited.parse(text, findings)));
    }

    private static boolean matches(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).find();
    }
}
