"""What is kept of a data set's outcomes as they stream past: counts, and a bounded number of examples."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from hashlib import blake2b
from itertools import permutations

import numpy as np

from matching.verdict import Decider
from parsers.formats.wording import letters
from parsers.runtime.defects import Defects
from rte.corpora import Pair
from rte.evaluation.blame import Fault
from rte.evaluation.scores import CASES, ByText, ThreeWay, TwoWay
from rte.evaluation.systems import Batch, Outcome, System

MAX_EXAMPLES = 50
MAX_LISTED = 1000
MAX_GROUPS = 1000
#: Further texts are resampled together with earlier ones, which leaves intervals and tests valid.
MAX_TEXTS = 20_000


@dataclass(slots=True)
class SystemTally:
    """One system's counts."""

    two_way: TwoWay = field(default_factory=Counter)
    counts_by_text: dict[int, list[int]] = field(
        default_factory=lambda: defaultdict(lambda: [0] * len(CASES))
    )
    three_way: ThreeWay = field(default_factory=Counter)
    by_group: dict[str, TwoWay] = field(default_factory=lambda: defaultdict(Counter))
    three_way_by_group: dict[str, ThreeWay] = field(default_factory=lambda: defaultdict(Counter))
    #: Over all pairs, labelled or not; None counts failures.
    answers: Counter[bool | None] = field(default_factory=Counter)
    repaired: int = 0
    first_repair: str | None = None
    defects: Defects = field(default_factory=Defects)
    #: The verdicts that rest on a repair rule, and those that a pre-trained model gave.
    forgiven: int = 0
    by_model: int = 0
    #: The first texts that failed, each with the reason.
    failed_texts: dict[str, str] = field(default_factory=dict)
    culprits: Counter[str] = field(default_factory=Counter)
    #: The first errors, by pair ID.
    faults: list[tuple[str, Fault]] = field(default_factory=list)
    words: int = 0
    seconds: float = 0.0

    @property
    def by_text(self) -> ByText:
        return np.array(list(self.counts_by_text.values()), np.int64)

    def add(self, pair: Pair, text: int, group: str | None, outcome: Outcome, answer: bool | None) -> None:
        self.answers[answer] += 1
        self.forgiven += outcome.rests_on_repair
        self.by_model += outcome.decided_by is Decider.MODEL
        if pair.gold is not None:
            case = (pair.gold, answer)
            self.two_way[case] += 1
            self.counts_by_text[text][CASES.index(case)] += 1
            if group is not None:
                self.by_group[group][case] += 1
        if pair.label is not None:
            self.three_way[pair.label, outcome.label] += 1
            if group is not None:
                self.three_way_by_group[group][pair.label, outcome.label] += 1
        if outcome.repairs:
            self.repaired += 1
            self.first_repair = self.first_repair or outcome.repairs[0]
        if outcome.failure and len(self.failed_texts) < MAX_LISTED:
            self.failed_texts[outcome.failed_text or ""] = outcome.failure
        if outcome.fault:
            self.culprits[outcome.fault.culprit] += 1
            if len(self.faults) < MAX_LISTED:
                self.faults.append((pair.id, outcome.fault))


class Tally:
    """All systems' counts on one data set. `grouping` is the tag by which to break them down."""

    def __init__(self, systems: Sequence[System], grouping: str | None) -> None:
        self.grouping = grouping
        self.systems = [SystemTally() for _ in systems]
        self._contestants = [index for index, system in enumerate(systems) if system.is_contestant]
        compared = [index for index, system in enumerate(systems) if not system.is_ceiling]
        #: For two systems, the pairs that the first gets right and the second wrong.
        self.wins = dict.fromkeys(permutations(compared, 2), 0)
        self._texts: dict[bytes, int] = {}
        self.groups: dict[str, None] = {}
        self.disagreements = 0
        #: The first pairs on which parsers disagree, and the first that have no label.
        self.disputed: list[tuple[Pair, Sequence[Outcome]]] = []
        self.unlabelled: list[tuple[Pair, Sequence[Outcome]]] = []

    def add(self, pairs: Sequence[Pair], batches: Sequence[Batch]) -> None:
        """Count some pairs, given each system's batch."""
        for tally, batch in zip(self.systems, batches, strict=True):
            tally.words += batch.words
            tally.seconds += batch.seconds
            tally.defects += batch.defects
        for pair, *outcomes in zip(pairs, *(batch.outcomes for batch in batches), strict=True):
            self._add_pair(pair, outcomes)

    def _add_pair(self, pair: Pair, outcomes: Sequence[Outcome]) -> None:
        text, group = self._number_of(pair.text), self._group_of(pair)
        answers = [outcome.entailed for outcome in outcomes]
        for tally, outcome, answer in zip(self.systems, outcomes, answers, strict=True):
            tally.add(pair, text, group, outcome, answer)
        if pair.gold is not None:
            for first, second in self.wins if len(set(answers)) > 1 else ():
                self.wins[first, second] += answers[first] == pair.gold != answers[second]
        elif len(self.unlabelled) < MAX_EXAMPLES:
            self.unlabelled.append((pair, outcomes))
        if len({answers[index] for index in self._contestants}) > 1:
            self.disagreements += 1
            if len(self.disputed) < MAX_EXAMPLES:
                self.disputed.append((pair, outcomes))

    def _number_of(self, text: str) -> int:
        """The same for texts that differ only in spacing and punctuation."""
        key = blake2b(letters(text).encode(errors="replace"), digest_size=8).digest()
        if len(self._texts) < MAX_TEXTS:
            return self._texts.setdefault(key, len(self._texts))
        return self._texts.get(key, int.from_bytes(key) % MAX_TEXTS)

    def _group_of(self, pair: Pair) -> str | None:
        if self.grouping is None or pair.gold is None:
            return None
        group = pair.tags.get(self.grouping) or "(none)"
        if group not in self.groups and len(self.groups) >= MAX_GROUPS:
            group = "(other)"
        self.groups[group] = None
        return group
