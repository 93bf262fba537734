"""UD trees in one line, for tests.

A word is `form/TAG/label/head` with a Penn tag, and perhaps `/MISC` or `/DEPS` after it. The form may be
`form=lemma`, and the head is a word's form (the nearest such) or its number. The root is `form/TAG`.
"""

from parsers.graph import build_graph
from parsers.sentence import Sentence, Token

_CLASSES = {
    "NNP": "PROPN", "NN": "NOUN", "VB": "VERB", "JJ": "ADJ", "RB": "ADV", "WRB": "ADV", "PRP": "PRON",
    "W": "PRON", "EX": "PRON", "DT": "DET", "IN": "ADP", "RP": "ADP", "CC": "CCONJ", "CD": "NUM",
    "MD": "AUX", "TO": "PART", "POS": "PART", ".": "PUNCT",
}  # fmt: skip
_LEMMAS = dict.fromkeys(["is", "are", "was", "were", "been"], "be") | {
    "did": "do",
    "had": "have",
    "has": "have",
}


def tree(line):
    rows = [item.split("/") for item in line.split()]
    forms = [row[0].partition("=")[0] for row in rows]
    tokens = []
    for index, (word, tag, *arc) in enumerate(rows):
        label, head, *notes = arc or ["root", "0"]
        if not head.isdecimal():
            heads = [other for other, form in enumerate(forms) if form == head and other != index]
            head = min(heads, key=lambda other: abs(other - index)) + 1
        form = forms[index]
        lemma = word.partition("=")[2] or _LEMMAS.get(form, form)
        word_class = next(name for prefix, name in _CLASSES.items() if tag.startswith(prefix))
        token = Token(index + 1, form, lemma, word_class, tag, head=int(head), deprel=label)
        if token.relation in ("aux", "cop"):
            token.upos = "AUX"
        for note in notes:
            setattr(token, "misc" if "=" in note else "deps", note)
        tokens.append(token)
    return Sentence(tokens, " ".join(forms))


def graph(*lines, strict=False):
    return build_graph([tree(line) for line in lines], strict=strict)


def cases(path):
    """The blocks of lines in a file of cases, without its opening comment."""
    return [block.splitlines() for block in path.read_text(encoding="utf-8").split("\n\n")[1:]]


def triple(edge):
    """An edge as 'head label dependent', in the words' own forms."""
    return f"{edge.head.token.form} {edge.label} {edge.dependent.token.form}"


def triples(common_graph):
    return set(map(triple, common_graph.relations))
