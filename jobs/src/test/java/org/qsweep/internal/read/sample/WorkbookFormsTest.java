package org.qsweep.internal.read.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

/** Workbooks in the forms that other programs save, written here part by part. */
class WorkbookFormsTest {
  private static final String ORDINARY =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String LOADS =
      "<row r='2'><c><v>0.1</v></c></row><row r='3' hidden='1'><c><v>0.2</v></c></row><row r='4'><c><v>0.3</v></c></row>";

  @TempDir Path folder;

  /** A column named {@code load}. A format of 0 leaves out the styles. */
  private Path workbook(String relations, int format, String rows, String after)
      throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + (format == 0
                ? ""
                : "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + relations
            + "'><sheets><sheet name='S' sheetId='1' r:id='rId1'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='rId1' Target='worksheets/sheet1.xml'/></Relationships>");
    parts.put(
        "xl/worksheets/sheet1.xml",
        "<worksheet><sheetData><row r='1'><c t='inlineStr'><is><t>load</t></is></c></row>"
            + rows
            + "</sheetData>"
            + after
            + "</worksheet>");
    if (format > 0) {
      parts.put(
          "xl/styles.xml",
          "<styleSheet><cellXfs><xf numFmtId='" + format + "'/></cellXfs></styleSheet>");
    }
    Path file = folder.resolve("w.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  @Test
  void everyBuiltInFormatOfDatesAndTimesIsKnown() throws IOException {
    for (int id = 1; id <= 81; id++) {
      boolean isTime =
          (id >= 14 && id <= 22)
              || (id >= 27 && id <= 36)
              || (id >= 45 && id <= 47)
              || (id >= 50 && id <= 58)
              || id >= 71;
      Path file = workbook(ORDINARY, id, "<row r='2'><c s='0'><v>0.0625</v></c></row>", "");
      assertThat(Logs.read(file, "").times())
          .as("format " + id)
          .containsExactly(isTime ? 5400 : 0.0625);
    }
  }

  @Test
  void onlyAFilterLeavesOutHiddenRows() throws IOException {
    assertThat(Logs.read(workbook(ORDINARY, 0, LOADS, ""), "").times())
        .containsExactly(0.1, 0.2, 0.3);
    MeasuredTimes read =
        Logs.measured(workbook(ORDINARY, 0, LOADS, "<autoFilter ref='A1:A4'/>"), "");
    assertThat(read.sample().times()).containsExactly(0.1, 0.3);
    assertThat(read.remarks()).contains("1 row hidden by a filter");
    Path spec =
        Cli.write(
            folder.resolve("s.yaml"),
            "{model: queue, parameters: {service: {type: exponential, mean: 1}}, points: w.xlsx}");
    Cli plan = Cli.run("plan", spec).succeeded();
    assertThat(plan.out()).containsPattern("points +2");
    assertThat(plan.err()).contains("1 row hidden by a filter");
  }

  @Test
  void namesTheFormsThatItCannotRead() {
    assertThatThrownBy(
            () ->
                Logs.read(
                    workbook(
                        "http://purl.oclc.org/ooxml/officeDocument/relationships", 0, LOADS, ""),
                    ""))
        .hasMessageContainingAll("Strict Open XML", "save it");
    assertThatThrownBy(
            () ->
                Logs.read(
                    workbook(
                        ORDINARY,
                        22,
                        "<row r='2'><c t='d'><v>2026-03-02T09:00:00</v></c></row>",
                        ""),
                    ""))
        .hasMessageContainingAll("ISO 8601", "save it");
  }
}
