"""The results of `rte score` as tables."""

from collections.abc import Iterator, Mapping, Sequence

from rte.evaluation.intrinsic.scoring import Scores
from rte.tables import Table, percent

_ATTACHMENT = {"UAS": "uas", "LAS": "las", "CLAS": "clas", "complete": "complete_match"}
_TAGS = {"UPOS": "upos", "XPOS": "xpos", "features": "feats", "lemmas": "lemmas"}
_SEGMENTATION = {"sentences": "sentences", "tokens": "tokens", "words": "words"}
_PRECISION_AND_RECALL = {"P": "precision", "R": "recall", "F": "f1"}
_GROUPS = {"class": "word class", "distance": "arc length", "length": "sentence length"}


def treebank_tables(
    title: str, results: Sequence[Scores], ceilings: Sequence[Scores] = ()
) -> Iterator[Table]:
    """A table for each kind of score that the results have."""
    yield _table(title, _ATTACHMENT | _TAGS, [(result["parser"], result) for result in results])
    if any(score < 1 for result in results for score in result["segmentation"].values()):
        yield _table("Segmentation (F)", _SEGMENTATION, _parts(results, "segmentation"))
    if bracketed := _parts(results, "brackets"):
        columns = _PRECISION_AND_RECALL | {"complete": "complete_match", "no crossing": "no_crossing"}
        yield _table("Labelled brackets", columns | {"crossing a sentence": "crossing"}, bracketed)
    if relevant := _parts(results, "relevant"):
        yield _table(
            f"The {relevant[0][1]['words']:,} relevant words", {"UAS": "uas", "LAS": "las"}, relevant
        )
    if generated := _parts(results, "entailments"):
        generated += [(f"ceiling: {ceiling['ceiling']}", ceiling) for ceiling in ceilings]
        yield _table("Generated entailments", _PRECISION_AND_RECALL, generated)
    for name in results[0].get("by", ()):
        yield _breakdown_table(name, results)


def unbounded_table(results: Sequence[Scores]) -> Table:
    recalls = [result["unbounded"] for result in results]
    table = Table("Recall of unbounded dependencies", ["construction", "dependencies", *_names(results)])
    for name, part in recalls[0]["constructions"].items():
        cells = (percent(recall["constructions"][name]["recall"]) for recall in recalls)
        table.rows.append([name, str(part["dependencies"]), *cells])
    total = sum(part["dependencies"] for part in recalls[0]["constructions"].values())
    table.rows.append(["all", str(total), *(percent(recall["recall"]) for recall in recalls)])
    return table


def _breakdown_table(name: str, results: Sequence[Scores]) -> Table:
    """One parser has room for all its scores; several get their labelled F."""
    title, parts = _GROUPS.get(name, name), [result["by"][name] for result in results]
    if len(parts) == 1:
        columns = {"UAS": "uas"} | _PRECISION_AND_RECALL
        table = Table(f"Attachment by {title}", [title, "words", *columns])
        cells = [(parts[0], key) for key in columns.values()]
    else:
        table = Table(f"Labelled F by {title}", [title, "words", *_names(results)])
        cells = [(part, "f1") for part in parts]
    for group, scores in parts[0].items():
        if scores["words"]:
            figures = (percent(part.get(group, {}).get(key)) for part, key in cells)
            table.rows.append([group, f"{scores['words']:,}", *figures])
    return table


def _table(title: str, columns: Mapping[str, str], rows: Sequence[tuple[str, Scores]]) -> Table:
    def cell(scores: Scores, key: str) -> str:
        return f"{scores[key]:.2f}" if key == "crossing" else percent(scores[key], 2)

    cells = [[name, *(cell(scores, key) for key in columns.values())] for name, scores in rows]
    return Table(title, ["parser", *columns], list(cells))


def _parts(results: Sequence[Scores], key: str) -> list[tuple[str, Scores]]:
    return [(result["parser"], result[key]) for result in results if key in result]


def _names(results: Sequence[Scores]) -> list[str]:
    return [result["parser"] for result in results]
