"""The operators that a word's own dependents put over it: negation, modals, adverbs and quantifiers."""

from collections.abc import Iterator, Mapping

from matching.logical.modifiers import adverb_kind, sentence_adverb_kind
from matching.logical.operators import Kind, Operator, Scope
from matching.logical.quantifiers import Quantifier
from matching.logical.tense import time_of
from parsers.english.function_words import NEGATIONS
from parsers.english.operators import MERE_ADVERBS, MODAL_KINDS, SELECTING, SHORT_OF
from parsers.graph import Word
from parsers.graph.words import is_nominal, is_predicate

_ARGUMENTS = ("nsubj", "obj", "iobj", "obl")


def local_operators(
    word: Word, sentence: list[Word], quantifiers: Mapping[Word, Quantifier], silent: set[Word]
) -> Scope:
    """The outermost first. Adds to `silent` the words that the operators stand for."""
    if not word.children and word.conjunction != "nor":
        return ()
    operators: list[Operator] = []
    for argument in word.dependents(*_ARGUMENTS):
        # 'Left with no hat' and 'left for no reason' do not deny the leaving.
        if argument.preposition not in ("with", "for", "than"):
            operators += clause_operators(argument, quantifiers)
    negations = [Operator(Kind.NEGATION, trigger) for trigger in _negations(word, sentence, silent)]
    modals = [
        Operator(Kind[MODAL_KINDS[child.lemma]], child)
        for child in word.dependents("aux")
        if child.lemma in MODAL_KINDS
    ]
    # 'Cannot' is 'not possible', but 'must not' is 'necessarily not'.
    can = any(modal.kind is Kind.ABLE for modal in modals)
    verbal = [*negations, *modals] if can else [*modals, *negations]
    for adverb in _adverb_operators(word, sentence, silent):
        is_outside = not negations or adverb.trigger.position < negations[0].trigger.position
        verbal.insert(0 if is_outside else len(verbal), adverb)
    return (*operators, *verbal)


def clause_operators(noun: Word, quantifiers: Mapping[Word, Quantifier]) -> Scope:
    """What an argument puts over its predicate: 'no', 'not all', 'few', 'only', 'neither … nor'."""
    quantifier = quantifiers.get(noun)
    if quantifier is None:
        return ()
    if quantifier.clause or quantifier.denies_predicate:
        return (Operator(quantifier.clause or Kind.NEGATION, _trigger(noun, quantifier)),)
    if noun.conjunction == "nor" and not (noun.parent and noun.parent.negated):
        return (Operator(Kind.NEGATION, noun),)
    return tuple(Operator(Kind.EXACT, word) for word in noun.dependents("advmod") if word.form == "only")


def noun_operators(noun: Word, quantifiers: Mapping[Word, Quantifier]) -> Scope:
    """What a noun's determiner, or a superlative, puts over the noun and its modifiers."""
    quantifier = quantifiers.get(noun)
    if quantifier is None:
        return ()
    first = noun.parent if noun.relation == "conj" else None
    if (
        first
        and quantifier.clause
        and first in quantifiers
        and quantifiers[first].clause is quantifier.clause
    ):
        noun, quantifier = first, quantifiers[first]  # 'no cats and no dogs' denies once
    if kind := quantifier.clause or quantifier.restrictor:
        return (Operator(kind, _trigger(noun, quantifier)),)
    if selecting := [word for word in noun.dependents("amod") if _selects(word)]:
        return (Operator(Kind.SELECTIVE, selecting[0]),)
    return (Operator(Kind.GENERIC, noun),) if _is_generic(noun, quantifier) else ()


def _is_generic(noun: Word, quantifier: Quantifier) -> bool:
    """'*Penguins* swim' speaks of the kind, and so says nothing of birds."""
    verb = noun.parent
    is_bare = noun.token.xpos == "NNS" and not (noun.determiner or quantifier.words or quantifier.definite)
    if not is_bare or not verb or noun.label != "nsubj" or verb.expletive or verb.preposition:
        return False
    return (time_of(verb) == "present" or "can" in verb.modals) and not verb.form.endswith("ing")


def is_imperative(root: Word) -> bool:
    is_bare = root.word_class == "VERB" and root.form == root.lemma and root.position <= 3
    return is_bare and not root.has("nsubj", "csubj", "expl", "mark", "compound", "det", "amod")


def _trigger(noun: Word, quantifier: Quantifier) -> Word:
    return quantifier.words[-1] if quantifier.words else noun


def _selects(adjective: Word) -> bool:
    is_superlative = adjective.token.xpos == "JJS" or any(w.form == "most" for w in adjective.children)
    return is_superlative or adjective.form in SELECTING


def _negations(word: Word, sentence: list[Word], silent: set[Word]) -> list[Word]:
    if _is_in_verb_group(word):
        return []
    found = []
    hosts = [word, *(child for child in word.children if _is_in_verb_group(child))]
    for child in (child for host in hosts for child in host.children):
        following = sentence[child.position : child.position + 1]
        if child.form in NEGATIONS and child not in silent:
            if following and following[0].form in ("only", "just", "merely"):
                silent.add(following[0])
            else:
                found.append(child)
        elif child.form == "no" and following and following[0].form == "longer":
            silent.update((child, following[0]))
            found.append(child)
    if not found and word.conjunction == "nor" and is_predicate(word):
        return [word]
    return found


def _is_in_verb_group(adverb: Word) -> bool:
    """Whether a negation that hangs from an adverb is the verb's: 'is not *quickly* running'."""
    verb = adverb.parent
    if adverb.relation != "advmod" or verb is None:
        return False
    return adverb.position < verb.position or adverb.form == "longer"


def _adverb_operators(word: Word, sentence: list[Word], silent: set[Word]) -> Iterator[Operator]:
    adverbs = word.dependents("advmod")
    adverbs += [above for ever in adverbs if ever.form == "ever" for above in ever.dependents("advmod")]
    for adverb in adverbs if word.form != "ever" else ():  # 'hardly ever' is the verb's
        if adverb not in silent and (kind := adverb_kind(adverb)):
            if adverb.form in MERE_ADVERBS:
                silent.add(adverb)
            if not sentence_adverb_kind(adverb):
                yield Operator(kind, adverb)
    before = sentence[max(0, word.position - 3) : word.position - 1]
    forms = [other.form for other in before]
    if " ".join(forms) in SHORT_OF and not is_nominal(word):
        yield Operator(Kind.PARTIAL, before[0])
