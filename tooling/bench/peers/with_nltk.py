"""NLTK's left-corner chart parser: the chart of each sentence. Answers are 1 for accepted, else 0."""
import nltk
from timing import job, report

with open(job['grammar'], encoding='latin-1') as file:
    grammar = nltk.CFG.fromstring(file.read())
parser = nltk.parse.chart.LeftCornerChartParser(grammar)


def accepts(tokens):
    try:
        chart = parser.chart_parse(tokens)
    except ValueError:  # an unknown word
        return 0
    return int(any(chart.select(start=0, end=len(tokens), lhs=grammar.start(), is_complete=True)))


report(accepts)
