# Formats that are not read. A signature is a regular expression for a file's first 4,096 bytes,
# taken as ISO 8859-1. The first that matches gives the refusal its name and its advice.
- name: an HdrHistogram log
  signature: '(?m)^#\[Histogram log format|^"StartTimestamp","Interval_Length"|,HIST[FI]\w{4}'
  advice: it holds a summary, not single times; log each request's time
- name: an HdrHistogram table of percentiles
  signature: 'Value\W+Percentile\W+TotalCount'
  advice: it holds a summary, not single times; log each request's time
- name: a Jaeger trace
  signature: '\A\W*\{(?=[\s\S]*"traceID")[\s\S]*"spans"\s*:\s*\['
  advice: write an object on each line (JSON Lines), as with jq -c '.data[].spans[]'
- name: an OpenTelemetry trace
  signature: '"(resource|scope)Spans"\s*:'
  advice: save the times as CSV
- name: a Zipkin trace
  signature: '\A\W*\[[\s\[]*\{[\s\S]*"traceId"'
  advice: write an object on each line (JSON Lines), as with jq -c 'flatten[]'
- name: a browser's HAR archive
  signature: '\A\W*\{\s*"log"\s*:\s*\{[\s\S]*"creator"'
  advice: write an object on each line (JSON Lines), as with jq -c '.log.entries[]'
- name: a set of Prometheus metrics
  signature: '(?m)^# TYPE \S+ (counter|gauge|histogram|summary)|"resultType"\s*:'
  advice: it holds a summary, not single times; log each request's time
- name: a report of ab
  signature: 'This is ApacheBench|\APercentage served,'
  advice: it holds a summary, not single times; run ab with -g FILE
- name: a report of wrk
  signature: 'Thread Stats +Avg'
  advice: it holds a summary, not single times; log each request's time
- name: Locust's statistics
  signature: 'Request Count,Failure Count|User Count,Type,Name'
  advice: it holds a summary, not single times; log each request's time
- name: a JMeter report
  signature: 'Label,# Samples,Average'
  advice: it holds a summary, not single times; give the file that jmeter -l writes
- name: Gatling's binary log
  signature: '\A\x00\x00\x00\x00[\x05-\x10]3\.\d+\.\d'
  advice: convert it to text, or run a version of Gatling that writes text
- name: JMeter's XML
  signature: '<testResults'
  advice: run jmeter with -Jjmeter.save.saveservice.output_format=csv
- name: XML or HTML
  signature: '(?i)\A\W*<(\?xml|!doctype|html|table)'
  advice: save the times as CSV
- name: a JSON document
  signature: '\A(ï»¿)?\s*(\[\s*[\[{"]|\[\s*[-\d.eE+]+\s*(,|]\s*\z)|\{\s*\n)'
  advice: write an object on each line (JSON Lines), as with jq -c '.[]', or a number on each
- name: an .xls workbook, or one with a password
  signature: '\A\xD0\xCF\x11\xE0'
  advice: save it as .xlsx or CSV
- name: a Parquet, ORC, Arrow or Avro table
  signature: '\A(PAR1\x15|ORC\x0A|ARROW1\x00|Obj\x01)'
  advice: save the times as CSV
- name: a NumPy array
  signature: '\A\x93NUMPY'
  advice: write it with numpy.savetxt
- name: an SQLite database
  signature: '\ASQLite format 3'
  advice: save the times as CSV
- name: a PDF document
  signature: '\A%PDF-'
  advice: save the times as CSV
- name: a packet capture (pcap)
  signature: '\A(\xD4\xC3\xB2\xA1|\xA1\xB2\xC3\xD4|\x4D\x3C\xB2\xA1|\n\r\r\n[\s\S]{4}M<)'
  advice: list its timestamps with tshark -T fields -e frame.time_epoch
- name: a bzip2, xz, zstd, 7z or tar archive
  signature: '\A(BZh\d1AY|\xFD7zXZ|\x28\xB5\x2F\xFD|7z\xBC\xAF|[\s\S]{257}ustar)'
  advice: unpack it, or use gzip alone
