# Tests a simulator in Python against the exact solver. Run it with --allow-programs.
model: queue
parameters: {servers: 1, service: {type: exponential, mean: 1}}
grid:
  load: [0.3, 0.5, 0.7, 0.8]
methods: [exact]
programs:
  - name: lindley
    command: [python3, lindley.py, $load, $jobs, $warmup, $seed]
    files: [lindley.py]
    timeout: 1min
reference: exact
simulation: {jobs: 50000, replications: 16}
criteria:
  - {name: wait-5pct, test: tolerance, metric: wait_mean, within: 0.05}
