"""From a sentence's tokens to its words: function words become properties of the words they serve."""

from collections.abc import Sequence
from itertools import islice

from parsers.english.function_words import (
    CONTRACTIONS,
    MODALS,
    NEGATIONS,
    PRONOUN_LEMMAS,
    RELATIVE_ADVERBS,
    RELATIVE_PRONOUNS,
    SUBORDINATORS,
    TRUE_PREPOSITIONS,
)
from parsers.english.tags import FINITE_TAGS
from parsers.english.verb_classes import INTRANSITIVE_VERBS
from parsers.graph.model import MAX_DEPTH, Word
from parsers.sentence import BLANK, Sentence, Token
from parsers.text.spelling import plain

_FUNCTION_RELATIONS = frozenset(
    ["aux", "case", "cc", "cop", "det", "expl", "fixed", "goeswith", "mark", "punct"]
)


def fold(text: str) -> str:
    """A spelling without capitals, curly quotes, long dashes or ligatures."""
    return text.lower() if text.isascii() else plain(text).casefold()


def words_of(sentence: Sentence, index: int) -> tuple[list[Word], list[Word]]:
    """The words from left to right, and those that are not function words from the root down."""
    words = [_word_of(token, index) for token in sentence.tokens]
    below: list[list[Word]] = [[] for _ in range(len(words) + 1)]
    for word in words:
        head = word.token.head
        below[head if 0 < head <= len(words) else 0].append(word)
    descent = list(below[0])
    for word in descent:
        dependents = below[word.id[1]]
        word.is_content = word.parent is None or not _is_function_word(word, dependents)
        for dependent in dependents:
            dependent.parent = word if word.is_content else word.parent
        descent += dependents
    for word in words:
        if word.parent:
            word.parent.children.append(word)
            if not word.is_content:
                _absorb(word, word.parent, words)
    content = [word for word in descent if word.is_content]
    for word in content:
        _read_context(word)
    return words, content


def is_participle(word: Word) -> bool:
    """Whether a word is tagged as a past participle."""
    token = word.token
    return token.xpos == "VBN" or ("Tense=Past" in token.feats and "VerbForm=Part" in token.feats)


def is_finite(verb: Word) -> bool:
    """Whether a predicate has a tense or a modal, on itself or on its first auxiliary."""
    first = next((child for child in verb.children if child.relation in ("aux", "cop")), verb)
    return first.token.xpos in FINITE_TAGS or "VerbForm=Fin" in first.token.feats or bool(verb.modals)


def is_tensed(verb: Word) -> bool:
    """Whether a predicate is finite and cannot be a mis-tagged participle."""
    return is_finite(verb) and (bool(verb.auxiliaries) or verb.token.xpos in ("VBZ", "VBP"))


def has_subject(predicate: Word) -> bool:
    return predicate.has("nsubj", "csubj") or bool(predicate.expletive)


def is_infinitive(verb: Word) -> bool:
    return verb.marker == "to" or verb.marker.endswith(" to")


def is_predicate(word: Word) -> bool:
    """Whether a word can head a clause."""
    return word.word_class in ("VERB", "AUX", "ADJ") or bool(word.auxiliaries)


def is_nominal(word: Word) -> bool:
    return word.word_class in ("NOUN", "PROPN", "PRON", "NUM", "DET", "SYM")


def is_cleft(focus: Word, clause: Word) -> bool:
    """'It was *Ann* who *sang*'."""
    dummy = focus.expletive == "it" or any(word.form == "it" for word in focus.dependents("nsubj"))
    return dummy and is_nominal(focus) and focus.has("cop") and is_finite(clause)


def relative_word(words: Sequence[Word], clause: Word, noun: Word) -> Word | None:
    """The relative pronoun or adverb that opens a clause after a noun."""
    for word in words_between(words, noun, clause):
        if (word.form in RELATIVE_PRONOUNS or word.form in RELATIVE_ADVERBS) and _opens(word, clause):
            return word
    return None


def _opens(pronoun: Word, clause: Word) -> bool:
    if pronoun.form == "that":  # further in, it is a demonstrative or opens a lower clause
        own = clause.dependents("nsubj", "aux", "mark")
        if pronoun.relation == "det" or any(word.position < pronoun.position for word in own):
            return False
    for word in islice(pronoun.ancestors(), MAX_DEPTH):
        if word is clause or word.relation == "conj" or word.label.endswith(":relcl"):
            return word is clause
    return False


def words_between(words: Sequence[Word], first: Word, last: Word) -> Sequence[Word]:
    """A sentence's words after one and before another; of a long stretch, the last `MAX_DEPTH`."""
    return words[max(first.position, last.position - 1 - MAX_DEPTH) : last.position - 1]


def _word_of(token: Token, index: int) -> Word:
    form = fold(token.form)
    lemma = form if token.lemma in (BLANK, token.form) else fold(token.lemma)
    if token.upos == "PRON":
        lemma = PRONOUN_LEMMAS.get(form, form)
    elif token.upos in ("AUX", "PART", "CCONJ"):
        lemma = CONTRACTIONS.get(form, lemma)
    return Word((index, token.id), token, form, lemma, token.upos, token.deprel.partition(":")[0])


def _is_function_word(word: Word, dependents: list[Word]) -> bool:
    relation = word.relation
    if relation in _FUNCTION_RELATIONS or word.word_class == "PUNCT" or word.token.deprel == "compound:prt":
        return True
    if relation == "advmod" and word.form in NEGATIONS:
        return True
    if relation == "conj" and word.parent and word.token.head != word.parent.position:
        return word.word_class in ("ADP", "AUX", "DET", "SCONJ")  # 'in and *out of* the house'
    return _is_stranded(word) and all(
        dependent.relation in ("punct", "fixed") or dependent.position < word.position - 1
        for dependent in dependents
    )


def _is_stranded(word: Word) -> bool:
    """Whether a word is a preposition that stands in for its missing noun or clause."""
    is_preposition = word.form in TRUE_PREPOSITIONS or (
        word.word_class == "ADP" and word.form not in SUBORDINATORS
    )
    return is_preposition and word.relation in ("obl", "nmod", "xcomp", "advcl")


def _absorb(word: Word, host: Word, words: list[Word]) -> None:
    """Note on a content word what one of its function words says."""
    relation = word.relation
    if relation == "fixed":  # the rest of 'because of' goes where its first word went
        first = words[word.token.head - 1]
        if first is host:
            host.lemma = f"{host.lemma} {word.form}"
            return
        relation = first.relation
    if relation == "det":
        host.determiner = _joined(host.determiner, word.form)
    elif relation in ("case", "mark"):
        _absorb_marker(word, host, relation)
    elif relation in ("aux", "cop"):
        host.auxiliaries += (word.lemma,)
        if word.lemma in MODALS:
            host.modals += (word.lemma,)
    elif relation == "cc" and word.position < host.position and word.label != "cc:preconj":
        host.conjunction = _joined(host.conjunction, word.lemma)
    elif relation == "expl":
        host.expletive = word.form
    elif _is_stranded(word) or (relation == "compound" and host.particle):  # 'grew up *in*'
        host.stranded = word.form
    elif relation == "compound":
        host.particle = word.form
    elif word.form in NEGATIONS:
        host.negated = not host.negated


def _absorb_marker(word: Word, host: Word, relation: str) -> None:
    if word.position > host.position and host.word_class in ("VERB", "ADJ") and word.word_class != "PART":
        host.stranded = word.form
    elif relation == "mark":
        host.marker = _joined(host.marker, word.form)
    elif word.form not in ("'s", "'"):
        host.preposition = _joined(host.preposition, word.form)


def _joined(earlier: str, word: str) -> str:
    return f"{earlier} {word}" if earlier else word


def _read_context(word: Word) -> None:
    """Set what depends on a word's neighbours in the tree. Its parent has been read."""
    if word.word_class == "VERB":
        word.passive = _is_passive(word)
        is_past = is_participle(word) or word.token.xpos == "VBD"
        if word.auxiliaries == ("be",) and not word.passive and is_past and word.has("obj"):
            word.auxiliaries = ("have",)  # lemmatisers take the 's of 'he's sold it' for 'is'
    elif word.auxiliaries:
        word.passive = any(child.label.endswith(":pass") for child in word.children)
    if word.parent and word.parent.passive and word.preposition.endswith(" by"):  # 'looked *at by* him'
        word.parent.stranded, word.preposition = word.preposition.removesuffix(" by"), "by"
    if word.children and (later := word.dependents("conj")):
        conjunction = word.conjunction = later[-1].conjunction or word.conjunction
        for conjunct in later:
            conjunct.conjunction = conjunct.conjunction or conjunction


def _is_passive(verb: Word) -> bool:
    """Auxiliaries are surer signs than tags and subtypes, which parsers often miss."""
    if verb.form.endswith("ing") or verb.lemma == "be":
        return False
    helpers = [child for child in verb.children if child.relation in ("aux", "cop") or child.form == "to"]
    if helpers and helpers[-1].position < verb.position:
        return _is_passive_auxiliary(helpers[-1], verb)
    labels = {child.label for child in verb.children}
    # With a subject and an object, 'fed the goat by the gate' is active whatever its phrase is called.
    if "nsubj:pass" in labels or ("obl:agent" in labels and not labels >= {"nsubj", "obj"}):
        return True
    if verb.lemma in INTRANSITIVE_VERBS and not verb.stranded:
        return False
    if verb.has("nsubj"):
        return verb.marker == "with" and is_participle(verb)
    if verb.relation == "conj" and verb.parent:
        first = verb.parent
        after_be = first.passive or first.auxiliaries[-1:] == ("be",) or first.word_class == "ADJ"
        return after_be and is_participle(verb) and (first.passive or not verb.has("obj"))
    if verb.label in ("amod", "acl"):
        return is_participle(verb) or verb.token.xpos == "VBD"
    return is_participle(verb) and (verb.relation == "advcl" or not verb.has("obj"))


def _is_passive_auxiliary(auxiliary: Word, verb: Word) -> bool:
    if auxiliary.lemma not in ("be", "get", "become"):
        return auxiliary.label == "aux:pass" and auxiliary.lemma not in MODALS and auxiliary.lemma != "have"
    if verb.has("obj") and (auxiliary.form == "'s" or verb.token.xpos == "VB"):
        return False  # 'he's taken it', 'all he did was take it'
    if auxiliary.form == "'s" and verb.lemma in INTRANSITIVE_VERBS and not (verb.stranded or verb.expletive):
        return False  # 'he's arrived'
    if auxiliary.relation == "cop":  # 'the trouble is (that) he left'
        return is_participle(verb) and all(s.position < auxiliary.position for s in verb.dependents("nsubj"))
    return verb.lemma not in ("go", "come") and (verb.lemma, auxiliary.form) != ("have", "'s")
