"""What each rule of the graph and of `syntactic` wins and loses on the development sets.

    python -m scripts.rule_ablation [PARSER] [RULE ...]

Each rule is switched off in turn, and the cases in which it had answered are judged again: strictly,
unless it is a repair, so that no repair stands in for it.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import cache, partial
from typing import Any
from unittest.mock import patch

from matching import syntactic
from matching.alignment.words import same_word
from matching.judging import judge
from matching.registry import load_matcher
from parsers.analysis import Analysis, analyse, analyse_words
from parsers.formats.treebank import read_treebank
from parsers.graph import RuleKind, build_graph
from parsers.graph.register import RULES
from parsers.registry import load_parser
from parsers.sentence import Sentence
from parsers.text.typography import plain_pair
from rte.corpora import read_pairs, suite_pairs
from rte.evaluation.unbounded import UnboundedExample, read_unbounded, recovered
from rte.generation import pairs as generated
from rte.generation.qasrl import pairs as qasrl
from rte.generation.qasrl.annotations import read_annotations
from rte.tables import Table
from scripts.data import DATA, ENTAILMENT, TREEBANKS

#: A rule that has won this many more verdicts than it lost is tried no further on a data set.
ENOUGH = 25

#: Judges one pair or example, strictly or not, and gives the number of its right answers.
Case = Callable[[bool], int]
Labelled = tuple[str, str, bool | None]
_matcher = cache(load_matcher)


def main(spec: str = "neural", *names: str) -> None:
    print(ablate(development_cases(spec), names).to_markdown())


def development_cases(spec: str) -> dict[str, list[Case]]:
    adapter = load_parser(spec).adapter
    parses: dict[str, Analysis] = {}

    def analyser(texts: Sequence[str]) -> list[Analysis]:
        missing = [text for text in texts if text not in parses]
        parses.update(zip(missing, analyse(adapter, missing), strict=True))
        return [parses[text] for text in texts]

    def right(pair: Labelled, matcher: str, strict: bool) -> int:
        (judgement,) = judge([pair[:2]], analyser, _matcher(f"{matcher}:strict" if strict else matcher))
        return bool(judgement.verdict) == pair[2]

    cases: dict[str, list[Case]] = {}
    for name, matcher, pairs in _data_sets():
        analyser(list({text for pair in pairs for text in plain_pair(*pair[:2])}))  # together, for speed
        cases[name] = [partial(right, pair, matcher) for pair in pairs]
    examples = read_unbounded(DATA / "unbounded")
    analyses = analyse_words(adapter, [example.sentence for example in examples])
    cases["unbounded"] = [
        partial(_recovered, e, a.sentences) for e, a in zip(examples, analyses, strict=True)
    ]
    return cases


def _data_sets() -> Iterator[tuple[str, str, list[Labelled]]]:
    for name, matcher, pairs in (
        ("PETE", "syntactic", read_pairs(ENTAILMENT / "PETE_dev.xml")),
        ("suite", "syntactic", suite_pairs()),
        ("HANS", "logical", read_pairs(ENTAILMENT / "hans_dev.tsv")),
        ("SICK", "logical", read_pairs(ENTAILMENT / "SICK_train.txt")),
    ):
        yield name, matcher, [(pair.text, pair.hypothesis, pair.gold) for pair in pairs]
    from_trees = generated.make_pairs(read_treebank([TREEBANKS / "en_gum-dev.conllu"]))
    yield "GUM", "syntactic", [(pair.text.text, pair.hypothesis.text, pair.entailed) for pair in from_trees]
    records = qasrl.make_pairs(
        sentence
        for questions in sorted(DATA.glob("qasrl/*.gold.csv"))
        for sentence in read_annotations(
            questions, questions.with_name(questions.name.replace("gold", "full"))
        )
    )
    yield "QA-SRL", "syntactic", [(r["text"], r["hypothesis"], r["entailment"] == "YES") for r in records]


def _recovered(example: UnboundedExample, parse: list[Sentence], strict: bool) -> int:
    return sum(recovered(example, build_graph(parse, strict=strict)))


def ablate(cases: dict[str, list[Case]], names: Sequence[str] = ()) -> Table:
    """For each rule and data set, the answers that the rule wins and those that it loses."""
    switches = {name: switch for name, switch in _switches().items() if not names or name in names}
    repairs = {name: switch for name, switch in switches.items() if switch[0] is RuleKind.REPAIR}
    others = {name: switch for name, switch in switches.items() if name not in repairs}
    scores = _traced(cases, repairs, strict=False) | _traced(cases, others, strict=True)
    table = Table("Won and lost", ["rule", "kind", *cases, "net"])
    for name, (kind, owner, attribute, nothing) in switches.items():
        with patch.object(owner, attribute, nothing):
            counts = [_compare(scores[name, data_set], name in others) for data_set in cases]
        cells = [f"+{count[1]} -{count[-1]}" if count[1] or count[-1] else "" for count in counts]
        table.rows.append([name, kind, *cells, str(sum(count[1] - count[-1] for count in counts))])
    return table


#: A rule's kind, the object and attribute that hold its function, and a function to stand in for it.
Switch = tuple[RuleKind, Any, str, Callable[..., Any]]


def _switches() -> dict[str, Switch]:
    matching_rules = syntactic.SyntacticMatcher().rules
    return {
        **{name: (rule.kind, rule, "apply", lambda *_: ()) for name, rule in RULES.items()},
        **{rule.name: (rule.kind, rule, "find", lambda *_: None) for rule in matching_rules},
        "same_stem": (RuleKind.REPAIR, syntactic, "same_stem", same_word),
        "simple_clause": (RuleKind.REPAIR, syntactic, "reread", lambda *_: None),
    }


def _traced(
    cases: dict[str, list[Case]], switches: dict[str, Switch], strict: bool
) -> dict[tuple[str, str], list[tuple[Case, int]]]:
    """For each rule and data set, the cases in which the rule answered, with their scores."""
    answered: set[str] = set()

    def noting(name: str, answers: Iterable[Any]) -> Iterator[Any]:
        for answer in answers:
            answered.add(name)
            yield answer

    def tracing(name: str, function: Callable[..., Any], *arguments: Any) -> Any:
        answer = function(*arguments)
        if isinstance(answer, Iterator):
            return noting(name, answer)
        if answer and answer is not switches[name][3](*arguments):
            answered.add(name)
        return answer

    scores = defaultdict(list)
    with ExitStack() as patches:
        for name, (_, owner, attribute, _) in switches.items():
            traced = partial(tracing, name, getattr(owner, attribute))
            patches.enter_context(patch.object(owner, attribute, traced))
        for data_set, its_cases in cases.items() if switches else ():
            for case in its_cases:
                answered.clear()
                score = case(strict)
                for name in answered:
                    scores[name, data_set].append((case, score))
    return scores


def _compare(scored: list[tuple[Case, int]], strict: bool) -> Counter[int]:
    """How many answers were right only with the rule (1), and only without it (-1)."""
    count: Counter[int] = Counter()
    for case, score in scored:
        difference = score - case(strict)
        count[1 if difference > 0 else -1] += abs(difference)
        if count[1] - count[-1] >= ENOUGH:
            break
    return count


if __name__ == "__main__":
    main(*sys.argv[1:])
