"""The basic tree within a graph of collapsed or enhanced dependencies.

The words that went into labels are left to `collapsed`.
"""

import re
from collections import defaultdict
from dataclasses import dataclass

from parsers.english.function_words import RELATIVE_ADVERBS, RELATIVE_PRONOUNS
from parsers.schemes.collapsed import RESTORED, is_headed_by_content_word
from parsers.sentence import BLANK, NO_HEAD, ROOT, Token

_FOLDED_WORD = re.compile(r"(acl|advcl|conj|nmod|obl):(?!(?:agent|desc|npmod|poss|relcl|tmod|unmarked)$).*")
_PHRASES = ("prep", "nmod", "obl", "agent")


@dataclass(eq=False, slots=True)
class Arc:
    """A dependency between numbered words, or between the copies of them that a mark names."""

    label: str
    head: int
    dependent: int
    head_copy: str = ""
    dependent_copy: str = ""

    @property
    def is_secondary(self) -> bool:
        return self.label == "ref" or self.label.endswith("xsubj")


def keep_basic_tree(tokens: list[Token], arcs: list[Arc]) -> None:
    """Give the words their heads and labels. One that no arc reaches stays erased."""
    for arc in arcs:
        if folded := _FOLDED_WORD.fullmatch(arc.label):
            arc.label = folded[1]
    for conjunction in [arc for arc in arcs if arc.dependent_copy and arc.label.startswith("conj")]:
        _remove_copy(conjunction, arcs)
    arcs = [arc for arc in arcs if arc.head != arc.dependent and not arc.head_copy]
    for marker in [arc for arc in arcs if arc.label in ("det:qmod", "case")]:
        _unfold_expression(marker, tokens, arcs)
    for stray in [arc for arc in arcs if arc.label == "pobj"]:
        _return_object(stray, tokens, arcs)
    for clause in [arc for arc in arcs if arc.label in ("rcmod", "acl:relcl", "advcl:relcl")]:
        _point_to_pronoun(clause, tokens, arcs)
    _choose_heads(tokens, [arc for arc in arcs if arc.head != arc.dependent])


def _remove_copy(conjunction: Arc, arcs: list[Arc]) -> None:
    """'sailed to Oslo or from Bergen' has a copy of the verb for its second phrase, as gapping has."""
    word, copy = conjunction.dependent, conjunction.dependent_copy
    originals = [arc for arc in arcs if arc.head == word and not arc.head_copy]
    shared = {(arc.label, arc.dependent) for arc in originals}
    own = [arc for arc in arcs if (arc.head, arc.head_copy) == (word, copy)]
    own = [arc for arc in own if (arc.label, arc.dependent) not in shared and not arc.dependent_copy]
    remnants = [arc for arc in own if arc.label not in ("cc", "punct") and not arc.is_secondary]
    if not remnants:
        return
    second = min(remnants, key=lambda arc: arc.dependent)
    phrases = [a for a in originals if a.label.startswith(_PHRASES) and a.dependent <= second.dependent]
    first = max(phrases, key=lambda arc: arc.dependent, default=None)
    if first and first.dependent == second.dependent:  # 'to and from Oslo'
        if second.label.startswith("prep"):
            first.label += conjunction.label.removeprefix("conj") + second.label.removeprefix("prep")
        return
    for arc in own:
        arc.head, arc.head_copy = second.dependent, ""
        arc.label = "orphan" if arc in remnants and arc is not second else arc.label
    second.head = first.dependent if first and len(remnants) == 1 else word
    second.label = conjunction.label + f" {second.label}" * second.label.startswith("prep")
    for arc in originals:
        if arc.label == "cc" and second.head < arc.dependent < second.dependent:
            arc.head = second.dependent


def _unfold_expression(marker: Arc, tokens: list[Token], arcs: list[Arc]) -> None:
    """Enhanced++ makes function words of 'a lot of', 'in front of' and 'next to', which head their noun."""
    noun, first, is_quantifier = marker.head, marker.dependent, marker.label != "case"
    parts = [arc for arc in arcs if arc.head == first and arc.label in ("mwe", "fixed")]
    parts.sort(key=lambda arc: arc.dependent)
    forms = [tokens[word - 1].form.lower() for word in (first, *(arc.dependent for arc in parts))]
    if not (parts and (is_quantifier or is_headed_by_content_word(forms))):
        return
    *middle, preposition = parts
    content = middle[-1].dependent if middle else first
    marker.label, marker.head, marker.dependent = "nmod", content, noun
    for arc in arcs:
        if arc.dependent == noun and arc is not marker:
            arc.dependent = content
            if not (middle or is_quantifier) and arc.label in _PHRASES:
                arc.label, marker.label = "advmod", arc.label
        elif arc.head == noun and arc.dependent < first:
            arc.head = content
    preposition.label, preposition.head = "case", noun
    for arc in middle[-1:]:
        arc.label, arc.head, arc.dependent = "det" if is_quantifier else "case", content, first


def _return_object(stray: Arc, tokens: list[Token], arcs: list[Arc]) -> None:
    """Collapsing 'left according to Tom' gives prepc_according_to(left, to) and pobj(left, Tom)."""
    for arc in arcs:
        word = tokens[arc.dependent - 1].form.lower()
        if arc.head == stray.head and arc.label.startswith("prepc_") and arc.label.endswith(f"_{word}"):
            stray.label = arc.label.replace("prepc", "prep", 1)
            arcs.remove(arc)
            return


def _point_to_pronoun(clause: Arc, tokens: list[Token], arcs: list[Arc]) -> None:
    """An arc from a relative clause back to its noun is the pronoun's, which is a `ref` or is left out."""
    noun, verb = clause.head, clause.dependent
    inside, below = [verb], _by_head(arcs)
    for word in inside:
        inside += {arc.dependent for arc in below.pop(word, []) if arc.dependent > noun}
    back = [arc for arc in arcs if arc.dependent == noun and arc.head in inside and not arc.is_secondary]
    if not back:
        return
    before_verb = tokens[noun:verb]
    named = [a.dependent for a in arcs if a.label == "ref" and a.head == noun and a.dependent < verb]
    named += [token.id for token in reversed(before_verb) if token.form.lower() in RELATIVE_PRONOUNS]
    gaps = [token.id for token in before_verb if token.form == BLANK]
    # It opens the clause, or else it follows its head, as in 'some of whom'.
    is_partitive = back[0].head < verb and back[0].label.startswith("prep")
    place = back[0].head + 2 if is_partitive else min(inside) - 1
    pronoun = next(iter(named), place if place in gaps else None)
    if pronoun is None:
        return
    if tokens[pronoun - 1].form == BLANK:
        tokens[pronoun - 1].form = "whose" if back[0].label.endswith("poss") else "which"
        tokens[pronoun - 1].add_note(RESTORED, "Yes")
    for arc in back:
        arc.dependent = pronoun
        arc.label = "advmod" if tokens[pronoun - 1].form.lower() in RELATIVE_ADVERBS else arc.label


def _choose_heads(tokens: list[Token], arcs: list[Arc]) -> None:
    """Each word gets its head nearest to the root, and a conjunct its first conjunct."""
    conjuncts = {arc.dependent for arc in arcs if arc.label.startswith("conj")}
    primary = [arc for arc in arcs if not arc.is_secondary]
    below = _by_head([arc for arc in primary if (arc.dependent in conjuncts) == arc.label.startswith("conj")])
    if not below[ROOT]:  # older versions print no line for the root
        heads = sorted({arc.head for arc in arcs} - {ROOT}) or [t.id for t in tokens if t.form != BLANK]
        tops = sorted(set(heads) - {arc.dependent for arc in arcs}) or heads[:1]
        below[ROOT] = [Arc("root", ROOT, top) for top in tops]
    _attach_below(tokens, below, ROOT)
    for token in tokens:  # words that are cut off are a fault, and must not pass for erased ones
        if token.head == NO_HEAD and below[token.id]:
            token.head, token.deprel = ROOT, "root"
            _attach_below(tokens, below, token.id)


def _attach_below(tokens: list[Token], below: defaultdict[int, list[Arc]], top: int) -> None:
    reached = list(below[top])
    for arc in reached:
        token = tokens[arc.dependent - 1]
        if token.head == NO_HEAD:
            token.head, token.deprel = arc.head, arc.label
            reached += below[arc.dependent]


def _by_head(arcs: list[Arc]) -> defaultdict[int, list[Arc]]:
    below = defaultdict(list)
    for arc in arcs:
        below[arc.head].append(arc)
    return below
