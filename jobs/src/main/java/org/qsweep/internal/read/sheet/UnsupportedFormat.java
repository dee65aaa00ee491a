package org.qsweep.internal.read.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;

/** A format that is not read, but known by its first bytes so that it can be named. */
record UnsupportedFormat(String signature, String name, String advice) {
  private static final String SUMMARY = "it holds a summary, not single times; ";
  private static final String LOG_EACH = SUMMARY + "log each request's time";
  private static final String TO_CSV = "save the times as CSV";
  private static final String TO_LINES =
      "write an object on each line (JSON Lines), as with jq -c ";

  private static final List<UnsupportedFormat> ALL =
      List.of(
          new UnsupportedFormat(
              "(?m)^#\\[Histogram log format|^\"StartTimestamp\",\"Interval_Length\"|,HIST[FI]\\w{4}",
              "an HdrHistogram log", LOG_EACH),
          new UnsupportedFormat(
              "Value\\W+Percentile\\W+TotalCount",
              "an HdrHistogram table of percentiles",
              LOG_EACH),
          new UnsupportedFormat(
              "\\A\\W*\\{(?=[\\s\\S]*\"traceID\")[\\s\\S]*\"spans\"\\s*:\\s*\\[",
              "a Jaeger trace",
              TO_LINES + "'.data[].spans[]'"),
          new UnsupportedFormat("\"(resource|scope)Spans\"\\s*:", "an OpenTelemetry trace", TO_CSV),
          new UnsupportedFormat(
              "\\A\\W*\\[[\\s\\[]*\\{[\\s\\S]*\"traceId\"",
              "a Zipkin trace",
              TO_LINES + "'flatten[]'"),
          new UnsupportedFormat(
              "\\A\\W*\\{\\s*\"log\"\\s*:\\s*\\{[\\s\\S]*\"creator\"",
              "a browser's HAR archive",
              TO_LINES + "'.log.entries[]'"),
          new UnsupportedFormat(
              "(?m)^# TYPE \\S+ (counter|gauge|histogram|summary)|\"resultType\"\\s*:",
              "a set of Prometheus metrics",
              LOG_EACH),
          new UnsupportedFormat(
              "This is ApacheBench|\\APercentage served,",
              "a report of ab",
              SUMMARY + "run ab with -g FILE"),
          new UnsupportedFormat("Thread Stats +Avg", "a report of wrk", LOG_EACH),
          new UnsupportedFormat(
              "Request Count,Failure Count|User Count,Type,Name", "Locust's statistics", LOG_EACH),
          new UnsupportedFormat(
              "Label,# Samples,Average",
              "a JMeter report",
              SUMMARY + "give the file that jmeter -l writes"),
          new UnsupportedFormat("(?m)^RUN\t[\\s\\S]*^(USER|REQUEST)\t", "a Gatling log", TO_CSV),
          new UnsupportedFormat(
              "<testResults",
              "JMeter's XML",
              "run jmeter with -Jjmeter.save.saveservice.output_format=csv"),
          new UnsupportedFormat("(?i)\\A\\W*<(\\?xml|!doctype|html|table)", "XML or HTML", TO_CSV),
          new UnsupportedFormat(
              "\\A(ï»¿)?\\s*(\\[\\s*[\\[{\"]|\\[\\s*[-\\d.eE+]+\\s*(,|]\\s*\\z)|\\{\\s*\n)",
              "a JSON document",
              TO_LINES + "'.[]', or a number on each"),
          new UnsupportedFormat(
              "\\A\\xD0\\xCF\\x11\\xE0",
              "an .xls workbook, or one with a password",
              "save it as .xlsx or CSV"),
          new UnsupportedFormat(
              "\\A(PAR1\\x15|ORC\\x0A|ARROW1\\x00|Obj\\x01)",
              "a Parquet, ORC, Arrow or Avro table",
              TO_CSV),
          new UnsupportedFormat("\\A\\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"),
          new UnsupportedFormat("\\ASQLite format 3", "an SQLite database", TO_CSV),
          new UnsupportedFormat("\\A%PDF-", "a PDF document", TO_CSV),
          new UnsupportedFormat(
              "\\A(\\xD4\\xC3\\xB2\\xA1|\\xA1\\xB2\\xC3\\xD4|\\x4D\\x3C\\xB2\\xA1|\n\r\r\n[\\s\\S]{4}M<)",
              "a packet capture (pcap)",
              "list its instants with tshark -T fields -e frame.time_epoch"),
          new UnsupportedFormat(
              "\\A(BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|[\\s\\S]{257}ustar)",
              "a bzip2, xz, zstd, 7z or tar archive",
              "unpack it, or use gzip alone"));

  /** Refuses a file of any of these formats. */
  static void refuse(FileBytes content) {
    String start = new String(content.start(), ISO_8859_1);
    for (UnsupportedFormat format : ALL) {
      if (Pattern.compile(format.signature).matcher(start).find()) {
        throw content.error("is " + format.name + ", which qsweep does not read: " + format.advice);
      }
    }
  }
}
