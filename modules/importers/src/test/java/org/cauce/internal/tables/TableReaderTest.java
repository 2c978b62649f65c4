package org.cauce.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cauce.internal.engine.Datums;
import org.cauce.internal.engine.Node;
import org.cauce.internal.file.FileException;
import org.cauce.platform.internal.Codes;
import org.cauce.platform.text.Language;
import org.cauce.platform.text.Presentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final Presentation READER = Presentation.plain(Language.EN);
    private static final String POINTS = "0 1523.3, 2.5 1520, 1013.5 1521.25";

    @TempDir
    Path folder;

    /** In these tables a slash ends a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "station,elevation/0,1523.3/2.5,1520/1013.5,1521.25",
                "0;1523,3/2,5;1520/1.013,5;1.521,25",
                "0\t1,523.3/2.5\t1,520/1,013.5\t1,521.25",
                "0,0 1523,3/ 2,5   1520/1013,5 1521,25",
                "0, 1523.3/2.5, 1520/1013.5, 1521.25",
                "Canal 3/Levantado en 2024;;//COTA [m];ESTACIÓN (m);Nota/1523,3;0;bordo//1520;2,5/1521,25;1013,5;",
                "1523.3,0/1520,2.5/1521.25,1013.5",
                "sep=;/Distancia;Elevación/(cm);m.s.n.m./0;1523,3/250;1520/101350;1521,25",
                "Distancia (m) Elevacion (msnm)/0 1523.3/2.5 1520/1013.5 1521.25",
                "x_km,z/0,1523.3/0.0025,1520/1.0135,1521.25",
                "\"station\",\"elevation\"/\"0\",\"1523,3\"/\"2,5\",\"1520\"/\"1 013,5\",\"1521,25\"",
                "station,elevation/1+013.5,1521.25/0+002.5,1520/0+000,1523.3"
            })
    void readsTheSameInAnyLayoutAndEncoding(String table) throws Exception {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            assertThat(points(survey(table.replace("/", "\r\n").getBytes(Charset.forName(encoding)))
                            .sections()
                            .get(0)))
                    .isEqualTo(POINTS);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cadenamiento;distancia;cota/1+250,5;0;3/;1;1/;2;3/0+000;0;4/;1;2/;2;4",
                "Distancia,Estación,Elevación/0,0,4/1,0,2/2,0,4/0,1250.5,3/1,1250.5,1/2,1250.5,3",
                "0 0 4/0 1 2/0 2 4/K1+250.5 0 3/K1+250.5 1 1/K1+250.5 2 3"
            })
    void aChainageLaysOutACanal(String table) throws Exception {
        Imported imported = survey(table.replace('/', '\n').getBytes(UTF_8));
        assertThat(imported.sections()).extracting(Node::title).containsExactly("0+000", "1+250.5");
        assertThat(imported.canals().get(0).children("station"))
                .extracting(station -> station.attributes().get("x") + " "
                        + Codes.of(Datums.of(
                                        imported.alone(""), station.attributes().get("section"))
                                .orElseThrow()))
                .containsExactly("0 2", "1250.5 1");
        assertThat(imported.studies().get(0).children("omitted"))
                .extracting(row -> row.attributes().get("kind"))
                .containsExactly("assumed", "outlet");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "station;elevation/0;101.250/2;100.000/4;101.500 | row 2, column elevation: in “101.250”",
                "station,elevation/0,3/2,5,1/4,3 | row 3 has 3 cells",
                "0,3/2,/4,3 | row 2, column Elevation: it is empty",
                "station,elevation/0,3/2,1/4,3/Total,7 | row 5, column station",
                "0,3x?/2,1/3,1/4,3 | row 1, column B",
                "a,b/0,3/2,1/4,3 | no column was recognised",
                "station,elevation (kg)/0,3/2,1/4,3 | “kg” is not a unit",
                "station,elevation/0,3/4,1/2,1/5,3 | row 4: the station turns back",
                "km,station,elevation/1,0,3/1,1,1/1,2,3 | kilometres or in metres",
                "station,elevation,note/0,3,\"a/2,1,b/4,3,c | row 2 opens a quote"
            })
    void namesTheRowTheColumnAndTheCause(String table, String message) {
        assertThatThrownBy(() -> survey(table.replace('/', '\n').getBytes(UTF_8)))
                .hasMessageContaining(message);
    }

    @Test
    void convertsFeetAndSaysWhatItPassedOver() throws Exception {
        Imported imported = survey(
                "Survey\nchainage (ft),station (ft),elevation (ft),code\n12+50,0,10,a\n# checked\n12+50,10,0,b\n12+50,20,10,c"
                        .getBytes(UTF_8));
        assertThat(imported.sections().get(0).title()).isEqualTo("0+381");
        assertThat(points(imported.sections().get(0))).isEqualTo("0 3.048, 3.048 0, 6.096 3.048");
        assertThat(imported.notes())
                .extracting(note -> note.in(READER))
                .contains(
                        "Row 1 was taken as a title.",
                        "Column code was not used.",
                        "Row 4 was taken as a remark or a repeated header.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsWorkbooksByTheirValuesNotTheirFormats(boolean old) throws Exception {
        assertThat(points(survey(workbook(old)).sections().get(0))).isEqualTo(POINTS);
    }

    @Test
    void aPastedColumnKeepsItsDecimalCommas() throws TableException {
        assertThat(CellGrid.pasted("0,5\r\n1,25\r\n").lines())
                .extracting(line -> line.cells().size())
                .containsExactly(1, 1);
    }

    @Test
    void aMutatedTableGivesAResultOrAClearError() throws IOException {
        List<byte[]> originals = List.of(
                "Title\nchainage;station (m);elevation;n\n0+000;0;4,5;0,03\n;1;2\n;2;4\n1+250,5;0;3\n;1;1\n;2;3\n"
                        .getBytes(UTF_8),
                "0 3\n1 1\n2 3\n".getBytes(UTF_8),
                workbook(true),
                workbook(false));
        int read = 0;
        for (int seed = 0; seed < Integer.getInteger("cauce.seeds", 1200); seed++) {
            Random random = new Random(seed * 7919L);
            byte[] bytes =
                    originals.get(seed % 10 < 8 ? seed % 2 : 2 + seed % 2).clone();
            for (int i = random.nextInt(3); i >= 0; i--) {
                bytes[random.nextInt(bytes.length)] = random.nextBoolean()
                        ? (byte) random.nextInt()
                        : (byte) "0,.;\n\"+-e( \t".charAt(random.nextInt(12));
            }
            try {
                read += survey(bytes).sections().size();
            } catch (TableException | FileException refused) {
                assertThat(refused.getMessage()).as("seed %d", seed).doesNotContain("⟦", "Exception");
            }
        }
        assertThat(read).isPositive();
    }

    private Imported survey(byte[] bytes) throws IOException, FileException, TableException {
        TableReader table = new TableReader(
                SurveyLayout.tidy(CellGrid.read(Files.write(folder.resolve("table"), bytes))
                        .get(0)),
                SurveyColumns.ALL);
        return new SurveyImport(
                        table.read(SurveyColumns.of(table, READER, Optional.empty()), READER, Optional.empty(), true),
                        "table",
                        READER)
                .imported(OptionalDouble.empty());
    }

    private static byte[] workbook(boolean old) throws IOException {
        try (Workbook book = old ? new HSSFWorkbook() : new XSSFWorkbook()) {
            book.createSheet("empty");
            org.apache.poi.ss.usermodel.Sheet sheet = book.createSheet("survey");
            double[][] points = {{0, 1523.3}, {2.5, 1520}, {1013.5, 1521.25}};
            for (int i = 0; i < points.length; i++) {
                Row row = sheet.createRow(2 + i);
                row.createCell(1).setCellValue(points[i][0]);
                row.getCell(1).getCellStyle().setDataFormat((short) 3);
                row.createCell(2).setCellFormula("1500+" + (points[i][1] - 1500));
            }
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    private static String points(Node section) {
        return section.children("point").stream()
                .map(point -> point.attributes().get("station") + " "
                        + point.attributes().get("elevation"))
                .collect(Collectors.joining(", "));
    }
}
