"""One spelling for what parsers respell: British words, accents and contractions.

It is for comparing, not for reading. The rules are narrow, so that different words stay different.
"""

import re
import unicodedata

_VARIANTS = dict(
    pair.split("/")
    for pair in """aeroplane/airplane ageing/aging aluminium/aluminum axe/ax cheque/check cosy/cozy
    doughnut/donut draught/draft gaol/jail grey/gray jewellery/jewelry judgement/judgment kerb/curb
    manoeuvre/maneuver mould/mold moustache/mustache plough/plow practise/practice programme/program
    pyjama/pajama sceptic/skeptic smoulder/smolder storey/story sulphur/sulfur tyre/tire
    whisky/whiskey yoghurt/yogurt""".split()
)
_VARIANT = re.compile(rf"\b(?:{'|'.join(_VARIANTS)})")
_RULES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\bwo ?n't", "will not"),
        (r"\bca ?n't", "can not"),
        (r"n't\b", " not"),
        (r"'m\b", " am"),
        (r"'re\b", " are"),
        (r"'ve\b", " have"),
        (r"'ll\b", " will"),
        (r"\bgon ?na\b", "going to"),
        (r"\bwan ?na\b", "want to"),
        ("¢", " cents"),
        (r"(?<=[aeiou])([a-z]{1,3}?)our", r"\1or"),  # neighbour, but not four
        (r"(?<=[a-z]{3}[iy])s(?=e|ing|ation|able)", "z"),  # realise
        (r"(?<=[a-z]{2}[btg])re(?=s?\b)", "er"),  # centre
        (r"(?<=[a-z]{2}ent)red\b", "ered"),
        (r"(?<=[a-z]{2}[aeio])ll(?=ed|ing|er|or|ous|ment|ful|s?\b)", "l"),  # travelled, but not filled
        (r"(?<=[a-z]{3})ence(?=s?\b)", "ense"),  # defence
        (r"(?<=[a-z]{3}og)ue", ""),  # catalogue
        (r"[ao]e(?=m|d[iao]|o[ln]|st|t[aiu]|v|a\b|c[aeo])", "e"),  # anaemia, foetus
    )
]


def common_spelling(text: str) -> str:
    """A text in lower case, the same whichever way its words are spelt."""
    decomposed = unicodedata.normalize("NFKD", text.replace("’", "'")).casefold()
    plain = "".join(character for character in decomposed if not unicodedata.combining(character))
    plain = _VARIANT.sub(lambda word: _VARIANTS[word[0]], plain)
    for pattern, replacement in _RULES:
        plain = pattern.sub(replacement, plain)
    return plain
