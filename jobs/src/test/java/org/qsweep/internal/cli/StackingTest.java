package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.internal.run.store.TableWriter;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Folders;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What BI tools need of several sweeps of one model. */
class StackingTest {
  @TempDir static Path temporary;
  private static Path first;

  @BeforeAll
  static void sweeps() {
    first = temporary.resolve("first");
    Cli.sweep(
        """
        model: k-fork-join
        parameters: {branches: 3, arrival: {type: exponential, rate: 0.25}}
        grid:
          need: [2, all]
          servers: [1, inf]
          service: [{type: erlang, k: 4, mean: 2}, {type: uniform, low: 0, high: 1}]
        methods: [independence-bound, simulation]
        simulation: {jobs: 200, replications: 2}
        criteria: [{name: "=1+1", test: bound}, {name: 1-2, test: bound}]
        """,
        first);
    Cli.sweep(
        """
        model: k-fork-join
        name: 2nd try
        parameters:
          branches: 3
          need: 1
          servers: $warning
          arrival: {type: exponential, rate: 0.25}
          service: {type: gamma, mean: $model, scv: $service_scv}
        grid: {model: [1], service_scv: [2], warning: [7]}
        methods: [simulation]
        simulation: {jobs: 200, replications: 2}
        """,
        temporary.resolve("second"));
  }

  @Test
  void sweepsStackWithOneTypeAndNoRowLost() {
    assertThat(
            Duck.query(
                first,
                "SELECT sweep, typeof(need), count(*) FROM read_parquet('"
                    + temporary
                    + "/*/points/*.parquet', union_by_name = true) GROUP BY ALL ORDER BY 1"))
        .containsExactly(List.of("2nd try", "BIGINT", 1L), List.of("first", "BIGINT", 8L));
    assertThat(Duck.query(first, "SELECT DISTINCT need_label || ' ' || servers_label FROM points"))
        .extracting(row -> row.get(0))
        .containsExactlyInAnyOrder("2 1", "2 inf", "all 1", "all inf");
    assertThat(
            Duck.query(
                first,
                "SELECT DISTINCT service_label, service_type, service_mean, round(service_scv, 9), arrival_mean, model FROM estimates"))
        .containsExactlyInAnyOrder(
            List.of("erlang (k 4, mean 2)", "erlang", 2.0, 0.25, 4.0, "k-fork-join"),
            List.of("uniform (high 1, low 0)", "uniform", 0.5, 0.333333333, 4.0, "k-fork-join"));
  }

  @Test
  void aFolderKeepsTheTypeThatItHas() throws IOException {
    Path old = Folders.copy(first, temporary.resolve("elsewhere/old"));
    Location part =
        ResultFolder.at(old.toString(), new Configuration(false))
            .table(Table.POINTS)
            .child("part-00000.parquet");
    part.delete();
    new TableWriter(part, List.of(new Column.Text("need", "")), Value.parse("{}", "")).close();
    Cli.run("run", first + ".yaml", "--out", old).succeeded();
    assertThat(Duck.query(old, "SELECT DISTINCT need FROM points ORDER BY 1"))
        .containsExactly(List.of("2"), List.of("all"));
  }

  @Test
  void anAxisKeepsItsNameAndOurColumnGivesWay() {
    assertThat(
            Duck.query(
                temporary.resolve("second"),
                "SELECT DISTINCT model, model_, service_scv, round(service_scv_, 9), warning, typeof(warning_) FROM estimates"))
        .containsExactly(List.of(1.0, "k-fork-join", 2.0, 2.0, 7L, "VARCHAR"));
  }

  @Test
  void everyFileHoldsTheSpec() {
    assertThat(
            Duck.query(
                first,
                "SELECT decode(value) FROM parquet_kv_metadata('"
                    + first
                    + "/*/*.parquet') WHERE key = 'qsweep.spec'"))
        .hasSize(7)
        .allMatch(
            row ->
                Value.parse((String) row.get(0), "")
                    .get("grid")
                    .get("need")
                    .toString()
                    .equals("[2, all]"));
  }

  @Test
  void joinedFilesHaveOneRowGroupWithPageIndexes() throws IOException {
    ResultFolder folder = ResultFolder.at(first.toString(), new Configuration(false));
    Location part = folder.table(Table.ESTIMATES).child("part-00000.parquet");
    Location joined = folder.root().child("joined.parquet");
    TableWriter.copy(new TableReader(List.of(part, part, part)), joined);
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            new org.apache.parquet.io.LocalInputFile(first.resolve("joined.parquet")))) {
      assertThat(reader.getRowGroups()).hasSize(1);
      assertThat(reader.getRecordCount())
          .isEqualTo(3 * (long) Duck.number(first, "SELECT count(*) FROM estimates"));
      assertThat(reader.getRowGroups().get(0).getColumns())
          .allMatch(
              column ->
                  column.getOffsetIndexReference() != null
                      && column.getColumnIndexReference() != null);
      assertThat(reader.getFileMetaData().getKeyValueMetaData()).containsKey("qsweep.spec");
    }
  }

  /** The workbook is read as plain XML, with none of the writer's code. */
  @Test
  void aWorkbookHasASheetForEachTableAndTextStaysText() throws Exception {
    Path file = temporary.resolve("all.XLSX");
    Cli.run("export", first, "--out", file).succeeded();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> names =
          children(xml(zip, "workbook"), "sheet").stream()
              .map(sheet -> sheet.getAttribute("name"))
              .toList();
      assertThat(names)
          .containsExactly(
              "summary", "domains", "points", "estimates", "replications", "accuracy", "validity");
      List<Element> texts = children(xml(zip, "sharedStrings"), "si");
      for (String name : names) {
        Element sheet = xml(zip, "worksheets/sheet" + (names.indexOf(name) + 1));
        assertThat(children(sheet, "f")).isEmpty();
        List<List<Object>> cells =
            children(sheet, "row").stream()
                .skip(1)
                .map(
                    row ->
                        children(row, "c").stream()
                            .<Object>map(
                                cell ->
                                    cell.getAttribute("t").equals("s")
                                        ? texts
                                            .get(Integer.parseInt(cell.getTextContent()))
                                            .getTextContent()
                                        : Double.valueOf(cell.getTextContent()))
                            .toList())
                .toList();
        assertThat(cells)
            .isEqualTo(
                Duck.query(first, "FROM " + name).stream()
                    .map(
                        row ->
                            row.stream()
                                .filter(Objects::nonNull)
                                .map(
                                    cell ->
                                        cell instanceof Number number
                                            ? (Object) number.doubleValue()
                                            : cell)
                                .toList())
                    .toList());
      }
    }
  }

  @Test
  void aTablePastExcelsRowsIsRefused() throws IOException {
    Path large = Folders.copy(first, temporary.resolve("elsewhere/large"));
    Path manifest = large.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replaceAll("(\"replications\": \\{\"rows\": )\\d+", "$11048576"));
    Path file = temporary.resolve("large.xlsx");
    Cli.run("export", large, "--out", file).refused("replications has 1,048,576 rows", "1,048,575");
    assertThat(file).doesNotExist();
  }

  private static Element xml(ZipFile zip, String name) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(zip.getInputStream(zip.getEntry("xl/" + name + ".xml")))
        .getDocumentElement();
  }

  private static List<Element> children(Element parent, String tag) {
    NodeList all = parent.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }
}
