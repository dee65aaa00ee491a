package org.qsweep.internal.read.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;

/** Compressed files, workbooks and the limits on size. */
class ContainersTest {
  @TempDir Path folder;

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void readsEveryMemberOfAGzipFileAndNoPartOfOne() throws IOException {
    Path file = Files.write(folder.resolve("t.gz"), gzip("ms\n1\n2\n"));
    Files.write(file, gzip("ms\n3\n"), StandardOpenOption.APPEND);
    assertThat(Logs.read(file, "").times()).containsExactly(1, 2, 3);
    byte[] whole = gzip("1.5\n".repeat(100_000));
    Files.write(file, Arrays.copyOf(whole, whole.length - 20));
    assertThatThrownBy(() -> Logs.read(file, "")).hasMessageContaining("damaged or truncated");
  }

  @Test
  void linesAndQuotationsMayCrossTheBuffer() throws IOException {
    StringBuilder text = new StringBuilder("note,t\r\n");
    IntStream.range(0, 40_000)
        .forEach(i -> text.append(i % 7 == 0 ? "\"é\"\"\r\n,\"," : "x,").append(i).append("\r\n"));
    Path file = Files.writeString(folder.resolve("t.csv"), text);
    assertThat(Logs.read(file, "timestamps: false").times())
        .isEqualTo(IntStream.range(0, 40_000).asDoubleStream().toArray());
    Files.writeString(file, text + "x,slow\r\n");
    assertThatThrownBy(() -> Logs.read(file, "")).hasMessageContaining(":45717: t: must be a time");
  }

  @Test
  void timesOfAnyLengthKeepTheirBits() throws IOException {
    double[] times =
        IntStream.range(0, 50_000)
            .mapToDouble(
                i ->
                    i < 10_000
                        ? i % 100 / 10.0
                        : i < 20_000 ? i * 17 / 1e3 : i < 30_000 ? i * 1e6 : 1.0 / i)
            .toArray();
    Path file =
        Files.write(folder.resolve("t"), Arrays.stream(times).mapToObj(Double::toString).toList());
    assertThat(Logs.read(file, "").times()).isEqualTo(times);
  }

  /** Neither has a line that could be read, so the size was found before any was. */
  @Test
  void refusesAFileByItsSize() throws IOException {
    Path sparse = folder.resolve("t.csv");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(270_000_000);
    }
    assertThatThrownBy(() -> Logs.read(sparse, ""))
        .hasMessageEndingWith("larger than the maximum of 256 MB");
    byte[] megabyte = gzip("\0".repeat(1 << 20));
    Path packed = folder.resolve("t.gz");
    try (OutputStream out = Files.newOutputStream(packed)) {
      for (int i = 0; i < 257; i++) {
        out.write(megabyte);
      }
    }
    assertThatThrownBy(() -> Logs.read(packed, "")).hasMessageEndingWith("256 MB when unpacked");
  }

  @Test
  void readsAWorkbooksDatesAndTimesByTheirFormat() throws IOException {
    Path file = folder.resolve("calls.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "made up");
      Worksheet calls = book.newWorksheet("Calls");
      calls.value(0, 0, "Week 10");
      calls.value(2, 1, "Arrived");
      calls.value(2, 2, "Handling time");
      calls.value(2, 3, "Wait");
      for (int i = 0; i < 3; i++) {
        calls.value(3 + i, 1, LocalDateTime.of(2026, 3, 2, 23, 59, 15).plusSeconds(45L * i * i));
        calls.style(3 + i, 1).format("dd/mm/yyyy hh:mm").set();
        calls.value(3 + i, 2, (190.5 + i) / 86_400);
        calls.style(3 + i, 2).format("[mm]:ss").set();
        calls.value(3 + i, 3, 1.125 + i);
        calls.style(3 + i, 3).format("[Red]0.0 \"ms\"").set();
      }
      Worksheet other = book.newWorksheet("Week 11");
      other.value(0, 0, "Wait");
      other.value(1, 0, 7);
    }
    assertThat(Logs.read(file, "column: Arrived, timestamps: true").times())
        .containsExactly(45, 135);
    assertThat(Logs.read(file, "column: Handling time").times())
        .containsExactly(190.5, 191.5, 192.5);
    assertThatThrownBy(() -> Logs.read(file, "column: Wait"))
        .hasMessageContaining("calls.xlsx#Week 11");
    assertThat(Logs.read(Path.of(file + "#Calls"), "column: Wait").times())
        .containsExactly(1.125, 2.125, 3.125);
    assertThatThrownBy(() -> Logs.read(Path.of(file + "#Cals"), ""))
        .hasMessageContaining("did you mean 'Calls'");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    assertThatThrownBy(() -> Logs.read(file, "")).hasMessageContaining("damaged workbook");
  }

  @Test
  void aWorkbookHoldsPoints() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("p.xlsx"));
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("cases");
      sheet.value(0, 0, "psi_a");
      sheet.value(1, 0, 0.125);
      sheet.value(2, 0, 0.5);
      sheet.style(2, 0).format("0%").set();
      sheet.value(3, 0, 1.5);
    }
    Path spec =
        Cli.write(
            folder.resolve("s.yaml"),
            "{model: fork-join, parameters: {lambda: 1, n_a: 1, n_b: 1, psi_b: 0.5}, points: p.xlsx}");
    assertThat(Cli.run("plan", spec).succeeded().out())
        .containsPattern("points +3")
        .contains("1 unstable");
  }
}
