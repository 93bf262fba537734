"""What the API returns: ordinary lists and dicts, which also show in a notebook and become DataFrames."""

from collections.abc import Mapping, Sequence
from typing import Any

from matching.verdict import Verdict
from parsers.runtime.display import Displayable
from parsers.runtime.extras import require_extra
from parsers.sentence import Sentence
from rte.tables import Table


class Sentences(Displayable, list[Sentence]):
    """The sentences of a text."""


class Verdicts(Displayable, list[Verdict | None]):
    """A verdict for each pair, or None where the parser failed."""

    def __init__(self, pairs: Sequence[tuple[str, str]], verdicts: Sequence[Verdict | None]) -> None:
        super().__init__(verdicts)
        #: Each text and hypothesis with its verdict.
        self.rows = [(*pair, verdict) for pair, verdict in zip(pairs, verdicts, strict=True)]

    def to_pandas(self) -> Any:
        """A row for each pair."""
        rows = [
            (text, hypothesis, None, None, None)
            if verdict is None
            else (text, hypothesis, verdict.entailed, verdict.label.value, verdict.score)
            for text, hypothesis, verdict in self.rows
        ]
        frame = _pandas().DataFrame(rows, columns=["text", "hypothesis", "entailed", "label", "score"])
        return frame.astype({"entailed": "boolean", "score": float})


class Results(Displayable, dict[str, Any]):
    """What `rte run --json` prints, with the main table and the sentences of `rte run`."""

    def __init__(self, content: Any = (), table: Table | None = None, findings: Sequence[str] = ()) -> None:
        super().__init__(content)
        self.table, self.findings = table, findings

    def to_pandas(self) -> Any:
        """A row for each parser, and one without a parser for the baseline."""
        return _pandas().DataFrame([_flat(row) for row in self["results"]])


def _flat(row: Mapping[str, Any]) -> dict[str, Any]:
    cells = {name: value for name, value in row.items() if not isinstance(value, dict | list)}
    for measure, (low, high) in row["intervals"].items():
        cells |= {f"{measure}_low": low, f"{measure}_high": high}
    cells |= {f"answers_{answer}": count for answer, count in row["answers"].items()}
    cells["three_way_accuracy"] = row["three_way"] and row["three_way"]["accuracy"]
    return {name: value for name, value in cells.items() if name not in ("three_way", "faults")}


def _pandas() -> Any:
    require_extra("pandas", "to_pandas")
    import pandas

    return pandas
