# Which fork-join formula is best where, for the mean and the 99th percentile? Do ForkTail's and Wang's claims hold?
model: k-fork-join
seed: 2018
parameters:
  need: $branches * $needed
  service: {type: weibull, mean: 1, scv: $scv}    # exponential at 1, and heavy-tailed above
grid:
  branches: [4, 16]
  needed: [0.25, 0.5, 0.75, 1]                    # the share of its tasks that a job needs
  scv: [0.25, 1, 4]
  load: [0.3, 0.6, 0.8, 0.9]
where: needed == 1 or scv == 1                    # only exponential branches have formulas for a partial join
methods: [nelson-tantawi, varma-makowski, independence-bound, varki-bound, varki-merchant, split-merge-bound, wang,
  extreme-value, qiu, forktail, martingale-bound, simulation]
simulation: {jobs: 300000, replications: 16}
criteria:
  - {name: mean-5pct, test: tolerance, metric: response_mean, within: 0.05}
  - {name: p99-5pct, test: tolerance, metric: response_p99, within: 0.05}
  - {name: forktail-20pct, test: tolerance, metric: response_p99, within: 0.2, methods: [forktail]}
  - {name: forktail-15pct, test: tolerance, metric: response_p99, within: 0.15, methods: [forktail]}
  - {name: bounds-hold, test: bound, metric: response_mean}
table: {by: [scv, needed, branches], up_to: load}
