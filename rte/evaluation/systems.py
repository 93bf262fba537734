"""A row of the results table, and its work on a batch of pairs: the unit that is spread over workers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from matching.judging import Judgement, judge
from matching.registry import Matcher, load_matcher
from matching.verdict import Decider, Label
from parsers.adapter import Analyser, Analysis
from parsers.runtime.defects import Defects
from rte.corpora import Pair
from rte.evaluation.blame import Fault, assign_fault
from rte.evaluation.parse_cache import ParseCache
from rte.evaluation.parsing import TimedAnalyser
from rte.portable import PortableParser

BASELINE = "overlap"


@dataclass(frozen=True, slots=True)
class System:
    """A parser and a matcher; or, with no name, a matcher that needs no parser, such as the baseline."""

    name: str | None
    matcher: str
    parser: PortableParser | None = None
    k_best: int = 1
    cache: ParseCache | None = None
    #: Where given, this system's errors are traced by comparing with the gold trees.
    ceiling: System | None = None
    #: The ceiling's own: who parses a hypothesis that the gold file lacks.
    stand_in: System | None = None
    #: Whether it is the baseline that stands beside what the user asked for.
    is_added: bool = False
    #: Tells a cluster's workers, which outlive a run, when to load the matcher afresh.
    run_id: str = ""
    keeps_verdicts: bool = True

    @property
    def is_ceiling(self) -> bool:
        return self.stand_in is not None

    @property
    def is_contestant(self) -> bool:
        return self.matcher != BASELINE and not self.is_ceiling

    def load_matcher(self) -> Matcher:
        return _matcher_for_run(self.matcher, self.keeps_verdicts, self.run_id)

    def analyser(self) -> TimedAnalyser | None:
        return TimedAnalyser(self.parser.parser, self.k_best, self.cache) if self.parser else None

    def judge(
        self, pairs: Sequence[Pair], analyser: TimedAnalyser | None = None, explains: bool = True
    ) -> Iterator[Judgement]:
        analyser = analyser or self.analyser()
        texts = [(pair.text, pair.hypothesis) for pair in pairs]
        if analyser and self.stand_in:
            return iter(_judge_on_gold(texts, analyser, self.stand_in, self.load_matcher()))
        return judge(texts, analyser, self.load_matcher(), explains)


def _judge_on_gold(
    texts: list[tuple[str, str]], gold: Analyser, stand_in: System, matcher: Matcher
) -> list[Judgement]:
    """A treebank has trees of the texts, but seldom of the hypotheses, which the stand-in then parses."""
    borrow = stand_in.analyser() or gold

    def gold_or_borrowed(wanted: Sequence[str]) -> list[Analysis]:
        found = gold(wanted)
        borrowed = iter(borrow([analysis.text for analysis in found if analysis.failure]))
        return [next(borrowed) if analysis.failure else analysis for analysis in found]

    judgements = list(judge(texts, gold, matcher))
    lacking = [index for index, one in enumerate(judgements) if one.failure and not one.text.failure]
    again = judge([texts[index] for index in lacking], gold_or_borrowed, matcher)
    for index, judgement in zip(lacking, again, strict=True):
        judgement.hypothesis.repairs = [f"no gold parse of the hypothesis: {stand_in.name} stood in"]
        judgements[index] = judgement
    return judgements


class Outcome(NamedTuple):
    """One system's answer to one pair. A failure has no label."""

    label: Label | None
    score: float | None
    failure: str | None = None
    #: The text or hypothesis that could not be parsed.
    failed_text: str | None = None
    repairs: tuple[str, ...] = ()
    fault: Fault | None = None
    rests_on_repair: bool = False
    decided_by: Decider | None = None

    @property
    def entailed(self) -> bool | None:
        return None if self.label is None else self.label is Label.ENTAILMENT


class Batch(NamedTuple):
    """One system's answers to some pairs, and the parsing behind them."""

    outcomes: list[Outcome]
    words: int
    seconds: float
    defects: Defects

    @classmethod
    def of(
        cls, outcomes: list[Outcome], analyser: TimedAnalyser | None, analyses: Iterable[Analysis]
    ) -> Batch:
        """`analyses` has each text's once."""
        defects = Defects.total([analysis.defects for analysis in analyses])
        return cls(outcomes, *((analyser.words, analyser.seconds) if analyser else (0, 0.0)), defects)


def answer_batch(task: tuple[System, list[Pair]]) -> Batch:
    """Parse and judge; only the small outcomes travel back from a worker."""
    system, pairs = task
    analyser = system.analyser()
    outcomes: list[Outcome] = []
    wrong: dict[int, Judgement] = {}
    analyses: dict[str, Analysis] = {}
    for index, judgement in enumerate(system.judge(pairs, analyser, explains=bool(system.ceiling))):
        outcomes.append(_outcome(judgement))
        for side in (judgement.text, judgement.hypothesis):
            analyses[side.text] = side
        if system.ceiling and pairs[index].gold not in (None, outcomes[index].entailed):
            wrong[index] = judgement
    if system.ceiling:
        for index, on_gold in zip(wrong, system.ceiling.judge([pairs[i] for i in wrong]), strict=True):
            fault = assign_fault(wrong[index], on_gold, bool(pairs[index].gold), system.load_matcher())
            outcomes[index] = outcomes[index]._replace(fault=fault)
    return Batch.of(outcomes, analyser, analyses.values())


def _outcome(judgement: Judgement) -> Outcome:
    verdict, repairs = judgement.verdict, (*judgement.text.repairs, *judgement.hypothesis.repairs)
    if verdict is None:
        failed = judgement.text if judgement.text.failure else judgement.hypothesis
        return Outcome(None, None, judgement.failure, failed.text, repairs)
    is_forgiven = bool(verdict.evidence) and verdict.entailed and verdict.rests_on_repair
    return Outcome(verdict.label, verdict.score, None, None, repairs, None, is_forgiven, verdict.decided_by)


@lru_cache(maxsize=8)
def _matcher_for_run(name: str, use_cache: bool, run_id: str) -> Matcher:
    return load_matcher(name, use_cache)
