"""A sentence as it was written, or as it would be."""

from parsers.formats.wording import characters, written_tokens
from parsers.sentence import GLUED, Sentence

_JOINED_TO_PREVIOUS = frozenset("'s 'm 're 've 'd 'll n't ' . , ; : ! ? % ) ] } ” ''".split())
_JOINED_TO_NEXT = frozenset("$ £ € # ( [ { “ ‘ ``".split())
_TYPED_QUOTES = {"``": '"', "''": '"', "`": "'"}


def running_text(sentence: Sentence) -> str:
    """Its own text if that has its words; else its words, spaced by their notes or as in English."""
    units = list(written_tokens(sentence))
    forms = [form for form, _ in units]
    if characters(sentence.text) == characters("".join(forms)):
        return sentence.text
    notes = {span.first: span.misc for span in sentence.multiword_tokens}
    joined = [GLUED in notes.get(tokens[0].id, tokens[0].misc) for _, tokens in units]
    if not any(joined):
        joined = _english_spacing(forms, [tokens[0].xpos for _, tokens in units])
        forms = [_TYPED_QUOTES.get(form, form) for form in forms]
    return "".join(form + " " * (not tight) for form, tight in zip(forms, joined, strict=True)).rstrip()


def _english_spacing(forms: list[str], tags: list[str]) -> list[bool]:
    """For each token, whether the next follows without a space. Penn tags tell hyphens and quotes apart."""
    opens = [form in _JOINED_TO_NEXT or tag in ("``", "HYPH") for form, tag in zip(forms, tags, strict=True)]
    closes = [
        tag != "``" and (form.lower().replace("’", "'") in _JOINED_TO_PREVIOUS or tag in ("''", "HYPH"))
        for form, tag in zip(forms, tags, strict=True)
    ]
    return [before or after for before, after in zip(opens, [*closes[1:], False], strict=True)]
