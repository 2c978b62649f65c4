package org.cauce.internal.exchange;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The workbook's few looks. Excel limits the number of styles, so each is made once. */
final class Styles {
    private static final int MOST_DECIMALS = 9;
    /** What a cell is for. */
    enum Look {
        TITLE,
        SUBTITLE,
        HEADING,
        HEADER,
        HEADER_RIGHT,
        TEXT,
        WORD_RIGHT,
        NUMBER,
        /** A number that the user may type over. */
        ENTRY,
        /** Words that the user is to write. */
        LINE,
        /** A number that its table's footnote is about. Its star is part of its format, so it stays a number. */
        MARKED,
        PARAGRAPH,
        WARNING,
        ERROR,
        LINK
    }

    private static final int INK = 0x1F2933;
    private static final int ACCENT = 0x14508C;

    private final XSSFWorkbook workbook;
    private final Map<String, CellStyle> made = new HashMap<>();

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    CellStyle of(Look look) {
        return made.computeIfAbsent(look.name(), unmade -> create(look));
    }

    CellStyle number(int decimals, Look look) {
        // So many decimals would overflow the column.
        return formatted(decimals > MOST_DECIMALS ? "0.00E+00" : "0" + fraction(decimals), look);
    }

    /** Still a number of metres, which only shows as 1+200. */
    CellStyle chainage(int decimals, Look look) {
        return formatted("0\"+\"000" + fraction(decimals), look);
    }

    private static String fraction(int decimals) {
        return decimals == 0 ? "" : "." + "0".repeat(decimals);
    }

    private CellStyle formatted(String format, Look look) {
        return made.computeIfAbsent(look + format, unmade -> {
            CellStyle style = create(look);
            style.setDataFormat(
                    workbook.createDataFormat().getFormat(look == Look.MARKED ? "\"* \"" + format : format));
            return style;
        });
    }

    static byte[] bytes(int rgb) {
        return new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb};
    }

    private XSSFCellStyle create(Look look) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(
                !EnumSet.of(Look.NUMBER, Look.MARKED, Look.ENTRY, Look.HEADING).contains(look));
        style.setAlignment(
                EnumSet.of(Look.HEADER_RIGHT, Look.WORD_RIGHT, Look.NUMBER, Look.MARKED, Look.ENTRY)
                                .contains(look)
                        ? HorizontalAlignment.RIGHT
                        : HorizontalAlignment.LEFT);
        style.setIndention((short)
                (EnumSet.of(Look.TITLE, Look.SUBTITLE, Look.HEADING, Look.PARAGRAPH)
                                .contains(look)
                        ? 0
                        : 1));
        style.setFont(
                switch (look) {
                    case TITLE -> font(16, true, ACCENT);
                    case SUBTITLE -> font(10, false, 0x66717E);
                    case HEADING -> font(12, true, ACCENT);
                    case HEADER, HEADER_RIGHT -> font(10, true, 0xFFFFFF);
                    case LINK -> font(10, true, ACCENT);
                    default -> font(10, false, INK);
                });
        switch (look) {
            case HEADER, HEADER_RIGHT -> fill(style, ACCENT);
            case WARNING, MARKED -> fill(style, 0xFFF4D6);
            case ERROR -> fill(style, 0xFDE3E3);
            case TEXT, WORD_RIGHT, NUMBER, ENTRY, LINE, LINK -> {
                if (look == Look.ENTRY || look == Look.LINE) {
                    fill(style, 0xEAF3FC);
                }
                style.setBorderBottom(BorderStyle.THIN);
                style.setBottomBorderColor(colour(0xDDE2E8));
            }
            default -> {}
        }
        return style;
    }

    private XSSFFont font(int points, boolean bold, int rgb) {
        XSSFFont font = workbook.createFont();
        font.setFontName("Calibri");
        font.setFontHeightInPoints((short) points);
        font.setBold(bold);
        font.setColor(colour(rgb));
        return font;
    }

    private static void fill(XSSFCellStyle style, int rgb) {
        style.setFillForegroundColor(colour(rgb));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(ByteBuffer.allocate(4).putInt(0xFF000000 | rgb).array());
    }
}
