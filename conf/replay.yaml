# Up to what load do the formulas hold on bursty traffic? They assume that the times between arrivals are independent,
# as they are here with replay: false. The trace is made up; put your own log in its place.
model: queue
seed: 1962
parameters:
  arrival: {type: empirical, file: made-up-trace.csv, column: timeStamp, timestamps: true, unit: ms, replay: $replay}
  service: {type: empirical, file: made-up-trace.csv, column: elapsed, unit: ms}
grid:
  replay: [false, true]
  servers: [1, 4, 16]
  load: {from: 0.1, to: 0.9, step: 0.1}    # scales the times between arrivals
methods: [allen-cunneen, whitt, simulation]
criteria:
  - {name: response-10pct, test: tolerance, metric: response_mean, within: 10%}
table: {by: [replay, servers], up_to: [load]}
