"""Where details may be added, and where they may not be left out.

'Saw a black cat' gives 'saw a cat', but 'saw no cat' gives 'saw no black cat'.
"""

from collections.abc import Container, Iterator, Sequence

from matching.alignment.evidence import mention_of, relation_of
from matching.alignment.search import Alignment
from matching.alignment.support import MatchingRule, Question, support_for
from matching.lexicon.relations import LexicalRelation, degree_of, is_anything
from matching.lexicon.wordnet import is_a
from matching.logical.operators import (
    RESTRICTORS,
    Direction,
    Kind,
    Operator,
    Scope,
    direction_of,
    scope_implies,
)
from matching.logical.reading import Claim, Reading, conjuncts_of, ends_of
from matching.verdict import Evidence
from parsers.english.operators import ASIDES, OCCASIONS
from parsers.graph import Edge, Role, Word

_NARROWING = ("acl", "advcl", "advmod", "amod", "compound", "nmod", "obj", "obl")


def narrowing_operator(
    premise: Reading, goal: Reading, alignment: Alignment, claim: Claim
) -> Operator | None:
    """The operator under which the goal may make a claim that the premise lacks, if there is one."""
    if not any(goal.scopes.values()):
        return None
    counterparts = alignment.counterparts
    added, scope = _unmatched_phrase(goal, claim, counterparts)
    if direction_of(scope) is not Direction.DOWN:
        return None
    new = [added] if added else [word for word in ends_of(claim) if word not in counterparts]
    if any(
        word.conjunction in ("or", "nor") and not counterparts.keys().isdisjoint(conjuncts_of(word))
        for word in new
    ):
        return None
    is_head_new = any(not any(above in counterparts for above in word.ancestors()) for word in new)
    if not added and (is_head_new or any(goal.brings_in(claim, other) for other in scope)):
        return None
    operator = next(op for op in reversed(scope) if op.kind.direction is Direction.DOWN)
    for word, counterpart in counterparts.items():
        wanted, found = goal.polarity(word), premise.polarity(counterpart)
        if operator in wanted and direction_of(found) is Direction.DOWN and scope_implies(found, wanted):
            return operator
    return None


def _unmatched_phrase(reading: Reading, claim: Claim, matched: Container[Word]) -> tuple[Word | None, Scope]:
    """The head of the unmatched modifier that a claim is in, if any, and the polarity that decides about it.

    That is the polarity of the word that the modifier narrows down, whatever operators it has within it.
    """
    for word in ends_of(claim):
        top = next((w for w in (word, *word.ancestors()) if w in matched or w.parent in matched), None)
        if top and top.parent and top not in matched and top.relation in _NARROWING and top in reading.scopes:
            if occasion := _occasion_before(reading, top):
                return top, reading.polarity(occasion)
            outside, inside = reading.polarity(top.parent), reading.polarity(top)
            if top.relation == "advcl" and not OCCASIONS.isdisjoint(
                [top.marker, *(w.form for w in top.children[:1])]
            ):
                return top, outside
            if set(outside) <= set(inside):  # 'snow' is narrowed down in 'without snow chains'
                return top, inside if any(child in matched for child in top.children) else outside
    return None, reading.polarity(*ends_of(claim))


def _occasion_before(reading: Reading, phrase: Word) -> Word | None:
    """In 'swims every day in summer' the summer narrows down the days, though it hangs from the verb."""
    phrases = phrase.parent.dependents("obl") if phrase.parent and phrase.preposition else []
    earlier = [word for word in phrases if word.id < phrase.id and word in reading.scopes][-1:]
    is_time = is_a(f"{phrase.lemma}/n", "time period/n")
    return earlier[0] if is_time and earlier and earlier[0].determiner in ("each", "every") else None


def lost_restrictions(
    premise: Reading, goal: Reading, alignment: Alignment, rules: Sequence[MatchingRule]
) -> Iterator[tuple[Evidence, Word]]:
    """What the goal leaves out under an operator that forbids it, each with the goal's word nearest to it."""
    relied = _relied_operators(premise, goal, alignment)
    if not relied:
        return
    sources = {counterpart: word for word, counterpart in alignment.counterparts.items()}
    supports = (support.edge for support in alignment.supports.values() if support and support.edge)
    used = {earlier for edge in supports for earlier in edge.derivation()}
    for claim in premise.claims:
        dropped, scope = _unmatched_phrase(premise, claim, sources)
        operator = next((op for op in scope if op in relied), None)
        if operator is None or direction_of(scope) is Direction.UP or claim in used or claim in sources:
            continue
        if _is_dispensable(premise, claim, sources) or _identifies(premise, dropped):
            continue
        if not dropped and any(premise.brings_in(claim, op) for op in scope):
            continue
        if isinstance(claim, Edge) and _is_mirrored(claim, premise, goal, sources, rules):
            continue
        word = next((sources[end] for end in ends_of(claim) if end in sources), relied[operator])
        lost = relation_of(claim) if isinstance(claim, Edge) else mention_of(claim)
        reason = f"Under '{operator.trigger.token.form}' H may not leave out {lost}."
        yield Evidence(mention_of(word), False, lost, "monotonicity", reason), word


def _relied_operators(premise: Reading, goal: Reading, alignment: Alignment) -> dict[Operator, Word]:
    """The premise's operators that are not upward and that the goal builds on, each with a word that does."""
    relied = {}
    for word, counterpart in alignment.counterparts.items():
        kinds = {operator.kind for operator in goal.polarity(word)}
        quantifier = goal.quantifiers.get(word)
        is_instance = alignment.matches[word].rule == LexicalRelation.HYPONYM or bool(
            quantifier and quantifier.definite
        )
        for operator in premise.polarity(counterpart):
            kind = operator.kind
            is_kept = not kind.asserts or kind in kinds or (kind is Kind.UNIVERSAL and is_instance)
            if (
                operator not in premise.scopes[counterpart]
            ):  # around a definite phrase, which H may use elsewhere
                is_kept = kind in kinds
            if kind.direction is not Direction.UP and is_kept:
                relied[operator] = word
    return relied


def _is_mirrored(
    edge: Edge, premise: Reading, goal: Reading, sources: dict[Word, Word], rules: Sequence[MatchingRule]
) -> bool:
    head, dependent = sources.get(edge.head), sources.get(edge.dependent)
    edges = goal.graph.between(head, dependent) if head and dependent else []
    return support_for(Question(edge, head, dependent, goal.graph, premise.graph, edges), rules) is not None


def _is_dispensable(premise: Reading, claim: Claim, sources: dict[Word, Word]) -> bool:
    """Whether a claim under an operator does not narrow what the operator covers."""
    ends = ends_of(claim)
    if not premise.light.isdisjoint(ends) or (isinstance(claim, Edge) and _is_aside(claim)):
        return True
    if (
        isinstance(claim, Edge)
        and claim.head in sources
        and claim.head.conjunction == "and"
        and claim.role is Role.OBLIQUE
    ):
        return _is_spare_conjunct(claim.dependent, sources)  # 'men and women over 18' share the phrase
    return any(
        is_anything(word) or any(_is_spare_conjunct(above, sources) for above in (word, *word.ancestors()))
        for word in ends
        if word not in sources
    )


def _identifies(premise: Reading, phrase: Word | None) -> bool:
    """'Did not meet the man who sold the boat' gives 'did not meet the man'."""
    noun = phrase.parent if phrase and phrase.label == "acl:relcl" else None
    return noun is not None and noun in premise.around and not premise.scopes[noun]


def _is_aside(edge: Edge) -> bool:
    return edge.role is Role.CIRCUMSTANCE and not ASIDES.isdisjoint(edge.marker.split())


def _is_spare_conjunct(word: Word, sources: dict[Word, Word]) -> bool:
    """'No cats or dogs' gives 'no cats', and 'Ann and Bo did not come' gives 'Ann did not come'."""
    if not word.conjunction or word in sources:
        return False
    fellows = conjuncts_of(word)
    is_separate = word.conjunction != "and" or fellows[0].relation == "nsubj"
    is_separate = is_separate or fellows[-1].determiner in ("no", "every", "all", "each")
    is_separate = is_separate or any(degree_of(other) == "most" for other in fellows[0].dependents("amod"))
    return is_separate and any(fellow in sources for fellow in fellows)


def mere_restrictor(
    goal: Reading, alignment: Alignment, claim: Claim, found: Scope, wanted: Scope
) -> Operator | None:
    """'Every dog that barked was hungry' does not give 'Every dog barked'."""
    restrictor = next((operator for operator in found if operator.kind in RESTRICTORS), None)
    if restrictor is None or any(operator.kind in RESTRICTORS for operator in wanted):
        return None
    for word in ends_of(claim):
        is_narrower = word in alignment.matches and alignment.matches[word].rule == LexicalRelation.HYPONYM
        if is_narrower or (word in goal.quantifiers and goal.quantifiers[word].restrictor):
            return restrictor
    return None
