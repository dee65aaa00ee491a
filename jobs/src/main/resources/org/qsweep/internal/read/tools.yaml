# What qsweep knows of the tools that write logs. `inspect`, the refusals and the table in
# docs/reference/logs.md all come from these rows, and ToolsTest runs each on a file in its tool's form.
#
# signature  a regular expression for the file's first 50 lines. The first row that matches wins
# times      the keys that give the response times, if the log has them
# arrivals   the keys that give the gaps between arrivals
# source     what the row was checked against
# warnings   each applies if rows that are used have a cell in `column` that matches `cells`:
#   cells      a regular expression. If it has a group, that group must be a cell of the column too
#   stamp      true: only if the column is read as timestamps
#   unless     a key that puts the matter right; the warning then gives the keys of the arrivals
#   except     the pattern that drops such rows
- name: JMeter (`-l FILE`)
  signature: '(?m)^"?timeStamp"?[,;\t|]"?elapsed"?[,;\t|]"?label\b'
  times: 'column: elapsed, unit: ms, except: {label: "*-*"}'
  arrivals: 'column: timeStamp, timestamps: true, unit: ms, except: {label: "*-*"}'
  source: SampleResult.storeSubResult, and sampleresult.timestamp.start in jmeter.properties
  warnings:
    - column: label
      cells: '(.*)-\d+'
      except: '*-*'
      says: redirects and embedded resources have rows of their own, which count as requests
    - column: responseMessage
      cells: 'Number of samples in transaction.*'
      except: Number of samples in transaction*
      says: a transaction has its own row, in addition to those of its requests
- name: k6 (`--out csv=FILE`)
  signature: '(?m)^"?metric_name"?[,;\t]"?timestamp"?[,;\t]"?metric_value\b'
  times: 'column: metric_value, unit: ms, rows: {metric_name: http_req_duration}'
  arrivals: >-
    column: timestamp, timestamps: true, unit: s, minus: {column: metric_value, unit: ms},
    rows: {metric_name: http_req_duration}
  source: Trail.SaveSamples in lib/netext/httpext/tracer.go
  warnings:
    - {column: timestamp, stamp: true, unless: minus, says: &ends 'a request is stamped when it ends, not when it arrives'}
    - column: timestamp
      cells: '\d{10}'
      stamp: true
      says: 'the timestamps are whole seconds; for finer gaps, run k6 with K6_CSV_TIME_FORMAT=unix_milli and give unit: ms'
- name: k6 (`--out json=FILE`)
  signature: '(?m)^\{(?=.*"type": ?"(Point|Metric)")(?=.*"metric": ?")(?=.*"data": ?\{)'
  times: 'column: data.value, unit: ms, rows: {metric: http_req_duration, type: Point}'
  arrivals: >-
    column: data.time, timestamps: true, minus: {column: data.value, unit: ms},
    rows: {metric: http_req_duration, type: Point}
  source: Trail.SaveSamples in lib/netext/httpext/tracer.go
  warnings:
    - {column: data.time, stamp: true, unless: minus, says: *ends}
- name: ab (`-g FILE`)
  signature: '(?m)^starttime\tseconds\tctime\tdtime\tttime\twait'
  times: 'column: ttime, unit: ms'
  arrivals: 'column: seconds, timestamps: true, unit: s'
  source: the gnuplot output in ab.c
  warnings:
    - {column: seconds, stamp: true, says: &coarse 'the timestamps are whole seconds, which hides shorter gaps'}
- name: Gatling (text log, with a user's number)
  signature: '(?m)^(REQUEST\t\d+\t[^\t]*\t[^\t]*\t\d{13}\t|USER\t[^\t]*\t\d+\tSTART\t)'
  times: 'column: 6, minus: 5, unit: ms, rows: {1: REQUEST}'
  arrivals: 'column: 5, timestamps: true, unit: ms, rows: {1: REQUEST}'
  source: ResponseMessageSerializer in LogFileDataWriter.scala
  warnings:
    - &records {column: 1, cells: 'RUN|USER|GROUP', says: 'runs, users and groups have their own rows, in addition to those of the requests'}
    - {column: 6, stamp: true, unless: minus, says: *ends}
- name: Gatling (text log)
  signature: '(?m)^(REQUEST\t[^\t]*\t[^\t]*\t\d{13}\t|USER\t[^\t]*\tSTART\t)'
  times: 'column: 5, minus: 4, unit: ms, rows: {1: REQUEST}'
  arrivals: 'column: 4, timestamps: true, unit: ms, rows: {1: REQUEST}'
  source: ResponseMessageSerializer in LogFileDataWriter.scala
  warnings:
    - *records
    - {column: 5, stamp: true, unless: minus, says: *ends}
- name: Slurm (`sacct`)
  signature: '(?m)^(?=.*\bJobID\b).*\b(Elapsed|Submit|Start|End|ExitCode)\b'
  times: 'column: Elapsed, except: {JobID: "*.*"}'
  arrivals: 'column: Submit, timestamps: true, except: {JobID: "*.*"}'
  source: the fields JobID and Elapsed, and the option --allocations, in sacct's manual
  warnings:
    - {column: JobID, cells: '([^.]+)\..+', except: '*.*', says: 'the steps of a job have rows of their own, which count as jobs'}
    - {column: State, cells: 'PENDING|RUNNING', says: jobs that have not ended have only their time so far}
- name: Standard Workload Format
  signature: '(?m)^; *(Version: *2|MaxJobs:|MaxProcs:|UnixStartTime:)|\A *\d+ +\d+( +-?[\d.]+){8} +(-1|[0-5])( +-?\d+){5} +-1 +-1 *$'
  times: 'column: 4, unit: s, except: {4: -1}'
  arrivals: 'column: 2, timestamps: true, unit: s'
  source: the Parallel Workloads Archive's definition, version 2.2
- name: nginx (combined, then `$request_time`)
  signature: '(?m)^\S+ - \S+ \[\d\d/\w{3}/\d{4}:[^]]*] "[^"]*" \d{3} \S+ "[^"]*" "[^"]*" \d+\.\d{3}( |$)'
  times: 'column: 10, unit: s'
  arrivals: 'column: 4, timestamps: true, minus: {column: 10, unit: s}'
  source: ngx_http_log_module.c
  warnings:
    - {column: 4, stamp: true, unless: minus, says: *ends}
    - {column: 4, stamp: true, says: *coarse}
- name: nginx (combined)
  signature: '(?m)^\S+ - \S+ \[\d\d/\w{3}/\d{4}:[^]]*] "[^"]*" \d{3} \S+ "[^"]*" "'
  arrivals: 'column: 4, timestamps: true'
  source: ngx_http_log_module.c
  warnings:
    - {column: 4, stamp: true, unless: minus, says: 'a request is stamped when it ends; for its start, log $request_time and give it as minus'}
    - {column: 4, stamp: true, says: *coarse}
- name: Envoy (default format)
  signature: '(?m)^\[\d{4}-\d\d-\d\dT[\d:.]+Z] "[^"]*" \d+ \S+ \d+ \d+ \d+ (\d+|-) "'
  times: 'column: 7, unit: ms'
  arrivals: 'column: 1, timestamps: true'
  source: the default format string in Envoy's page on access logging
- name: AWS Application Load Balancer
  signature: '(?m)^(https?|h2|grpcs|wss?) \d{4}-\d\d-\d\dT[\d:.]+Z app/'
  times: 'column: 7, unit: s, except: {7: -1}'
  arrivals: 'column: 22, timestamps: true'
  source: the fields time, target_processing_time and request_creation_time in AWS's page on access logs
  warnings:
    - {column: 2, stamp: true, unless: minus, says: *ends}
