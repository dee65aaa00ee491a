# How wrong are the decompositions, typically and at worst, on 144 networks of four nodes?
model: network
seed: 2010
parameters:
  nodes:
    - name: a
      arrival: {type: two-moment, rate: $input_rate, scv: $input_scv}
      servers: $servers
      service: &service {type: gamma, mean: $load, scv: $service_scv}
    - {name: b, servers: $servers, service: *service}
    - {name: c, servers: $servers, service: *service}
    - {name: d, servers: $servers, service: *service}
# The arrival rates are chosen so that the busiest node has the load $load.
points:
  - {servers: 1, input_rate: 1, routing: &line {a: {b: 1}, b: {c: 1}, c: {d: 1}}}
  - {servers: 3, input_rate: 3, routing: *line}
  - {servers: 1, input_rate: 1, routing: &diamond {a: {b: 0.7, c: 0.3}, b: {d: 1}, c: {d: 1}}}
  - {servers: 3, input_rate: 3, routing: *diamond}
  - {servers: 1, input_rate: 0.5, routing: &rework {a: {b: 1}, b: {c: 1}, c: {d: 1}, d: {a: 0.5}}}
  - {servers: 3, input_rate: 1.5, routing: *rework}
  - {servers: 1, input_rate: 0.2, routing: &hub {a: {b: 0.4, c: 0.3, d: 0.1}, b: {a: 1}, c: {a: 1}, d: {a: 1}}}
  - {servers: 3, input_rate: 0.6, routing: *hub}
grid:
  input_scv: [0.25, 2, 8]
  service_scv: [0.25, 1, 4]
  load: [0.5, 0.8]
simulation: {jobs: 100000, replications: 16}
criteria:
  - {name: sojourn-10pct, test: tolerance, metric: sojourn_mean, within: 0.1}
table: {by: [servers, load], up_to: [input_scv, service_scv]}
