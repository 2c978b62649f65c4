package org.cauce.internal.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.cauce.platform.Starters;
import org.cauce.platform.internal.Codes;

/** Reads the sheets of an .xlsx or .xls file. A formula gives the value that was saved with it. */
final class WorkbookGrids {
    /** A workbook takes some twenty times its unpacked size in memory. */
    private static final int MOST_MEGABYTES = 16;

    private static final double SECONDS_PER_DAY = 86_400;
    private static final double LONGEST_DURATION_DAYS = 1000;
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        POI_LOG.setLevel(Level.OFF);
    }

    private WorkbookGrids() {}

    static List<CellGrid> read(byte[] bytes) throws TableException {
        try {
            requireSmall(bytes);
            try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
                List<CellGrid> grids = new ArrayList<>();
                for (Sheet sheet : book) {
                    grids.add(grid(sheet));
                }
                return grids;
            }
        } catch (IOException | RuntimeException e) {
            throw new TableException("notWorkbook");
        }
    }

    private static void requireSmall(byte[] bytes) throws IOException, TableException {
        long left = (long) MOST_MEGABYTES << 20;
        try (org.apache.commons.compress.archivers.zip.ZipArchiveInputStream zip =
                new org.apache.commons.compress.archivers.zip.ZipArchiveInputStream(
                        new ByteArrayInputStream(bytes), "UTF-8", true, true)) {
            while (bytes[0] == 'P' && left >= 0 && zip.getNextEntry() != null) {
                left -= zip.skip(left + 1);
            }
        }
        if (left < 0 || bytes.length > MOST_MEGABYTES << 20) {
            throw new TableException("workbookTooLarge", MOST_MEGABYTES);
        }
    }

    private static CellGrid grid(Sheet sheet) throws TableException {
        List<CellGrid.Line> lines = new ArrayList<>();
        for (Row row : sheet) {
            List<CellGrid.Cell> cells = new ArrayList<>();
            for (Cell cell : row) {
                CellGrid.Cell read = cell(cell);
                if (!read.text().isEmpty()) {
                    cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), CellGrid.Cell.EMPTY));
                    cells.add(read);
                }
            }
            CellGrid.add(lines, row.getRowNum() + 1, cells);
        }
        return new CellGrid(sheet.getSheetName(), lines, false);
    }

    private static CellGrid.Cell cell(Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        if (formula
                && cell instanceof org.apache.poi.xssf.usermodel.XSSFCell modern
                && Objects.toString(modern.getRawValue(), "").isEmpty()
                && cell.getCachedFormulaResultType() == CellType.NUMERIC) {
            // Never calculated: POI would give 0.
            return CellGrid.Cell.of("=" + cell.getCellFormula());
        }
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> number(cell);
            case STRING -> CellGrid.Cell.of(cell.getStringCellValue());
            case BOOLEAN -> CellGrid.Cell.of(Boolean.toString(cell.getBooleanCellValue()));
            case ERROR ->
                CellGrid.Cell.of(org.apache.poi.ss.usermodel.FormulaError.forInt(cell.getErrorCellValue())
                        .getString());
            default -> CellGrid.Cell.EMPTY;
        };
    }

    /** A time of day is a duration, a date is words, and a percentage keeps its sign. */
    private static CellGrid.Cell number(Cell cell) {
        double value = cell.getNumericCellValue();
        if (DateUtil.isCellDateFormatted(cell)) {
            return CellGrid.Cell.of(
                    value < LONGEST_DURATION_DAYS
                            ? Math.round(value * SECONDS_PER_DAY) + " s"
                            : "⟨" + cell.getLocalDateTimeCellValue().toLocalDate() + "⟩");
        }
        double typed = Starters.round(value, 15);
        return cell.getCellStyle().getDataFormatString().endsWith("%")
                ? CellGrid.Cell.of(Codes.of(Starters.round(100 * value, 15)) + "e0 %")
                : new CellGrid.Cell(Codes.of(typed), OptionalDouble.of(typed));
    }
}
