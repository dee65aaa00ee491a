# A request that has not ended after a delay sends a second copy to another instance. Up to what
# load does that lower the 99th percentile? A hedge of inf is never sent, and is the baseline.
model: system
parameters:
  stations:
    - {name: store, instances: 8}
  classes:
    - name: read
      arrival: {type: exponential, rate: $load * 8 / 10ms}
      steps:
        - at: store
          service: {type: lognormal, mean: 10ms, scv: $scv}
          copies: 2
          need: 1
          hedge: $hedge
          cancel: $cancel
grid:
  load: [0.1, 0.3, 0.4, 0.45, 0.5, 0.7, 0.8, 0.9, 0.92]
  scv: [0.25, 4]
  hedge: [20ms, inf]
  cancel: [never, at-end]
methods: [simulation]
