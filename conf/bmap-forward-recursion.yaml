# The forward recursion is exact in theory. Where do rounding errors ruin it?
model: bmap
parameters:
  d:                     # two phases: jobs come at the rate $peak in one, and 1 in the other
    - [[auto, 0.1], [0.1, auto]]
    - [[$peak, 0], [0, 1]]
  service: {type: deterministic, mean: 1}
grid:
  peak: [1, 1.5, 2, 3, 5, 10, 30]
  load: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99]
methods: [exact, forward-recursion]
criteria:
  - {name: six-digits, test: tolerance, metric: in_system_mean, within: 1e-6}
  - {name: mean-1pct, test: tolerance, metric: in_system_mean, within: 0.01}
table: {by: peak, up_to: load}
