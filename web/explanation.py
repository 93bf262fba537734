"""One parser's answer, in the words and drawings that the page shows."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import chain

from markupsafe import Markup

from matching.alignment.blame import BlamedArc
from matching.verdict import Evidence, Label, Relation, Verdict, WordId
from parsers.graph import CommonGraph, Role
from parsers.sentence import Sentence, Token
from web.arc_diagram import Mark
from web.drawing import HYPOTHESIS, TEXT, Marks, draw_arcs, draw_graph, word_key
from web.tree_drawing import draw_tree
from web.workbench import Answer

#: Gives the short sentences that a parsed one entails.
Generator = Callable[[Sentence], Iterable[str]]

_ANSWERS = {Label.ENTAILMENT: "yes", Label.UNKNOWN: "no", Label.CONTRADICTION: "contradiction"}
_STATEMENTS: dict[str, str] = {
    Role.SUBJECT: "“{dependent}” is the subject of “{head}”",
    Role.OBJECT: "“{dependent}” is the object of “{head}”",
    Role.RECIPIENT: "“{dependent}” is the recipient of “{head}”",
    Role.COMPLEMENT: "“{dependent}” completes “{head}”",
    Role.OBLIQUE: "“{marked}” modifies “{head}”",
    Role.MODIFIER: "“{dependent}” modifies “{head}”",
    Role.CIRCUMSTANCE: "“{marked}” is a circumstance of “{head}”",
    Role.DESCRIPTION: "the clause of “{dependent}” describes “{head}”",
    Role.POSSESSOR: "“{dependent}” is the possessor of “{head}”",
    Role.COMPOUND: "“{dependent}” makes a compound with “{head}”",
    Role.NUMBER: "“{dependent}” is the number of “{head}”",
    Role.CONJUNCT: "“{head}” is coordinated with “{marked}”",
    Role.LINK: "“{dependent}” is loosely linked to “{head}”",
}


@dataclass(frozen=True, slots=True)
class Claim:
    """A relation of H, and what became of it."""

    statement: str
    supported: bool
    reason: str
    rule: str
    repair: bool
    #: The relation of T that decided, and the graph rules that made it.
    source: str
    source_rules: str
    #: The keys of the words and arcs that light up with it.
    words: str
    arcs: str


@dataclass(frozen=True, slots=True)
class Side:
    """T or H as one parser sees it."""

    letter: str
    #: Each word with its key and the space after it.
    words: list[tuple[str, str, str]]
    arcs: list[Markup]
    graph: Markup
    brackets: list[Markup]


@dataclass(frozen=True, slots=True)
class Cause:
    """The arc for which one parser's answer is not another's."""

    blamed: BlamedArc
    other_parser: str | None

    @property
    def side(self) -> str:
        return TEXT if self.blamed.side == "text" else HYPOTHESIS


@dataclass(frozen=True, slots=True)
class Explanation:
    """`answer` is yes, no, contradiction or failed."""

    parser: str | None
    answer: str
    verdict: Verdict | None
    failure: str | None
    parse_notes: list[str]
    claims: list[Claim]
    sides: list[Side]
    entailments: list[str]
    cause: Cause | None


def explain(answer: Answer, cause: Cause | None, generate: Generator | None) -> Explanation:
    judgement = answer.judgement
    verdict = judgement.verdict
    graphs = {TEXT: judgement.text_graph, HYPOTHESIS: judgement.hypothesis_graph}
    generated = chain.from_iterable(map(generate, judgement.text_graph.sentences)) if generate else ()
    return Explanation(
        answer.parser,
        _ANSWERS[verdict.label] if verdict is not None else "failed",
        verdict,
        judgement.failure,
        judgement.parse_notes,
        [
            _claim(item)
            for item in sorted(verdict.evidence if verdict is not None else (), key=_place_in_hypothesis)
        ],
        [_side(side, graph, verdict, cause) for side, graph in graphs.items() if graph.sentences],
        list(dict.fromkeys(generated)),
        cause,
    )


def in_plain_words(relation: Relation) -> str:
    """`kissed —object→ Mary` as '“Mary” is the object of “kissed”'."""
    if not relation.dependent:
        return f"“{relation.head}”"
    role, _, marker = relation.role.partition(":")
    if role not in _STATEMENTS:
        return str(relation)
    marked = f"{marker} {relation.dependent}".strip()
    return _STATEMENTS[role].format(head=relation.head, dependent=relation.dependent, marked=marked)


def _place_in_hypothesis(item: Evidence) -> list[WordId]:
    return sorted(item.hypothesis.words, reverse=True)


def _claim(item: Evidence) -> Claim:
    relations = [(HYPOTHESIS, item.hypothesis)] + ([(TEXT, item.text)] if item.text else [])
    source = item.text if item.text and item.text.dependent else None
    return Claim(
        in_plain_words(item.hypothesis),
        item.supported,
        item.reason.replace(str(source), "another relation") if source else item.reason,
        (item.rule or "").replace("_", " "),
        item.repair,
        in_plain_words(source) if source else "",
        source.rule.replace("_", " ").replace(" + ", ", ") if source else "",
        " ".join(word_key(side, word) for side, relation in relations for word in relation.words),
        " ".join(word_key(side, arc) for side, relation in relations for arc in relation.arcs),
    )


def _side(side: str, graph: CommonGraph, verdict: Verdict | None, cause: Cause | None) -> Side:
    sentences = list(enumerate(graph.sentences))
    words = [
        (token.form, word_key(side, (index, token.id)), " " * _is_spaced(sentence, token))
        for index, sentence in sentences
        for token in sentence
    ]
    marks = Marks.of(verdict, side)
    if cause and cause.side == side:
        marks = replace(marks, arcs={**marks.arcs, cause.blamed.word: Mark.BLAMED})
    # The drawings escape all that they are given.
    return Side(
        side.upper(),
        words,
        [Markup(draw_arcs(sentence, index, marks)) for index, sentence in sentences],
        Markup(draw_graph(graph, marks)),
        [Markup(draw_tree(sentence.tree, index, side)) for index, sentence in sentences if sentence.tree],
    )


def _is_spaced(sentence: Sentence, token: Token) -> bool:
    is_inside_token = any(span.first <= token.id < span.last for span in sentence.multiword_tokens)
    return not is_inside_token and token.note("SpaceAfter") != "No"
