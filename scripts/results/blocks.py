"""The measurements as the page's tables."""

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any

from parsers.formats.conllu import read_conllu
from rte.evaluation.enhanced import shared_arguments
from rte.tables import Table, percent
from scripts.data import TREEBANKS
from scripts.results.measurements import K_BEST, PARSERS, Measurements

#: A measurement's name, and the keys that lead to a figure in one of its results.
Figure = tuple[str, ...]

_ENTAILMENT: dict[str, Figure] = {
    "PETE dev": ("PETE dev", "accuracy"),
    "PETE dev, strict": ("PETE dev, strict", "accuracy"),
    f"PETE dev, --k-best {K_BEST}": (f"PETE dev, {K_BEST} best", "accuracy"),
    "embedded suite": ("suite", "accuracy"),
    "embedded suite, strict": ("suite, strict", "accuracy"),
    "pairs from GUM test": ("GUM pairs", "accuracy"),
    "HANS dev": ("HANS dev", "accuracy"),
    "MED part": ("MED part", "accuracy"),
    "FraCaS, three-way": ("FraCaS", "three_way", "accuracy"),
    "FraCaS, one premise, three-way": ("FraCaS", "breakdown", "one", "three_way_accuracy"),
    "SICK trial, three-way": ("SICK trial", "three_way", "accuracy"),
    "ConjNLI dev, three-way": ("ConjNLI dev", "three_way", "accuracy"),
    "RTE-3 test": ("RTE-3 test", "accuracy"),
    "SuperGLUE RTE validation": ("SuperGLUE RTE", "accuracy"),
}
_PARSING: dict[str, Figure] = {
    "EWT test, UAS": ("EWT", "uas"),
    "EWT test, LAS": ("EWT", "las"),
    "EWT test, CLAS": ("EWT", "clas"),
    "EWT test, UPOS": ("EWT", "upos"),
    "EWT test, complete match": ("EWT", "complete_match"),
    "EWT test, LAS of arguments": ("EWT", "relevant", "las"),
    "EWT test from raw text, LAS": ("EWT raw", "las"),
    "EWT test from raw text, word F": ("EWT raw", "segmentation", "words"),
    "EWT test from raw text, sentence F": ("EWT raw", "segmentation", "sentences"),
    "GUM test, LAS": ("GUM", "las"),
    "GUM test, LAS of the words behind verdicts": ("GUM", "relevant", "las"),
    "GUM test, F of generated entailments": ("GUM", "entailments", "f1"),
    "GUM spoken, LAS": ("GUM spoken", "las"),
}


def all_blocks(measured: Measurements) -> dict[str, str]:
    constructions = measured["unbounded"]["results"][0]["unbounded"]["constructions"]
    unbounded: dict[str, Figure] = {
        name: ("unbounded", "unbounded", "constructions", name, "recall") for name in constructions
    }
    unbounded["all"] = ("unbounded", "unbounded", "recall")
    return {
        "entailment": _by_parser(measured, "accuracy", _ENTAILMENT, [*PARSERS, None]),
        "generated": _generated(measured),
        "parsing": _by_parser(measured, "measure", _PARSING, list(PARSERS)),
        "brackets": _brackets(measured),
        "ceilings": _ceilings(measured),
        "unbounded": _by_parser(measured, "recall", unbounded, list(PARSERS)),
        "shared": _shared_arguments(),
    }


def headline(measured: Measurements) -> str:
    """The README's table."""
    names = ("EWT test, LAS", "EWT test from raw text, LAS", "GUM test, LAS")
    return _by_parser(measured, "%", {name: _PARSING[name] for name in names}, list(PARSERS))


def _figure(measured: Measurements, figure: Figure, parser: str | None) -> Any:
    result = next(result for result in measured[figure[0]]["results"] if result["parser"] == parser)
    return reduce(lambda part, key: part[key], figure[1:], result)


def _by_parser(
    measured: Measurements, title: str, figures: Mapping[str, Figure], parsers: Sequence[str | None]
) -> str:
    return Table(
        "",
        [title, *(parser or "overlap" for parser in parsers)],
        [
            [name, *(percent(_figure(measured, figure, parser)) for parser in parsers)]
            for name, figure in figures.items()
        ],
    ).to_markdown()


def _generated(measured: Measurements) -> str:
    (dataset,) = measured["GUM pairs"]["datasets"]
    table = Table("", ["parser", "95% interval", "its errors", "the matcher's", "significantly better than"])
    for result in measured["GUM pairs"]["results"]:
        if faults := result["faults"]:
            tests = [test["parsers"] for test in dataset["comparisons"] if test["significant"]]
            beaten = ", ".join(worse or "overlap" for better, worse in tests if better == result["parser"])
            interval = "–".join(map(percent, result["intervals"]["accuracy"]))
            table.rows.append(
                [result["parser"], interval, str(faults["parser"]), str(faults["matcher"]), beaten]
            )
    ceiling = percent(_figure(measured, ("GUM pairs", "accuracy"), "gold"))
    return f"There are {dataset['pairs']:,} pairs, and gold trees score {ceiling}.\n\n{table.to_markdown()}"


def _brackets(measured: Measurements) -> str:
    table = Table("", ["gold brackets", "precision", "recall", "F", "crossing a sentence"])
    for title, name in (("GUM test", "GUM brackets"), ("WSJ sample", "WSJ brackets")):
        scores = _figure(measured, (name, "brackets"), "phrase")
        table.rows.append(
            [
                title,
                *(percent(scores[key]) for key in ("precision", "recall", "f1")),
                f"{scores['crossing']:.2f}",
            ]
        )
    conversion = percent(measured["conversion"]["results"][0]["las"])
    return f"{table.to_markdown()}\nConverted, GUM test's own brackets score {conversion} LAS."


def _ceilings(measured: Measurements) -> str:
    wsj = measured["WSJ brackets"]
    rows = [(one["ceiling"], one) for one in wsj["ceilings"]] + [("phrase", wsj["results"][0]["entailments"])]
    return Table(
        "",
        ["entailments generated from", "precision", "recall", "F"],
        [[name, *(percent(scores[key]) for key in ("precision", "recall", "f1"))] for name, scores in rows],
    ).to_markdown()


def _shared_arguments() -> str:
    agreements = shared_arguments(list(read_conllu(TREEBANKS / "en_ewt-test.conllu")))
    return Table(
        "",
        ["shared by", "arguments", "precision", "recall"],
        [
            [kind, f"{one.annotated:,}", percent(one.precision), percent(one.recall)]
            for kind, one in agreements.items()
        ],
    ).to_markdown()
