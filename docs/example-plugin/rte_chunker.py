"""A deliberately small parser: it tags by spelling and groups the tags into phrases."""

import nltk

import rte

TAGS = [
    (r"(?i)(the|an?|this|every|some|no)$", "DT"),
    (r"(?i)(i|you|he|she|it|we|they|me|him|her|us|them)$", "PRP"),
    (r"(?i)(at|by|for|from|in|of|on|to|with)$", "IN"),
    (r"(?i)(and|but|or)$", "CC"),
    (r"(?i)(not|n't|\w+ly)$", "RB"),
    (r"(is|are|was|were|has|have|had|did|said|saw|made|took|gave|left|\w+ed)$", "VBD"),
    (r"(been|\w+[kvt]en)$", "VBN"),
    (r"\w+ing$", "VBG"),
    (r"'s$", "POS"),
    (r"\W+$", "."),
    (r".*", "NN"),
]
GRAMMAR = """
    NP: {<DT>?<NN>+<POS>?}
        {<PRP>}
    NP: {<NP><CC><NP>}
    PP: {<IN><NP>}
    VP: {<VB.><RB>*<NP|PP|VP>*}
    VP: {<VP><VP>}
"""


class Chunker:
    def __init__(self):
        self.tagger = nltk.RegexpTagger(TAGS)
        self.chunker = nltk.RegexpParser(GRAMMAR)

    def parse(self, texts):
        for text in texts:
            words = nltk.TreebankWordTokenizer().tokenize(text, convert_parentheses=True)
            yield rte.read_ptb(brackets(self.chunker.parse(self.tagger.tag(words))))


def brackets(node):
    if isinstance(node, tuple):
        return f"({node[1]} {node[0]})"
    return f"({node.label()} {' '.join(map(brackets, node))})"
