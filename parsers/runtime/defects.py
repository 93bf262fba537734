"""What a parser's output lacked or had wrong, counted so that a result can say so beside its score."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Self

_LABELS_SHOWN = 5


@dataclass(slots=True)
class Defects:
    """Counts that add up with `+=`. `Defects(**defects.as_json())` gives them back."""

    #: What was asked of the parser, be it texts or given sentences, and how much of it got no parse.
    texts: int = 0
    failed_texts: int = 0
    sentences: int = 0
    #: Those that were not one tree.
    repaired_sentences: int = 0
    words: int = 0
    untagged_words: int = 0
    unlemmatised_words: int = 0
    unlabelled_words: int = 0
    unknown_labels: dict[str, int] = field(default_factory=dict)

    @classmethod
    def total(cls, parts: Collection["Defects"]) -> Self:
        """The sum of many, far sooner than by `+=`."""
        total = cls(**{name: sum(map(attrgetter(name), parts)) for name in _COUNTS})  # type: ignore[arg-type]
        for part in parts:
            for label, count in part.unknown_labels.items():
                total.add_unknown_label(label, count)
        return total

    def __iadd__(self, other: "Defects") -> Self:
        for name in _COUNTS:
            setattr(self, name, getattr(self, name) + getattr(other, name))
        for label, count in other.unknown_labels.items():
            self.add_unknown_label(label, count)
        return self

    def add_unknown_label(self, label: str, count: int = 1) -> None:
        self.unknown_labels[label] = self.unknown_labels.get(label, 0) + count

    def as_json(self) -> dict[str, object]:
        return {column.name: getattr(self, column.name) for column in fields(self)}

    def notes(self) -> list[str]:
        """A clause for each kind of defect that occurs: failures and repairs, and then `omissions`."""
        notes = [f"{self.failed_texts:,} of {self.texts:,} texts got no parse"] if self.failed_texts else []
        if self.repaired_sentences:
            notes.append(f"{self.repaired_sentences:,} of {self.sentences:,} trees had to be repaired")
        return notes + self.omissions()

    def omissions(self) -> list[str]:
        """The notes on labels, tags and lemmas, for a report that counts failures and repairs itself."""
        lacks = (
            (self.unlabelled_words, "no label, so one was guessed"),
            (self.untagged_words, "no known tag, so the built-in tagger stood in"),
            (self.unlemmatised_words, "no lemma, so the built-in lemmatiser stood in"),
        )
        notes = [f"{count:,} of {self.words:,} words had {lack}" for count, lack in lacks if count]
        if labels := Counter(self.unknown_labels):
            names = [f"'{label}'" for label, _ in labels.most_common(_LABELS_SHOWN)]
            names += ["…"] * (len(labels) > _LABELS_SHOWN)
            notes.insert(0, f"unknown labels, {labels.total():,} in {self.words:,} words: {', '.join(names)}")
        return notes


_COUNTS = [column.name for column in fields(Defects) if column.type is int]
