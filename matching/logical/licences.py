"""Why the operators of a finished proof do no harm, for its reader."""

from collections.abc import Iterator

from matching.alignment.evidence import mention_of
from matching.logical.embedding import governor_of
from matching.logical.operators import Operator, suspending
from matching.logical.proof import Proof
from matching.verdict import Evidence
from parsers.graph import Word


def licences(proof: Proof) -> Iterator[Evidence]:
    """One item for each operator and quantifier of H, and for each word of T whose clause H takes as true."""
    premise, goal, counterparts = proof.premise, proof.goal, proof.alignment.counterparts
    used, explained = set(counterparts.values()), set[Operator]()
    for wanted, found in counterparts.items():
        for operator in suspending(goal.scopes[wanted]):
            if operator not in explained:
                explained.add(operator)
                is_alike = any(other.kind is operator.kind for other in premise.scopes[found])
                reason = f"T {operator.kind.effect} too." if is_alike else "T says no less."
                yield _licence(operator.trigger, found, operator.kind.rule, reason)
        quantities = goal.quantifiers.get(wanted), premise.quantifiers.get(found)
        if any(quantity and not quantity.is_plain for quantity in quantities):
            yield _licence(wanted, found, "quantifier", "T's quantity lies within H's.")
        governor = governor_of(found, found.parent) if found.parent and found.relation != "nsubj" else None
        if governor and governor not in used:
            yield _licence(
                wanted, governor, "veridical", f"'{governor.token.form}' settles whether its clause is true."
            )


def _licence(wanted: Word, found: Word, rule: str, reason: str) -> Evidence:
    return Evidence(mention_of(wanted), True, mention_of(found), rule, reason)
