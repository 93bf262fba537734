"""A sentence as it was written, or as it would be."""

from parsers.formats.wording import characters, written_tokens
from parsers.schemes.word_forms import plain_form
from parsers.sentence import GLUED, Sentence

_JOINED_TO_PREVIOUS = frozenset("'s 'm 're 've 'd 'll n't ' . , ; : ! ? % ) ] } ” ''".split())
_JOINED_TO_NEXT = frozenset("$ £ € # ( [ { “ ‘ ``".split())
_TYPED_QUOTES = {"``": '"', "''": '"', "`": "'"}


def running_text(sentence: Sentence) -> str:
    """Its own text if that has its words; else its words, spaced by their notes or as in English."""
    forms = [form for form, _ in written_tokens(sentence)]
    if characters(sentence.text) == characters("".join(forms)):
        return sentence.text
    typed = forms if any(_noted_spacing(sentence)) else [_TYPED_QUOTES.get(form, form) for form in forms]
    glued = spacing(sentence)
    return "".join(form + " " * (not tight) for form, tight in zip(typed, glued, strict=True)).rstrip()


def spacing(sentence: Sentence) -> list[bool]:
    """For each written token, whether the next follows without a space: as noted, or else as in English."""
    noted = _noted_spacing(sentence)
    return noted if any(noted) else _english_spacing(sentence)


def _noted_spacing(sentence: Sentence) -> list[bool]:
    spans = {span.first: span for span in sentence.multiword_tokens}
    return [GLUED in spans.get(words[0].id, words[0]).misc for _, words in written_tokens(sentence)]


def _english_spacing(sentence: Sentence) -> list[bool]:
    """Penn tags tell hyphens from dashes, and opening quotes from closing ones."""
    tagged = [(form, words[0].xpos) for form, words in written_tokens(sentence)]
    opens = [form in _JOINED_TO_NEXT or tag in ("``", "HYPH") for form, tag in tagged]
    closes = [
        tag in ("''", "HYPH") or (tag != "``" and plain_form(form) in _JOINED_TO_PREVIOUS)
        for form, tag in tagged
    ]
    return [before or after for before, after in zip(opens, [*closes[1:], False], strict=False)]
