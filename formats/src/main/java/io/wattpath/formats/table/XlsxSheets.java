package io.wattpath.formats.table;

import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.Styles;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Streams the sheets of an .xlsx file, so that memory follows the cells and not their XML. */
final class XlsxSheets extends DataFormatter implements XSSFSheetXMLHandler.SheetContentsHandler {
    private static final Pattern FROM_1904 = Pattern.compile("date1904=\"(1|true)\"");

    private final Findings findings;
    private final boolean from1904;
    private final List<Sheet.Row> rows = new ArrayList<>();
    private final List<Sheet.Cell> cells = new ArrayList<>();
    private Sheet.@Nullable Cell number;
    private int column;
    private int values;

    private XlsxSheets(Findings findings, boolean from1904) {
        this.findings = findings;
        this.from1904 = from1904;
    }

    static List<Sheet> read(byte[] bytes, Findings findings) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            checkUnpackedSize(zip, findings);
            OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
            XSSFReader reader = new XSSFReader(parts);
            String workbook = new String(reader.getWorkbookData().readAllBytes(), StandardCharsets.UTF_8);
            XlsxSheets handler =
                    new XlsxSheets(findings, FROM_1904.matcher(workbook).find());
            Styles styles = reader.getStylesTable();
            ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(parts, false);
            List<Sheet> sheets = new ArrayList<>();
            for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
                XMLReader xml = XMLHelper.newXMLReader();
                xml.setContentHandler(new XSSFSheetXMLHandler(styles, strings, handler, handler, false));
                xml.parse(new InputSource(each.next()));
                sheets.add(new Sheet(each.getSheetName().strip(), List.copyOf(handler.rows), false));
                handler.rows.clear();
            }
            return sheets;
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
        cells.clear();
        column = -1;
    }

    @Override
    public void cell(@Nullable String reference, @Nullable String text, @Nullable Comment comment) {
        column = reference == null ? column + 1 : new CellReference(reference).getCol();
        Workbooks.put(cells, column, number != null ? number : Sheet.Cell.of(text == null ? "" : text));
        number = null;
    }

    @Override
    public void endRow(int index) {
        values += cells.size();
        FileLimits.checkTree(findings, 0, 1, values, FileLimits.VALUES);
        Sheet.Row.of(index + 1, cells).ifPresent(rows::add);
    }
}
