# The points of the coverage study. `truth` names a method that is exact there, or gives the values.
# The means of an `ordinary` point must carry no warning. `simulation` is as in a spec.
- name: loads 0.5
  model: fork-join
  ordinary: true
  parameters: {lambda: 1, psi_a: 0.5, psi_b: 0.5}
- name: loads 0.9
  model: fork-join
  ordinary: true
  parameters: {lambda: 1, psi_a: 0.9, psi_b: 0.9}
- name: 8 servers, loads 0.9 and 0.7
  model: fork-join
  ordinary: true
  parameters: {lambda: 1, n_a: 8, n_b: 8, psi_a: 0.9, psi_b: 0.7}
- name: loads 0.95
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.95, psi_b: 0.95}
- name: loads 0.98
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.98, psi_b: 0.98}
- name: loads 0.98, plain
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.98, psi_b: 0.98}
  simulation: {estimator: plain}
- name: loads 0.9, 4 x 2,000
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.9, psi_b: 0.9}
  simulation: {replications: 4, jobs: 2000}
- name: loads 0.9, 4 x 9,000
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.9, psi_b: 0.9}
  simulation: {replications: 4, jobs: 9000}
- name: loads 0.9, 64 x 600
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.9, psi_b: 0.9}
  simulation: {replications: 64, jobs: 600}
- name: loads 0.8, 16 x 2,000, no warm-up
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.8, psi_b: 0.8}
  simulation: {jobs: 2000, warmup: 0}
- name: loads 0.5, 2 x 5,000
  model: fork-join
  parameters: {lambda: 1, psi_a: 0.5, psi_b: 0.5}
  simulation: {replications: 2, jobs: 5000}
- name: events, loads 0.75, 16 x 4,000
  model: fork-join
  method: events
  parameters: {lambda: 1, n_a: 2, psi_a: 0.75, psi_b: 0.75}
  simulation: {jobs: 4000}

- name: two M/M/1 branches, load 0.9
  model: k-fork-join
  ordinary: true
  parameters: {branches: 2, arrival: {type: exponential, mean: 1}, service: {type: exponential, mean: 0.9}}
- name: M/H2/1, scv 10, load 0.9
  model: k-fork-join
  ordinary: true
  truth: independence-bound
  parameters: {branches: 1, arrival: {type: exponential, mean: 1}, service: {type: hyperexponential, mean: 0.9, scv: 10}}
- name: M/lognormal/1, scv 4, load 0.5
  model: k-fork-join
  truth: independence-bound
  parameters: {branches: 1, arrival: {type: exponential, mean: 1}, service: {type: lognormal, mean: 0.5, scv: 4}}
- name: M/lognormal/1, scv 10, load 0.9
  model: k-fork-join
  truth: independence-bound
  parameters: {branches: 1, arrival: {type: exponential, mean: 1}, service: {type: lognormal, mean: 0.9, scv: 10}}
- name: D/Pareto/1, shape 2.2, load 0.5
  model: k-fork-join
  truth: independence-bound
  parameters: {branches: 1, arrival: {type: deterministic, mean: 1}, service: {type: pareto, mean: 0.5, shape: 2.2}}
  simulation: {jobs: 20000}
- name: whole times, load 0.9975
  model: k-fork-join
  # By Lindley's recursion on whole waits.
  truth: {response_mean: 104.77083333, response_p50: 104, response_p95: 113, response_p99: 119}
  parameters: {branches: 2, arrival: {type: deterministic, mean: 100}, service: {type: empirical, values: [99, 99, 99, 102]}}
- name: a median on the edge of an atom, 4 x 1,000
  model: k-fork-join
  truth: {response_mean: 1.5, response_p50: 1, response_p95: 2}
  parameters: {branches: 1, servers: inf, arrival: {type: exponential, mean: 1}, service: {type: empirical, values: [1, 2]}}
  simulation: {replications: 4, jobs: 1000}

# The sojourns in a line of M/M/1 nodes are independent and exponential, here an Erlang distribution.
- name: a line of three, load 0.9
  model: fork-join-dag
  ordinary: true
  truth: {response_mean: 27, response_p50: 24.066543, response_p95: 56.662143, response_p99: 75.653522}
  parameters:
    arrival: {type: exponential, mean: 1}
    nodes:
      - {name: a, service: {type: exponential, mean: 0.9}}
      - {name: b, service: {type: exponential, mean: 0.9}, after: [a]}
      - {name: c, service: {type: exponential, mean: 0.9}, after: [b]}
- name: M/Pareto/1, shape 4, load 0.5, 16 x 20,000
  model: fork-join-dag
  truth: {response_mean: 0.78125}
  parameters:
    arrival: {type: exponential, mean: 1}
    nodes: [{name: a, service: {type: pareto, mean: 0.5, shape: 4}}]
  simulation: {jobs: 20000}

- name: loads 0.4 and 0.5
  model: priority
  ordinary: true
  parameters:
    arrival_high: {type: exponential, mean: 1}
    service_high: {type: exponential, mean: 0.4}
    arrival_low: {type: exponential, mean: 1}
    service_low: {type: exponential, mean: 0.5}
- name: 16 high jobs in a run
  model: priority
  parameters:
    arrival_high: {type: exponential, mean: 10000}
    service_high: {type: deterministic, mean: 100}
    arrival_low: {type: exponential, mean: 1}
    service_low: {type: exponential, mean: 0.1}
  simulation: {jobs: 10000}
- name: 3 high jobs in a run
  model: priority
  parameters:
    arrival_high: {type: exponential, mean: 10000}
    service_high: {type: deterministic, mean: 100}
    arrival_low: {type: exponential, mean: 1}
    service_low: {type: exponential, mean: 0.1}
  simulation: {jobs: 2000}
- name: 160 exponential high jobs in a run
  model: priority
  parameters:
    arrival_high: {type: exponential, mean: 1000}
    service_high: {type: exponential, mean: 50}
    arrival_low: {type: exponential, mean: 1}
    service_low: {type: exponential, mean: 0.3}
  simulation: {jobs: 10000}

- name: two phases, load 0.9
  model: bmap
  ordinary: true
  parameters: {d: [[[auto, 0.1], [0.1, auto]], [[3, 0], [0, 1]]], service: {type: erlang, k: 2, mean: 1}, load: 0.9}
- name: 16 bursts in a run
  model: bmap
  parameters: {d: [[[auto, 0.0001], [0.1, auto]], [[1, 0], [0, 10]]], service: {type: exponential, mean: 0.3}}
  simulation: {jobs: 10000}
- name: 320 bursts in a run
  model: bmap
  parameters: {d: [[[auto, 0.002], [0.1, auto]], [[1, 0], [0, 10]]], service: {type: exponential, mean: 0.3}}
  simulation: {jobs: 10000}

- name: M/M/4, load 0.9
  model: queue
  ordinary: true
  parameters: {servers: 4, load: 0.9}
- name: M/M/16, load 0.2, where hardly a job waits
  model: queue
  ordinary: true
  parameters: {servers: 16, load: 0.2}
- name: M/M/1, load 0.9, 16 x 2,500
  model: queue
  parameters: {load: 0.9}
  simulation: {jobs: 2500}
- name: M/lognormal/1, scv 2, load 0.75, 16 x 10,000
  model: queue
  parameters: {load: 0.75, service: {type: lognormal, mean: 1, scv: 2}}
  simulation: {jobs: 10000}
- name: rare blocking, 16 x 10,000
  model: queue
  parameters: {load: 0.7, capacity: 25}
  simulation: {jobs: 10000}
- name: overload with patience, 16 x 10,000
  model: queue
  parameters: {servers: 10, load: 1.1, patience: {type: exponential, mean: 5}, target: 1}
  simulation: {jobs: 10000}
- name: M/D/1, load 0.5, 16 x 10,000
  model: queue
  parameters: {load: 0.5, service: {type: deterministic, mean: 1}}
  simulation: {jobs: 10000}
- name: M/H2/3, scv 20, load 0.6, 16 x 10,000
  model: queue
  parameters: {servers: 3, load: 0.6, service: {type: hyperexponential, mean: 1, scv: 20}}
  simulation: {jobs: 10000}

- name: a uniform and a bursty flow
  model: flow
  ordinary: true
  parameters: {flows: [{type: uniform, low: 0, high: 2}, {type: hyperexponential, mean: 1, scv: 4}]}
- name: a lognormal flow, scv 4, 16 x 10,000
  model: flow
  parameters: {flows: [{type: lognormal, mean: 1, scv: 4}]}
  simulation: {jobs: 10000}
- name: a Pareto flow, shape 2.2, 16 x 10,000
  model: flow
  parameters: {flows: [{type: pareto, mean: 1, shape: 2.2}]}
  simulation: {jobs: 10000}

- name: M/M/2 with feedback, load 0.9
  model: network
  ordinary: true
  truth: {sojourn_mean: 9.47368421}
  parameters:
    nodes: [{name: a, servers: 2, arrival: {type: exponential, mean: 1}, service: {type: exponential, mean: 1.44}}]
    routing: [[0.2]]
- name: M/Pareto/1, shape 2.5, load 0.5, 16 x 20,000
  model: network
  truth: {sojourn_mean: 0.95}
  parameters:
    nodes: [{name: a, arrival: {type: exponential, mean: 1}, service: {type: pareto, mean: 0.5, shape: 2.5}}]
    routing: [[0]]
  simulation: {jobs: 20000}
- name: M/Pareto/1, shape 3.4, load 0.2, 16 x 20,000
  model: network
  truth: qna
  parameters:
    nodes: [{name: a, arrival: {type: exponential, mean: 1}, service: {type: pareto, mean: 0.2, shape: 3.4}}]
    routing: [[0]]
  simulation: {jobs: 20000}
- name: rare waits, 16 x 5,000
  model: network
  truth: jackson
  parameters:
    nodes: [{name: a, servers: 8, arrival: {type: exponential, mean: 1}, service: {type: exponential, mean: 1.2}}]
    routing: [[0]]
  simulation: {jobs: 5000}
- name: a rare slow node, 16 x 5,000
  model: network
  truth: jackson
  parameters:
    nodes:
      - {name: a, servers: 8, arrival: {type: exponential, mean: 1}, service: {type: exponential, mean: 1.2}}
      - {name: b, service: {type: exponential, mean: 50}}
    routing: [[0, 0.002], [0, 0]]
  simulation: {jobs: 5000}
