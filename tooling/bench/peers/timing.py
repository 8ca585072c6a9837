"""Reads the job, and reports on it as the harness expects."""
import json
import resource
import sys
import time

with open(sys.argv[1], encoding='utf-8') as file:
    job = json.load(file)


def report(answer):
    seconds, each = [], []
    for _ in range(job['passes']):
        answers, each = [], []
        for tokens in job['sentences']:
            began = time.perf_counter()
            answers.append(answer(tokens))
            each.append(time.perf_counter() - began)
        seconds.append(sum(each))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == 'darwin' else 2**10)
    json.dump({'seconds': seconds, 'each': each, 'answers': answers, 'peakMb': peak}, sys.stdout)
