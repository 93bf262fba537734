"""How a repair is declared, and how its arcs get into the tree."""

from collections.abc import Callable, Container, Iterable, Sequence
from typing import NamedTuple

from parsers.graph.model import RuleKind, Word
from parsers.graph.register import Rule, register
from parsers.sentence import ROOT, Sentence


class Arc(NamedTuple):
    """Where a word should hang, and by which UD label."""

    word: Word
    head: Word | None
    label: str


#: Takes the sentence's words, one of them, and its parent.
Repair = Callable[[Sequence[Word], Word, Word], Iterable[Arc]]
_REPAIRS: dict[str, list[Rule]] = {}


def tree_repair(*relations: str, heads: Container[str] = ()) -> Callable[[Repair], Repair]:
    """Run a repair on each content word that has one of these UD relations to its parent."""
    return register(_REPAIRS, relations, RuleKind.REPAIR, heads=heads)


def mend(
    sentence: Sentence, words: list[Word], descent: list[Word], passed_over: Container[Word]
) -> tuple[Sentence, tuple[str, ...]]:
    """A mended copy of a sentence, with the names of the repairs; or itself, with none.

    All repairs see the parser's tree. The first to move a word has its way.
    """
    arcs: dict[Word, Arc] = {}
    names: dict[str, None] = {}
    for word in descent:
        if not word.parent or word in passed_over:
            continue
        for rule in _REPAIRS.get(word.relation, ()):
            if rule.heads and word.parent.lemma not in rule.heads:
                continue
            proposed = [*rule.apply(words, word, word.parent)]
            if proposed and not any(arc.word in arcs for arc in proposed):
                arcs |= {arc.word: arc for arc in proposed}
                names[rule.name] = None
    if not arcs:
        return sentence, ()
    mended = sentence.copy()
    for word, head, label in arcs.values():
        token = mended.tokens[word.position - 1]
        token.head, token.deprel = head.position if head else ROOT, label
    return (mended, tuple(names)) if _is_tree(mended) else (sentence, ())


def _is_tree(sentence: Sentence) -> bool:
    below: dict[int, list[int]] = {}
    for token in sentence:
        below.setdefault(token.head, []).append(token.id)
    reached = [ROOT]
    for head in reached:
        reached += below.get(head, ())
    return len(reached) > len(sentence)
