"""How many of a noun a sentence speaks of.

The words before the noun are read in order, because parsers attach 'at least' or 'not all' in many ways.
"""

from dataclasses import dataclass, replace
from math import inf, nextafter

from matching.lexicon.numbers import is_plural, number_of, numeral_words, range_of
from matching.lexicon.wordnet import is_a
from matching.logical.operators import Kind
from parsers.english import word_set
from parsers.english.function_words import DEMONSTRATIVES
from parsers.english.quantities import NUMERAL_MODIFIERS
from parsers.graph import Word

Range = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Quantifier:
    """A determiner as bounds on a count and on a share, with the operators that it brings."""

    count: Range = (0, inf)
    share: Range = (0, 1)
    #: Over the noun and its modifiers.
    restrictor: Kind | None = None
    #: Over the noun and its whole clause.
    clause: Kind | None = None
    #: Over the clause without the noun, as in 'not all'.
    denies_predicate: bool = False
    #: Whether it points at something known, which no operator then covers.
    definite: bool = False
    #: Whether two sentences that use it may be taken to mean the same thing.
    referring: bool = False
    #: The words that say it.
    words: tuple[Word, ...] = ()

    @property
    def is_plain(self) -> bool:
        """Whether it says no more than that there is one."""
        return self.count == SOME.count and self.share == SOME.share

    @property
    def is_universal(self) -> bool:
        return self.share[0] == 1

    def implies(self, other: "Quantifier") -> bool:
        if other.is_plain:
            return self.count != (0, 0) and not (self.clause is Kind.SCARCE and self.count[1] < inf)
        return _within(self.count, other.count) and _within(self.share, other.share)

    def excludes(self, other: "Quantifier") -> bool:
        return _apart(self.count, other.count) or _apart(self.share, other.share)


SOME = Quantifier()
_A = Quantifier(referring=True)
_THE = Quantifier(definite=True, referring=True)
EVERY = Quantifier(share=(1, 1), restrictor=Kind.UNIVERSAL)
_NO = Quantifier(clause=Kind.NEGATION)
_MOST = Quantifier(share=(0.51, 1), restrictor=Kind.SELECTIVE, referring=True)
_MANY = Quantifier((3, inf), (0.25, 1), restrictor=Kind.SELECTIVE)
_SEVERAL = Quantifier((3, inf))
_FEW = Quantifier(share=(0, 0.2), clause=Kind.SCARCE)

_DETERMINERS = {
    **dict.fromkeys(word_set("all each every everybody everyone everything whoever"), EVERY),
    **dict.fromkeys(word_set("neither no nobody none noone nothing zero"), _NO),
    **dict.fromkeys(word_set("any anybody anyone anything some"), SOME),
    **dict.fromkeys(word_set("somebody someone something"), _A),
    **dict.fromkeys(word_set("many numerous"), _MANY),
    **dict.fromkeys(word_set("multiple several various"), _SEVERAL),
    "both": Quantifier((2, 2), (1, 1), restrictor=Kind.SELECTIVE),
    "few": _FEW,
    "most": _MOST,
}
#: Nouns that only count what follows their 'of'.
_MEASURES = {
    **dict.fromkeys(word_set("dozens hundreds lot lots millions plenty thousands"), _MANY),
    **dict.fromkeys(word_set("bit bunch group number piece"), _A),
    **dict.fromkeys(word_set("couple pair"), Quantifier((2, 2), referring=True)),
    "half": Quantifier(share=(0.5, 0.5), restrictor=Kind.SELECTIVE),
    "majority": _MOST,
}
_APPROXIMATION = 0.1


def quantifier_of(noun: Word, sentence: list[Word]) -> Quantifier:
    """The quantifier of a noun or a pronoun."""
    if noun.form == "one" and noun.determiner in ("no", "any", "every"):
        return _DETERMINERS[noun.determiner]
    if noun.form in _DETERMINERS and noun.word_class != "PROPN":
        stands_alone = noun.form.endswith(("body", "one", "thing")) and noun.form != "none"
        quantifier = _modified(_DETERMINERS[noun.form], noun, sentence)
        return replace(quantifier, words=quantifier.words[:-1]) if stands_alone else quantifier
    is_ratio = noun.preposition in ("in", "out of") and noun.has("nummod") and noun.relation == "nmod"
    if is_ratio and noun.parent and noun.parent.word_class == "NUM":  # 'two in three adults' are two
        part = _counted(noun.parent, sentence) or SOME
        return replace(part, words=(*part.words, *noun.dependents("nummod")))
    if noun.preposition == "of" and noun.parent and (measure := _measure(noun.parent, sentence)):
        return measure
    first = noun.parent
    if first and noun.relation == "conj" and first.determiner in ("all", "every", "each"):
        is_bare = noun.word_class == "NOUN" and not noun.has("det", "nummod") and noun.conjunction != "but"
        return _from_dependents(first if is_bare else noun, sentence)
    return _from_dependents(noun, sentence)


def _measure(head: Word, sentence: list[Word]) -> Quantifier | None:
    """The quantifier that 'most of', 'three of' or 'a lot of' gives to the noun behind it."""
    if head.form in _DETERMINERS:
        return _modified(_DETERMINERS[head.form], head, sentence)
    if head.form in _MEASURES and not head.has("amod", "compound", "nummod"):
        outer = _DETERMINERS.get(head.determiner)
        return replace(outer or _MEASURES[head.form], words=(head,)) if head.determiner != "the" else None
    if head.form == "one" and not _phrase_before(head, sentence)[0]:  # 'one of them' need not be the only one
        return replace(_A, words=(head,))
    is_date = head.form[:1].isdigit() and not head.form.isdigit()
    return _counted(head, sentence) if head.word_class == "NUM" and not is_date else None


def _from_dependents(noun: Word, sentence: list[Word]) -> Quantifier:
    is_definite = (
        noun.word_class in ("PROPN", "PRON")
        or any(word == "the" or word in DEMONSTRATIVES for word in noun.determiner.split())
        or any(child.label == "nmod:poss" for child in noun.children)
    )
    found = None
    for child in noun.dependents("det", "amod", "advmod", "nummod", "compound"):
        if child.determiner == "no":  # it hangs from the first part of a compound
            return replace(_NO, words=tuple(child.dependents("det")))
        if child.form == "half" and child.position < noun.position - 1 and not noun.has("nummod"):
            return replace(_MEASURES["half"], count=(0.5, 0.5), words=(child,))
        if _is_determiner(child, noun, sentence):
            return _modified(_DETERMINERS[child.form], child, sentence)
        if child.relation == "nummod" and (child.position < noun.position or noun.word_class == "SYM"):
            found = _counted(child, sentence)
        elif child.form in ("fewer", "less", "more", "most", "least"):  # the numeral may hang from these
            numerals = (word for word in child.children if word.word_class == "NUM" and word.id < noun.id)
            found = next((_counted(numeral, sentence) for numeral in numerals), found)
    if found:
        return replace(found, definite=is_definite and noun.word_class != "PROPN")
    if _has_floating_quantifier(noun):
        return EVERY
    if is_definite:
        return _THE
    if noun.determiner.endswith("any"):
        return SOME
    return SOME if noun.determiner == "some" and is_plural(noun) else _A


def _is_determiner(word: Word, noun: Word, sentence: list[Word]) -> bool:
    if word.form not in _DETERMINERS or word.form in ("some", "any"):
        return False
    if word.form == "most" and noun.has("nummod") and sentence[word.position - 2].form == "at":
        return False
    if word.form in ("both", "neither") and noun.has("conj"):
        return False
    return not (word.form in ("few", "most", "many") and "the" in noun.determiner.split())


def _has_floating_quantifier(noun: Word) -> bool:
    """'The men have all left'."""
    verb = noun.parent
    return (
        verb is not None
        and noun.relation == "nsubj"
        and is_plural(noun)
        and any(
            w.form in ("all", "each") and noun.position < w.position < verb.position for w in verb.children
        )
    )


def _phrase_before(word: Word, sentence: list[Word]) -> tuple[str, tuple[Word, ...]]:
    end = word.position - 1
    if end and sentence[end - 1].form in ("$", "£", "€"):
        end -= 1
    for start in range(max(0, end - 3), end):
        words = sentence[start:end]
        sense = NUMERAL_MODIFIERS.get(" ".join(other.form for other in words))
        is_preposition = len(words) == 1 and words[0].relation == "case"
        if sense and not is_preposition:
            return sense, tuple(words)
    return "", ()


def _modified(quantifier: Quantifier, word: Word, sentence: list[Word]) -> Quantifier:
    """A determiner with what stands before it: 'not all', 'a few', 'hardly any'."""
    sense, words = _phrase_before(word, sentence)
    if sense == "a" and quantifier is _FEW:
        return replace(_SEVERAL, words=(*_phrase_before(words[0], sentence)[1], word))
    is_initial = bool(words) and (words[0].position == 1 or sentence[words[0].position - 2].relation == "cc")
    if sense == "not" and is_initial and quantifier.is_universal:
        quantifier = replace(SOME, denies_predicate=True)
    elif sense == "not" and is_initial and quantifier is _MANY:
        quantifier = _FEW
    elif sense in ("nearly", "hardly"):
        quantifier = replace(_MOST, share=(0.8, 0.99)) if quantifier.is_universal else _FEW
    else:
        words = ()
    return replace(quantifier, words=(*words, word))


def _counted(numeral: Word, sentence: list[Word]) -> Quantifier | None:
    if ends := range_of(numeral.form):
        return Quantifier(ends, referring=True, words=(numeral,))
    value = number_of(numeral)
    if value is None:
        return None
    parts = numeral_words(numeral)
    for other in numeral.dependents("conj", "nmod"):
        is_range = other.conjunction in ("and", "or") or other.preposition in ("to", "-")
        if other.form == "more" and other.conjunction == "or":
            return Quantifier((value, inf), words=(*parts, other))
        if is_range and (upper := number_of(other)) is not None and upper > value:  # 'five or six'
            return Quantifier((value, upper), referring=True, words=(*parts, *numeral_words(other)))
    sense, words = _phrase_before(parts[0], sentence)
    if difference := _difference_behind(parts[-1], sentence):
        return Quantifier((value if difference == "more" else 0, inf), words=tuple(parts))
    if sense == "minus" or _is_below_zero(numeral):
        value = -value
    # More than ten people are at least eleven, which is not so of miles.
    is_whole = value % 1 == 0 and numeral.parent is not None and _is_indivisible(numeral.parent)
    below, above = (value - 1, value + 1) if is_whole else (nextafter(value, -inf), nextafter(value, inf))
    margin = abs(value) * _APPROXIMATION
    quantifier = {
        "least": Quantifier((value, inf)),
        "more": Quantifier((above, inf)),
        "most": Quantifier((-inf, value), clause=Kind.SCARCE),
        "fewer": Quantifier((-inf, below), clause=Kind.SCARCE),
        "exactly": Quantifier((value, value), clause=Kind.EXACT),
        "about": Quantifier((value - margin, value + margin), referring=True),
        "nearly": Quantifier((value - margin, nextafter(value, -inf)), referring=True),
    }.get(sense) or (_NO if value == 0 else Quantifier((value, value), referring=True))
    return replace(quantifier, words=(*(words if sense not in ("not", "hardly") else ()), *parts))


def _difference_behind(numeral: Word, sentence: list[Word]) -> str:
    """'Ten *more* cars than Bo' are not ten cars."""
    following = [word.form for word in sentence[numeral.position :]]
    return following[0] if "than" in following and following[0] in ("more", "fewer", "less") else ""


def _is_below_zero(numeral: Word) -> bool:
    phrases = numeral.parent.dependents("nmod", "obl") if numeral.parent else ()
    return any(word.preposition == "below" and word.form in ("zero", "freezing") for word in phrases)


def _is_indivisible(noun: Word) -> bool:
    return noun.word_class == "NOUN" and not is_a(
        f"{noun.lemma}/n", "measure/n", "quantity/n", "relation/n", "food/n"
    )


def _within(inner: Range, outer: Range) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def _apart(one: Range, other: Range) -> bool:
    return one[1] < other[0] or other[1] < one[0]
