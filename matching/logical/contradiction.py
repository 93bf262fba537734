"""Two texts contradict each other if one establishes what the other denies, of the same things."""

from collections.abc import Iterator
from itertools import islice

from matching.lexicon.numbers import is_plural
from matching.lexicon.relations import relation_between
from matching.logical.operators import Operator
from matching.logical.proof import Proof, prove
from matching.logical.reading import Claim, Reading, ends_of
from parsers.graph import Word

#: Of a long text's denials, those whose words are all in the other text are tried, up to this many.
MAX_DENIALS = 8


def attempts_on_denials(denier: Reading, other: Reading) -> Iterator[tuple[Operator, Proof]]:
    """For negations of one text, the attempt to prove from the other text what they deny."""
    for negation in islice((n for n in denier.denials if _may_follow(denier, n, other)), MAX_DENIALS):
        proof = prove(other, denier.affirmed(negation))
        if is_about_the_same(proof, denier, proof.goal.anchors):
            yield negation, proof


def is_about_the_same(proof: Proof, whole: Reading, nouns: frozenset[Word]) -> bool:
    """Whether some words of a goal, a part of `whole`, can be taken to mean what their counterparts do.

    'A dog' and 'a dog' can, as in two captions of one picture. 'Some dogs' and 'some dogs' cannot, and
    nor can 'a black dog' and 'a brown dog'.
    """
    for noun in nouns:
        counterpart = proof.alignment.counterparts.get(noun)
        if (
            counterpart is None
            or noun not in whole.quantifiers
            or counterpart not in proof.premise.quantifiers
        ):
            continue
        one, other = whole.quantifiers[noun], proof.premise.quantifiers[counterpart]
        details, found = _details(noun), _details(counterpart)
        if other.is_universal or (one.is_universal and details <= found):
            continue
        if noun.relation == counterpart.relation == "nsubj" and is_plural(noun) != is_plural(counterpart):
            return False
        refer = (one.referring or one.excludes(other)) and (other.referring or one.excludes(other))
        if not refer or (noun in proof.goal.anchors and not (details <= found or found <= details)):
            return False
    return True


def _details(noun: Word) -> set[str]:
    details = [c for c in noun.dependents("amod", "compound", "flat", "nmod", "acl") if c.preposition != "of"]
    return {word.lemma for child in details for word in (child, *child.dependents("amod", "conj", "obj"))}


def _is_fragment(claim: Claim) -> bool:
    """'Nobody.' says nothing alone, though 'There is nobody.' does."""
    return isinstance(claim, Word) and not (claim.parent and claim.parent.lemma == "be")


def _may_follow(denier: Reading, negation: Operator, other: Reading) -> bool:
    """Whether something is said, and the other text has something like all the denied words but one."""
    if all(map(_is_fragment, denier.denials[negation])):
        return False
    words = {word for claim in denier.denials[negation] for word in ends_of(claim)} - denier.light
    missing = (
        w for w in words if not any(relation_between(denier.meanings[w], m) for m in other.meanings.values())
    )
    return len(list(islice(missing, 2))) < 2
