"""Simulates an M/M/1 queue with a mean service time of 1, by Lindley's recursion."""
import json
import random
import sys

load = float(sys.argv[1])
jobs, warmup, seed = map(int, sys.argv[2:])
random.seed(seed)

wait = total = 0.0
for job in range(warmup + jobs):
    wait = max(0.0, wait + random.expovariate(1) - random.expovariate(load))
    if job >= warmup:
        total += wait
print(json.dumps({"wait_mean": total / jobs}))
