import pytest

import rte

TREES = {
    "Ann fed the goat that escaped.": "Ann/PROPN/2/nsubj fed/VERB/0/root the/DET/4/det goat/NOUN/2/obj "
    "that/PRON/6/nsubj escaped/VERB/4/acl:relcl ./PUNCT/2/punct",
    "The goat escaped.": "The/DET/2/det goat/NOUN/3/nsubj escaped/VERB/0/root ./PUNCT/3/punct",
    "Ann escaped.": "Ann/PROPN/2/nsubj escaped/VERB/0/root ./PUNCT/2/punct",
    "Ann fed the goat.": "Ann/PROPN/2/nsubj fed/VERB/0/root the/DET/4/det goat/NOUN/2/obj ./PUNCT/2/punct",
    "Ann sang.": "Ann/PROPN/2/nsubj sang/VERB/0/root ./PUNCT/2/punct",
}
# The last label is one that no parse could earn, so the matcher is to blame.
PAIRS = [
    ("The goat escaped.", "YES", "relative"),
    ("Ann escaped.", "NO", "relative"),
    ("Ann fed the goat.", "YES", "main"),
    ("Ann sang.", "YES", "main"),
]


def conllu(trees):
    def row(position, word):
        form, upos, head, label = word.split("/")
        return f"{position}\t{form}\t{form.lower()}\t{upos}\t_\t_\t{head}\t{label}\t_\t_\n"

    return "".join("".join(row(*word) for word in enumerate(tree.split(), 1)) + "\n" for tree in trees)


@pytest.fixture
def goat(tmp_path, monkeypatch):
    """A working folder with pairs.tsv, and its parses: right, with one wrong arc, and with one missing."""
    text, *_ = TREES
    rows = [f"{text}\t{hypothesis}\t{label}\t{kind}\n" for hypothesis, label, kind in PAIRS]
    (tmp_path / "pairs.tsv").write_text("text\thypothesis\tlabel\tconstruction\n" + "".join(rows))
    right = conllu(TREES.values())
    (tmp_path / "right.conllu").write_text(right)
    (tmp_path / "wrong.conllu").write_text(right.replace("4\tacl:relcl", "1\tacl:relcl"))
    (tmp_path / "partial.conllu").write_text(conllu(v for k, v in TREES.items() if k != "Ann escaped."))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RTE_CACHE", str(tmp_path / "cache"))
    return tmp_path


@pytest.fixture
def chain_parser():
    """An adapter that hangs each word on the one before, and records what it was asked."""

    class ChainParser:
        def __init__(self):
            self.asked = []

        def parse(self, texts):
            for text in texts:
                self.asked.append(text)
                tokens = [
                    rte.Token(i + 1, word, word, "NOUN", head=i, deprel="nmod" if i else "root")
                    for i, word in enumerate(text.split())
                ]
                yield [rte.Sentence(tokens, text)]

    return ChainParser()
