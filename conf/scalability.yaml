# Amdahl's law and the Universal Scalability Law, judged against a load test. The load test is made up.
model: custom
metrics: [throughput]
measured:
  file: made-up-load-test.csv
  columns: {throughput: requests_per_second}
formulas:
  - {name: amdahl, metric: throughput, value: 100 * users / (1 + 0.04 * (users - 1))}
  - {name: usl, metric: throughput, value: 100 * users / (1 + 0.03 * (users - 1) + 0.0004 * users * (users - 1))}
criteria:
  - {name: within-10pct, test: tolerance, metric: throughput, within: 0.1}
