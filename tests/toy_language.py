"""Treebanks of an invented verb-final language, with tags and labels of its own."""

from random import Random

from parsers.formats.conllu import format_conllu
from parsers.sentence import Sentence, Token

_NOUNS = ["talo", "kivi", "lumé", "sorğa", "ılık", "metsa", "rånd", "polku", "žaba", "virta"]
_VERBS = ["näke", "otta", "vie", "kuule", "etsi"]
_ADJECTIVES = ["suur", "pien", "kylm"]


def toy_treebank(count, seed=0):
    """Case tells subject from object in either order. An adjective may follow the verb, far from its noun."""
    random = Random(seed)
    return [_sentence(random) for _ in range(count)]


def write_treebank(path, sentences):
    path.write_text("".join(map(format_conllu, sentences)), "utf-8")
    return path


def accuracy(gold, parsed):
    pairs = [pair for sentences in zip(gold, parsed, strict=True) for pair in zip(*sentences, strict=True)]
    return sum((one.head, one.deprel) == (other.head, other.deprel) for one, other in pairs) / len(pairs)


def _sentence(random):
    roles = random.sample([("Sb", "", "Nom"), ("Obj", "nu", "Acc")], 2)[: random.choice((1, 2, 2))]
    rows, late = [], []
    for label, ending, case in roles:
        if random.random() < 0.6:
            stem = random.choice(_ADJECTIVES)
            adjective = ("quality", stem + ending, stem, "A", f"Case={case}", label, "Atr")
            (late if label == "Obj" and random.random() < 0.3 else rows).append(adjective)
        stem = random.choice(_NOUNS)
        rows.append((label, stem + ending, stem, "N", f"Case={case}", "Pred", label))
    stem = random.choice(_VERBS)
    rows += [
        ("Pred", stem + "di", stem, "V", "_", None, "Pred"),
        *late,
        ("stop", ".", ".", "Z", "_", "Pred", "AuxK"),
    ]
    place = {None: 0} | {row[0]: number for number, row in enumerate(rows, 1)}
    tokens = [
        Token(number, form, lemma, tag, "_", feats, place[head], label)
        for number, (_, form, lemma, tag, feats, head, label) in enumerate(rows, 1)
    ]
    tokens[0].form = (
        tokens[0].form[0].upper() + tokens[0].form[1:] if tokens[0].form[0] != "ı" else tokens[0].form
    )
    tokens[-2].misc = "SpaceAfter=No"
    return Sentence(tokens, " ".join(token.form for token in tokens[:-1]) + ".")
