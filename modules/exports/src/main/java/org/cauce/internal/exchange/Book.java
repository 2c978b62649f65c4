package org.cauce.internal.exchange;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cauce.platform.report.Table;
import org.cauce.platform.text.Presentation;

/** A workbook being written. Rows are streamed, so that long tables need little memory. */
final class Book implements Closeable {
    private static final int LONGEST_NAME = 31;
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    /** POI logs stack traces while it cleans up after a failure that is already being reported. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        POI_LOG.setLevel(Level.OFF);
    }

    private final SXSSFWorkbook workbook = new SXSSFWorkbook(new XSSFWorkbook(), 200, false, true);
    private final Styles styles = new Styles(workbook.getXSSFWorkbook());
    private final Map<Table.Column, String> ranges = new HashMap<>();
    private final Presentation reader;
    private final String footer;

    Book(Dossier dossier) {
        this.reader = dossier.reader();
        this.footer = dossier.project().name();
        workbook.getXSSFWorkbook()
                .getProperties()
                .getCoreProperties()
                .setCreator(dossier.project().root().attribute("author").orElse("Cauce"));
    }

    Presentation reader() {
        return reader;
    }

    Styles styles() {
        return styles;
    }

    /** A new sheet. Its name is made legal and unique, and its columns have the given widths in characters. */
    SheetWriter page(String wantedName, int... widths) {
        String legal = CODE.matcher(wantedName)
                .replaceAll(" ")
                .replaceAll("[\\\\/?*\\[\\]:\\p{Cntrl}']", " ")
                .replaceAll("\\s+", " ")
                .strip();
        String name = clip(legal, LONGEST_NAME);
        for (int copy = 2; name.isEmpty() || workbook.getSheet(name) != null; copy++) {
            name = clip(legal, LONGEST_NAME - 6) + " (" + copy + ")";
        }
        SXSSFSheet sheet = workbook.createSheet(name);
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, widths[column] * 256);
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(Arrays.stream(widths).sum() > 135);
        sheet.getFooter()
                .setLeft(escaped(footer, 100).replaceAll("\\p{Cntrl}", " ").replace("&", "&&"));
        sheet.getFooter().setRight("&A · &P / &N");
        return new SheetWriter(this, sheet, widths);
    }

    /** The sheet that holds a page's charts. */
    XSSFSheet drawable(SheetWriter page) {
        return workbook.getXSSFWorkbook().getSheet(page.name());
    }

    /** Notes where a column's numbers were written, for the charts that show them. */
    void placed(Table.Column column, String range) {
        ranges.putIfAbsent(column, range);
    }

    Optional<String> rangeOf(Table.Column column) {
        return Optional.ofNullable(ranges.get(column));
    }

    void write(OutputStream out) throws IOException {
        workbook.write(out);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** Clipped, and safe from being read as a character's code: in a workbook, _x0041_ is the letter A (ECMA-376, ST_Xstring). */
    static String escaped(String text, int length) {
        long codes = CODE.matcher(clip(text, length)).results().count();
        return CODE.matcher(clip(text, length - 6 * (int) Math.min(codes, length / 12)))
                .replaceAll("_x005F_");
    }

    static String clip(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1)
                        .stripTrailing()
                + "…";
    }
}
