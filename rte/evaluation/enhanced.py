"""The common graph's shared arguments against a treebank's enhanced graphs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from parsers.english import word_set
from parsers.graph import Edge, Role, build_graph
from parsers.sentence import BLANK, Sentence, Token

#: The kinds of sharing that enhanced UD annotates, with the graph rules that answer for them. The graph's
#: other subjects, of participles for instance, are not annotated and so are not scored.
KINDS = {
    "relative": ("relative_pronoun", "relative_gap"),
    "control": ("control", "small_clause"),
    "coordination": ("shared_subject", "shared_head", "shared_dependent", "right_node_raising"),
}
_UNANNOTATED = word_set(
    """adjunct_control agent_is_subject apposition apposition_shares_relations attributive_adjective gapping
    infinitival_relative noun_control partitive reduced_relative tough_movement"""
)
_FUNCTIONS = {"nsubj": "subject", "csubj": "subject", "obj": "object", "iobj": "object"}

#: A head, a dependent, and 'subject' or 'object' as they are on the surface.
Argument = tuple[int, int, str]


@dataclass(frozen=True, slots=True)
class Agreement:
    """How many of the treebank's arguments the graph found, and how many of those it added are right."""

    found: int
    annotated: int
    right: int
    added: int

    @property
    def recall(self) -> float | None:
        return self.found / self.annotated if self.annotated else None

    @property
    def precision(self) -> float | None:
        return self.right / self.added if self.added else None


def shared_arguments(
    gold: Sequence[Sentence], parses: Sequence[Sentence] | None = None
) -> dict[str, Agreement]:
    """Agreement for each kind and for 'all', from parses of the same words, or else from the gold trees."""
    counts: Counter[tuple[str, str]] = Counter()
    for sentence, parse in zip(
        gold, map(without_enhancements, gold) if parses is None else parses, strict=True
    ):
        for kind, side, _, agrees in compare_arguments(sentence, parse):
            for row in (kind, "all"):
                counts[row, side] += 1
                counts[row, "found" if side == "annotated" else "right"] += agrees
    fields = ("found", "annotated", "right", "added")
    return {kind: Agreement(*(counts[kind, name] for name in fields)) for kind in (*KINDS, "all")}


def compare_arguments(gold: Sentence, parse: Sentence) -> Iterator[tuple[str, str, Argument, bool]]:
    """Each shared argument, its kind, its side ('annotated' or 'added') and whether the other has it."""
    basic = {(t.head, t.id, _FUNCTIONS[t.relation]) for t in gold if t.relation in _FUNCTIONS}
    annotated = dict(item for token in gold for item in _enhanced_arguments(gold, token))
    edges = {argument: edge for edge in build_graph([parse]).relations if (argument := _argument_of(edge))}
    for argument, kind in annotated.items():
        yield kind, "annotated", argument, argument in edges
    for argument, edge in edges.items():
        kinds = [kind for rule in edge.rules for kind, rules in KINDS.items() if rule in rules]
        if kinds and _UNANNOTATED.isdisjoint(edge.rules):
            yield kinds[-1], "added", argument, argument in annotated or argument in basic


def without_enhancements(sentence: Sentence) -> Sentence:
    """The basic tree alone, so that the graph cannot read the answers."""
    basic = sentence.copy()
    for token in basic:
        token.deps = BLANK
    return basic


def _enhanced_arguments(sentence: Sentence, token: Token) -> Iterator[tuple[Argument, str]]:
    for entry in token.deps.split("|"):
        head, _, label = entry.partition(":")
        function = _FUNCTIONS.get(label.partition(":")[0])
        if function and head.isdecimal() and 0 < int(head) <= len(sentence) and int(head) != token.head:
            yield (int(head), token.id, function), _kind_of(sentence.tokens[int(head) - 1], token, label)


def _kind_of(head: Token, dependent: Token, label: str) -> str:
    if "conj" in (head.relation, dependent.relation) and not head.deprel.endswith(":relcl"):
        return "coordination"
    return "control" if label.endswith("xsubj") else "relative"


def _argument_of(edge: Edge) -> Argument | None:
    head, dependent = edge.head.position, edge.dependent.position
    if "prepositional_predicate" in edge.rules and edge.role is Role.OBLIQUE:
        return dependent, head, "subject"
    if "passive_subject_is_object" in edge.rules or "prepositional_passive" in edge.rules:
        return head, dependent, "subject"
    if edge.role is Role.SUBJECT:
        return head, dependent, "subject"
    return (head, dependent, "object") if edge.role in (Role.OBJECT, Role.RECIPIENT) else None
