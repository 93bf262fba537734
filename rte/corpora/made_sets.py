"""Data sets that are made, each time they are named, from corpora that hold no pairs."""

import os
from pathlib import Path

from parsers.runtime.errors import RteError

#: What their labels mean: a relation counts wherever it is embedded.
_KIND = {"kind": "pete"}


class NotAtHand(RteError):
    """A public data set has not been fetched."""


def development_folder() -> Path:
    """The project's development data: `RTE_DATA`, or `../shared/data` beside a checkout."""
    return Path(os.environ.get("RTE_DATA") or Path(__file__).resolve().parents[2].parent / "shared" / "data")


def require_file(*places: Path) -> Path:
    """The first of the places that holds the file."""
    if found := next((path for path in places if path.is_file()), None):
        return found
    raise NotAtHand("no such file", "`rte data` lists what can be fetched.", places[-1])


def made_set(name: str, fetched: Path) -> list[dict[str, str]]:
    """The pairs of `qasrl-dev`, `qasrl-test` or `pud-pairs`, given their corpus's folder in the cache."""
    if name == "pud-pairs":
        return treebank_pairs(require_file(fetched / "en_pud-ud-test.conllu"))
    return _qasrl_pairs(name.removeprefix("qasrl-"), fetched)


def treebank_pairs(treebank: Path) -> list[dict[str, str]]:
    from rte.generation.pairs import as_records, make_pairs
    from rte.generation.treebanks import read_trees

    return [pair | _KIND for pair in as_records(make_pairs(read_trees(treebank)))]


def _qasrl_pairs(part: str, fetched: Path) -> list[dict[str, str]]:
    from rte.generation.qasrl.annotations import read_annotations
    from rte.generation.qasrl.pairs import make_pairs

    def file(name: str) -> Path:
        return require_file(development_folder() / "qasrl" / name, fetched / name)

    sentences = [
        sentence
        for genre in ("wikinews", "wikipedia")
        for sentence in read_annotations(file(f"{genre}.{part}.gold.csv"), file(f"{genre}.{part}.full.csv"))
    ]
    return [pair | _KIND for pair in make_pairs(sentences)]
