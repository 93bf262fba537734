"""Numerals, and the words that say how many."""

from parsers.english import word_set

_SMALL = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen"""
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
CARDINALS = {name: value for value, name in enumerate(_SMALL.split())} | {
    name: 10 * tens for tens, name in enumerate(_TENS.split(), 2)
}
ORDINALS = {name: value for value, name in enumerate(_ORDINALS.split(), 1)}
SCALES = {"dozen": 12, "hundred": 100, "thousand": 1e3, "million": 1e6, "billion": 1e9, "trillion": 1e12}
SCALE_LETTERS = {"k": 1e3, "m": 1e6, "bn": 1e9}
PORTIONS = word_set(
    """% couple dozen few fifth fraction half handful lot majority many minority most much number part percent
    portion quarter several some tenth third"""
)
#: What stands before a numeral or a determiner, with its sense.
NUMERAL_MODIFIERS = {
    "at least": "least", "no fewer than": "least", "no less than": "least", "not less than": "least",
    "at most": "most", "no more than": "most", "not more than": "most", "up to": "most",
    "more than": "more", "over": "more", "fewer than": "fewer", "less than": "fewer", "under": "fewer",
    "exactly": "exactly", "precisely": "exactly", "just": "exactly", "only": "exactly",
    "about": "about", "around": "about", "approximately": "about", "roughly": "about", "some": "about",
    "nearly": "nearly", "almost": "nearly", "not": "not", "hardly": "hardly", "scarcely": "hardly", "a": "a",
    "minus": "minus", "negative": "minus",
}  # fmt: skip
