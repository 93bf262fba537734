"""A matcher's answer, with its reasons."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from parsers.runtime.display import Displayable


class Label(StrEnum):
    """The three-way answer."""

    ENTAILMENT = "entailment"
    CONTRADICTION = "contradiction"
    UNKNOWN = "unknown"


class Decider(StrEnum):
    """Who gave a verdict."""

    RULES = "rules"
    MODEL = "model"


#: A word of a text: the index of its sentence, from 0, and its ID there, from 1.
WordId = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Relation:
    """A relation of a common graph, as it is shown to people."""

    head: str
    role: str
    dependent: str
    #: The words at its ends.
    words: tuple[WordId, ...] = ()
    #: The parser's arcs that made it, each named by its dependent.
    arcs: tuple[WordId, ...] = ()
    #: The graph rule that made it.
    rule: str = ""

    def __str__(self) -> str:
        return f"{self.head} —{self.role}→ {self.dependent}" if self.dependent else self.head

    def to_json(self) -> dict[str, Any]:
        return {
            "head": self.head,
            "role": self.role,
            "dependent": self.dependent,
            "words": self.words,
            "arcs": self.arcs,
            "rule": self.rule,
        }


@dataclass(frozen=True, slots=True)
class Evidence:
    """What became of one relation of H."""

    hypothesis: Relation
    supported: bool
    #: The relation of T that supports it, or that stands against it.
    text: Relation | None
    #: The matching rule that decided.
    rule: str | None
    #: The same in a plain sentence.
    reason: str
    #: Whether it rests on a guess at what a wrong parse should have been.
    repair: bool = False

    def to_json(self) -> dict[str, Any]:
        return {
            "hypothesis": self.hypothesis.to_json(),
            "supported": self.supported,
            "text": self.text.to_json() if self.text else None,
            "rule": self.rule,
            "reason": self.reason,
            "repair": self.repair,
        }


@dataclass(frozen=True, slots=True)
class Verdict(Displayable):
    """Whether T entails H, how much of H is supported (0 to 1), and why."""

    label: Label
    score: float
    evidence: tuple[Evidence, ...] = ()
    #: Whether the rules found H's material in T in other roles, or under an operator that does not assert it,
    #: as against not finding it.
    refuted: bool = False
    decided_by: Decider = Decider.RULES
    #: Why that one decided, in a plain sentence. Only the matchers with a pre-trained model give it.
    reason: str | None = None
    #: The pre-trained model's, if it was asked. One that knows only two classes has none for contradiction.
    probabilities: dict[Label, float] | None = field(default=None, hash=False)

    @property
    def entailed(self) -> bool:
        return self.label is Label.ENTAILMENT

    @property
    def rests_on_repair(self) -> bool:
        """A repair that supports a part of H is no ground of a NO."""
        grounds = (item for item in self.evidence if self.entailed or not item.supported)
        return self.decided_by is Decider.RULES and any(item.repair for item in grounds)

    def __bool__(self) -> bool:
        return self.entailed

    def to_json(self) -> dict[str, Any]:
        return {
            "entailed": self.entailed,
            "label": self.label.value,
            "score": round(self.score, 4),
            "refuted": self.refuted,
            "decided_by": self.decided_by.value,
            "reason": self.reason,
            "probabilities": self.probabilities
            and {label.value: round(share, 4) for label, share in self.probabilities.items()},
            "evidence": [item.to_json() for item in self.evidence],
        }
