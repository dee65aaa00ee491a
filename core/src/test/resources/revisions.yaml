# What every method stores at a few small points, by model. RevisionTest says when a digest changes.
# A changed digest needs a new revision of the model. A new method only adds its digest.
fork-join:
  revision: 1
  points:
    - {lambda: 1, psi_a: 0.5, psi_b: 0.3}
    - {lambda: 1, n_a: 3, n_b: 2, psi_a: 0.7, psi_b: 0.6}
    - {lambda: 1, psi_a: 0.5, psi_b: 0.5, monitor: {type: uniform, low: 0, high: 0.2}}
    - {digest: rare-event, method: rare-event, parameters: {lambda: 1, psi_a: 0.6, psi_b: 0.55, tail_at: 20}}
  digests:
    corrected: x5a6f752d
    events: xb8ef6aeb
    exact: xec1bbd62
    ideal: x6210d572
    independent: x8de66f68
    iteration: x3c9dbc7b
    rare-event: x8f3faa24
    simulation: xd61698df
k-fork-join:
  revision: 3
  points:
    - {branches: 2, load: 0.6, service: {type: exponential, mean: 1}}
    - {branches: 3, load: 0.4, service: {type: erlang, k: 2, mean: 1}, discipline: split-merge}
    - {branches: 5, need: 3, servers: 2, load: 0.7, service: {type: lognormal, mean: 1, scv: 2}}
    - {digest: rare-event, method: rare-event, parameters: {branches: 3, load: 0.6, tail_at: 20, service: {type: uniform, low: 0, high: 2}}}
    - {digest: cancelling, method: simulation, parameters: {branches: 4, need: 2, cancel: at-end, load: 1.2, tail_at: 2}}
    - {digest: start-up, method: simulation, parameters: {branches: 2, load: 1.5, job: 5}}
    - {digest: start-up-grid, method: workload-recursion, parameters: {branches: 1, load: 1.5, job: 5}}
  digests:
    cancelling: xe66319d5
    constant-service-bound: x7653c833
    convex-bound: xa62ceb49
    exact: x67298a06
    extreme-value: x53cbe357
    forktail: xadef8354
    independence-bound: xc3b103e9
    martingale-bound: x18c7247a
    nelson-tantawi: x8ee95f1d
    qiu: x2c3d23c2
    rare-event: x91ccd3cb
    separate-streams-bound: x72e72e24
    simulation: x77a0b11c
    split-merge-bound: x9086d8bb
    start-up-grid: x3b6762bc
    start-up: xa8888600
    varki-bound: x8e3100f6
    varki-merchant: xbeebb826
    varma-makowski: x19b3dd6b
    wang: x8ee95f1d
    workload-recursion: x40ad934e
fork-join-dag:
  revision: 3
  points:
    - arrival: {type: exponential, mean: 2}
      nodes:
        - {name: a, service: {type: exponential, mean: 1}}
        - {name: b, after: [a], service: {type: uniform, low: 0, high: 1}}
        - {name: c, after: [a], service: {type: erlang, k: 2, mean: 1}}
  digests:
    constant-service-bound: x02bab699
    convex-bound: xb2359670
    simulation: xa254106e
    stochastic-bound: x8879f5dc
queue:
  revision: 2
  points:
    - {load: 0.7, target: 1}
    - {servers: 4, load: 0.8, arrival: {type: deterministic}}
    - {servers: 3, load: 0.8, service: {type: deterministic, mean: 1}}
    - {servers: 2, load: 0.6, service: {type: hyperexponential, mean: 1, scv: 3}}
    - {load: 0.5, service: {type: weibull, mean: 1, scv: 0.5}}
    - {servers: 3, load: 1.2, capacity: 9, patience: {type: uniform, low: 1, high: 2}}
    - {servers: 2, load: 0.9, capacity: 5, service: {type: erlang, k: 2, mean: 1}}
    - {load: 0.5, service: {type: empirical, values: [1, 1, 4, 2, 9], replay: true}}
    - {digest: rare-event, method: rare-event, parameters: {load: 0.6, tail_at: 20, service: {type: erlang, k: 2, mean: 1}}}
  digests:
    allen-cunneen: x865db7fa
    erlang: x8d70f2e8
    exact: x3d60c48b
    halfin-whitt: x3b8b970a
    kingman-bound: xc68e011f
    kingman: x0f0a4781
    kraemer: x0f0a4781
    rare-event: xd6b9ac12
    sakasegawa: x4a57b76f
    simulation: x2a735209
    whitt: x3ed9d872
network:
  revision: 3
  points:
    - nodes:
        - {name: a, servers: 2, arrival: {type: gamma, mean: 1, scv: 2}, service: {type: exponential, mean: 1}}
        - {name: b, service: {type: uniform, low: 0, high: 1}}
      routing: [[0, 0.5], [0.4, 0]]
  digests:
    jackson: xeb62aeea
    qna: x3226179e
    simulation: x479245b4
    two-moment: x1bab18bd
priority:
  revision: 3
  points:
    - arrival_high: {type: exponential, mean: 0.2}
      service_high: {type: erlang, k: 2, mean: 0.06}
      arrival_low: {type: exponential, mean: 1}
      service_low: {type: exponential, mean: 0.4}
  digests:
    averaging: x8fe22172
    busy-period-sum: x59e8c38e
    exact: x8b597ddb
    normal-limit: x3c19cd19
    service-sum: x10531f94
    simulation: x82b7cdb9
bmap:
  revision: 2
  points:
    - {d: [[[auto, 0.1], [0.2, auto]], [[3, 0], [0, 1]], [[0, 0], [0, 0.5]]], service: {type: erlang, k: 2, mean: 1}, load: 0.6}
  digests:
    exact: x145c89e6
    forward-recursion: xdfd7d4cf
    poisson: x278f91a5
    renewal: xb7c6d2ae
    simulation: x780244ec
flow:
  revision: 2
  points:
    - {flows: [{type: uniform, low: 0, high: 2}, {type: hyperexponential, mean: 1, scv: 4}]}
    - {flows: [{type: gamma, mean: 1, scv: 0.5}], keep: 0.5}
  digests:
    cubic: x86fea969
    exact: x17759700
    fitted: xd19c470c
    paper: x86fea969
    simulation: x480a6647
system:
  revision: 1
  points:
    - {stations: [{name: s, instances: 4, dispatch: shortest-queue, choices: 2, discipline: srpt}], classes: [{name: c, arrival: {type: exponential, rate: 3}, steps: [{at: s, service: {type: erlang, k: 2, mean: 1}}]}]}
    - {stations: [{name: s, instances: 2, servers: 2, discipline: ps}], classes: [{name: c, users: 8, think: 2, steps: [{at: s, service: {type: lognormal, mean: 1, scv: 2}}]}]}
    - {stations: [{name: s, instances: 3, capacity: 4, dispatch: round-robin}, {name: t, discipline: lifo}], classes: [{name: c, arrival: {type: exponential, rate: 1}, timeout: 4, retries: 1, steps: [{at: s, service: 0.5, copies: 2, need: 1, hedge: 1, cancel: at-end, calls: [{at: t, service: {type: exponential, mean: 0.4}}]}]}]}
  digests:
    asymptotic-bound: x20240c07
    exact: x1b37a22d
    mean-field: x12815bab
    mva: x67760ed0
    pooled: xb65c3e2e
    schweitzer: x00a4c531
    simulation: xfec87003
varying-queue:
  revision: 1
  points:
    - {schedule: {length: 5, rate: [1, 4, 2], servers: [2, 5, 3]}, patience: {type: exponential, mean: 4}, target: 0.2}
    - {schedule: {length: 5, count: [5, 20, 10], servers: {rule: exact, service_level: 0.8}, start: empty}, target: 0.2}
    - {schedule: {length: 2, rate: {mean: 3, amplitude: 0.5, periods: 4}, servers: {rule: mol, service_level: 0.7}}, service: {type: lognormal, mean: 1, scv: 2}, target: 0.2}
  digests:
    exact: xdb72af02
    lag-sipp: x0d55ac2a
    mol: x888e2512
    simulation: x801d4bab
    sipp: x4f6ca453
