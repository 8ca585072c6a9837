"""disco-dop's exact parsers: A* for a PLCFRS, CKY for a PCFG. Answers are the best log probabilities."""
import contextlib
import sys

from discodop import estimates, kbest, pcfg, plcfrs
from discodop.containers import Grammar
from timing import job, report

grammar = Grammar(job['grammar'], job['grammar'].replace('.rules', '.lex'), start='ROOT')
outside = None
if grammar.maxfanout > 1:
    with contextlib.redirect_stdout(sys.stderr):
        outside = 'SXlrgaps', estimates.getestimates(grammar, max(map(len, job['sentences'])), 'ROOT')


def best(tokens):
    if outside:
        chart, _ = plcfrs.parse(tokens, grammar, exhaustive=False, estimates=outside)
    else:
        chart, _ = pcfg.parse(tokens, grammar)
    return -kbest.lazykbest(chart, 1)[0][1] if chart else None


report(best)
