package io.wattpath.formats.table;

import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the sheets of an .xlsx file, so that memory follows the cells and not their XML. */
final class XlsxSheets extends DataFormatter implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final SheetBuilder sheets;
    private final Set<String> hiddenSheets = new HashSet<>();
    private boolean from1904;
    private boolean awaitsCalculation;
    private Sheet.@Nullable Cell number;
    private Sheet.Cell cell = Sheet.Cell.EMPTY;
    private int row;

    private XlsxSheets(Findings findings) {
        sheets = new SheetBuilder(findings);
    }

    static List<Sheet> read(byte[] bytes, Findings findings) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            checkUnpackedSize(zip, findings);
            OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
            XSSFReader reader = new XSSFReader(parts);
            XlsxSheets handler = new XlsxSheets(findings);
            parse(reader.getWorkbookData(), handler.new WorkbookPart());
            StylesTable styles = reader.getStylesTable();
            ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(parts, false);
            for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
                InputStream xml = each.next();
                handler.sheets.startSheet(each.getSheetName(), handler.hiddenSheets.contains(each.getSheetName()));
                parse(xml, handler.new SheetPart(styles, strings));
                for (PackageRelationship notes :
                        each.getSheetPart().getRelationshipsByType(XSSFRelation.SHEET_COMMENTS.getRelation())) {
                    parse(each.getSheetPart().getRelatedPart(notes).getInputStream(), handler.new NotesPart());
                }
            }
            return handler.sheets.sheets(handler.awaitsCalculation);
        } catch (OpenXML4JException | SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    /** Counts the real bytes, since an archive may understate them. */
    private static void checkUnpackedSize(ZipFile zip, Findings findings) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    FileLimits.checkSize(findings.file() + " (unpacked)", total, FileLimits.UNPACKED_BYTES);
                }
            }
        }
    }

    /** POI calls this just before {@link #cell} for a number, which is kept as stored and not as displayed. */
    @Override
    public String formatRawCellContents(double value, int formatIndex, String format) {
        number = Workbooks.number(value, formatIndex, format, from1904);
        return number.text();
    }

    @Override
    public void startRow(int index) {
        row = index;
    }

    @Override
    public void cell(@Nullable String reference, @Nullable String text, @Nullable Comment comment) {
        cell = number != null ? number : Sheet.Cell.of(text == null ? "" : text);
        number = null;
    }

    @Override
    public void endRow(int index) {
        row = index + 1;
    }

    private static void parse(InputStream part, DefaultHandler handler)
            throws IOException, SAXException, ParserConfigurationException {
        XMLReader xml = XMLHelper.newXMLReader();
        xml.setContentHandler(handler);
        xml.parse(new InputSource(part));
    }

    private static boolean isSet(Attributes attributes, String name) {
        return "1".equals(attributes.getValue(name)) || "true".equals(attributes.getValue(name));
    }

    private final class WorkbookPart extends DefaultHandler {
        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) {
            from1904 |= isSet(attributes, "date1904");
            awaitsCalculation |= isSet(attributes, "fullCalcOnLoad");
            String state = attributes.getValue("state");
            if (name.equals("sheet") && state != null && !state.equals("visible")) {
                hiddenSheets.add(attributes.getValue("name"));
            }
        }
    }

    private final class NotesPart extends DefaultHandler {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) {
            if (name.equals("comment")) {
                text.setLength(0);
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String name, String qualified) {
            if (name.equals("comment")) {
                sheets.note(text.toString());
            }
        }
    }

    /** Sees what POI's handler passes over: formulas, merged cells, and what is hidden or struck out. */
    private final class SheetPart extends XSSFSheetXMLHandler {
        private final @Nullable StylesTable styles;
        private final Map<String, Boolean> struckStyles = new HashMap<>();
        private int column;
        private boolean struck;
        private boolean isFormula;
        private boolean isText;
        private boolean hasValue;
        private boolean isSharedText;

        SheetPart(@Nullable StylesTable styles, ReadOnlySharedStringsTable strings) {
            super(styles, strings, XlsxSheets.this, XlsxSheets.this, false);
            this.styles = styles;
        }

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
            super.startElement(uri, name, qualified, attributes);
            switch (name) {
                case "row" -> {
                    column = -1;
                    if (isSet(attributes, "hidden")) {
                        sheets.hideRow(row);
                    }
                }
                case "col" -> {
                    if (isSet(attributes, "hidden")) {
                        sheets.hideColumns(
                                Integer.parseInt(attributes.getValue("min")) - 1,
                                Integer.parseInt(attributes.getValue("max")) - 1);
                    }
                }
                case "c" -> {
                    String reference = attributes.getValue("r");
                    String style = attributes.getValue("s");
                    column = reference == null ? column + 1 : new CellReference(reference).getCol();
                    struck = style != null && struckStyles.computeIfAbsent(style, this::strikesOut);
                    isText = "str".equals(attributes.getValue("t"));
                    isSharedText = "s".equals(attributes.getValue("t"));
                    isFormula = false;
                    hasValue = false;
                    cell = Sheet.Cell.EMPTY;
                }
                case "f" -> {
                    isFormula = true;
                    isSharedText = false;
                }
                case "v" -> hasValue = true;
                case "mergeCell" -> sheets.merge(CellRangeAddress.valueOf(attributes.getValue("ref")));
                default -> {}
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) throws SAXException {
            // POI would take such a cell as empty.
            if (isSharedText && !new String(characters, start, length).matches("\\s*\\d*\\s*")) {
                throw new SAXException("a cell refers to no text");
            }
            super.characters(characters, start, length);
        }

        @Override
        public void endElement(String uri, String name, String qualified) throws SAXException {
            super.endElement(uri, name, qualified);
            if (!name.equals("c")) {
                return;
            }
            isSharedText = false;
            if (isFormula && cell.text().isEmpty() && !(isText && hasValue)) {
                sheets.unsavedFormula(row, column);
                return;
            }
            sheets.put(row, column, cell, struck);
            if (isFormula) {
                sheets.formula(row, column, cell.text());
            }
        }

        private boolean strikesOut(String index) {
            XSSFCellStyle style = styles == null ? null : styles.getStyleAt(Integer.parseInt(index));
            return style != null && style.getFont().getStrikeout();
        }
    }
}
