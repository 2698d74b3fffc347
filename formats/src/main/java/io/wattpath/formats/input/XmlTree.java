package io.wattpath.formats.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML into {@link Element}s. A document type is skipped, so no entity is defined and nothing is fetched. */
public final class XmlTree {
    private final XMLStreamReader reader;
    private final Findings findings;
    private final int linesSkipped;
    private int values;

    private XmlTree(XMLStreamReader reader, Findings findings, int linesSkipped) {
        this.reader = reader;
        this.findings = findings;
        this.linesSkipped = linesSkipped;
    }

    public static Element parse(String text, Findings findings) {
        if (text.contains("<!ENTITY")) {
            throw findings.fatal(0, "declares XML entities, which are never loaded; remove the DOCTYPE");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        int start = text.indexOf('<');
        int linesSkipped = (int) text.substring(0, start + 1).lines().count() - 1;
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.substring(start)));
            return new XmlTree(reader, findings, linesSkipped).document();
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()) + linesSkipped;
            throw findings.fatal(
                    line, "broken XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        } catch (MissingResourceException e) {
            // The JDK's parser has no message for a stray character in a document type.
            throw findings.fatal(0, "broken XML: its DOCTYPE cannot be read");
        }
    }

    private Element document() throws XMLStreamException {
        Element root = null;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                root = element(1);
            }
        }
        return Objects.requireNonNull(root);
    }

    private Element element(int depth) throws XMLStreamException {
        String name = reader.getLocalName();
        int line = line();
        values += 1 + reader.getAttributeCount();
        FileLimits.checkTree(findings, line, depth, values, FileLimits.VALUES);
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(
                    reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
        List<Element> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(depth + 1));
            } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        return new Element(
                name,
                line,
                attributes.isEmpty() ? Map.of() : attributes,
                List.copyOf(children),
                text.toString().strip());
    }

    private int line() {
        return reader.getLocation().getLineNumber() + linesSkipped;
    }
}
