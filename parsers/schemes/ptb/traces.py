"""What a treebank's traces say: where a moved phrase belongs, and which arguments are shared."""

from collections import defaultdict
from dataclasses import dataclass

from parsers.english.function_words import RELATIVE_PRONOUNS
from parsers.english.penn_treebank import WH_PHRASES
from parsers.schemes.ptb.conditions import is_passive
from parsers.schemes.ptb.phrases import Phrase
from parsers.sentence import Token

_MOVEMENT = ("*T*", "*ICH*")


@dataclass(frozen=True, slots=True)
class SharedArgument:
    """A phrase that is also the subject or object in another place."""

    filler: Phrase
    site: Phrase
    relation: str


def resolve_traces(root: Phrase) -> list[SharedArgument]:
    """Move phrases to their traces, remove all traces, and return the arguments that a tree cannot hold."""
    nodes = root.walk()
    indexed = {node.index: node for node in nodes if node.index}
    traces = [node for node in nodes if node.trace and node.parent]
    shared = [argument for trace in traces if (argument := _shared_argument(trace, indexed))]
    for trace in traces:
        kind, _, index = trace.trace.rpartition("-")
        filler = indexed.get(index)
        if filler and not filler.trace and trace.parent:
            if kind == "*EXP*":
                filler.relation, trace.parent.relation = "csubj", "expl"
            elif kind in _MOVEMENT and _may_move(filler, trace):
                filler.functions = (filler.functions - {"TPC"}) | trace.functions | {"MOVED"}
                filler.move(trace.parent, trace.siblings.index(trace))
        if trace.parent and trace.category in WH_PHRASES:
            trace.parent.functions.add("RELATIVE")
        trace.siblings.remove(trace)
    return shared


def add_enhanced_arcs(tokens: list[Token], shared: list[SharedArgument]) -> None:
    """Fill DEPS with the tree's arcs and the shared arguments, if there are any."""
    extra: dict[int, set[tuple[int, str]]] = defaultdict(set)
    for argument in shared:
        word, governor = argument.filler.token, argument.site.token
        if not word or not governor or word is governor:
            continue
        relation = argument.relation
        if relation == "nsubj" and is_passive(argument.site):
            relation = "nsubj:pass"
        elif argument.site.category == "PP":  # its head is the wh-word, or else the stranded preposition
            kind = "nmod" if governor.relation == "nmod" else "obl"
            preposition = argument.site.first_word.word
            relation = f"{kind}:{preposition}" if preposition.isalpha() else kind
            governor = tokens[governor.head - 1]
        if governor.id != word.head and governor is not word:
            extra[word.id].add((governor.id, relation))
    if extra:
        for token in tokens:
            arcs = sorted({(token.head, token.deprel), *extra[token.id]})
            token.deps = "|".join(f"{head}:{relation}" for head, relation in arcs)


def _may_move(filler: Phrase, trace: Phrase) -> bool:
    above = trace.parent
    while above and above is not filler:
        above = above.parent
    stays = above is filler or "FREE" in filler.functions
    return not stays and any(not node.trace for node in filler.siblings if node is not filler)


def _shared_argument(trace: Phrase, indexed: dict[str, Phrase]) -> SharedArgument | None:
    is_subject = "SBJ" in trace.functions
    if trace.category != "NP" or not trace.parent or trace.functions - {"SBJ", "CLR"}:
        return None
    # The trace after a passive verb or its preposition only repeats the subject.
    if not is_subject and not (trace.trace.startswith(("*T*", "*RNR*")) and trace.is_under("VP", "PP")):
        return None
    filler, seen = trace, set()
    while filler.trace and filler.category != "WHNP":
        seen.add(filler)
        filler = indexed.get(filler.trace.rpartition("-")[2], filler)
        if filler in seen:
            return None
    relation = "nsubj" if is_subject else "obj"
    return SharedArgument(_antecedent(filler), trace.parent, relation)


def _antecedent(filler: Phrase) -> Phrase:
    """For a relative pronoun, spoken or not, the noun phrase that it stands for."""
    is_pronoun = filler.trace or (len(filler.children) == 1 and filler.first_word.word in RELATIVE_PRONOUNS)
    if filler.category == "WHNP" and is_pronoun and filler.parent and filler.parent.is_under("NP"):
        return next((node for node in filler.parent.before if node.category == "NP"), filler)
    return filler
