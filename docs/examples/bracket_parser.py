"""A bracket parser as a program: rte run --parser "command:python bracket_parser.py"

It reads a text a line, and prints a tree or, if it has none, an empty line. Put your parser in NLTK's place.
"""

import sys

import nltk

GRAMMAR = nltk.CFG.fromstring("""
    S -> NP VP END
    NP -> DT XX
    VP -> XX NP | XX VP | XX
    DT -> 'the'
    XX -> 'fox' | 'hen' | 'chased' | 'was'
    END -> '.'
""")
parser = nltk.ChartParser(GRAMMAR)

for line in sys.stdin:
    words = nltk.TreebankWordTokenizer().tokenize(line.lower(), convert_parentheses=True)
    try:
        tree = parser.parse_one(words)
    except ValueError:  # a word that the grammar lacks
        tree = None
    print(tree.pformat(margin=sys.maxsize) if tree else "", flush=True)
