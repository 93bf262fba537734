"""Fills in the tags, features and lemmas that a parser leaves out, in the same way for every parser."""

from parsers.schemes.ptb.word_classes import add_word_classes
from parsers.sentence import BLANK, Sentence, Token

WORD_CLASSES = frozenset(
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
)

_OLDER_CLASSES = {"CONJ": "CCONJ", "PRT": "PART"}
_BRACKET_TAGS = {"(": "-LRB-", ")": "-RRB-"}
_NO_LEMMA = (BLANK, "-", "-PRON-", "<unknown>")


def complete_tags(sentence: Sentence) -> None:
    """What the parser's own tags imply comes first, and the shipped tagger gives the rest."""
    for token in sentence:
        _sort_tags(token)
    for token, derived in zip(sentence, _derived_from_penn_tags(sentence), strict=True):
        if token.upos == BLANK and (derived.upos != "X" or token.xpos in ("FW", "GW", "XX")):
            token.upos = derived.upos
    has_detail = any(token.xpos != BLANK or token.feats != BLANK for token in sentence)
    if not has_detail or any(token.upos == BLANK for token in sentence):
        _consult_tagger(sentence)


def complete_lemmas(sentence: Sentence) -> None:
    """Give a lemma to each word that has none, from its form and tags."""
    if missing := [token for token in sentence if token.lemma in _NO_LEMMA and token.lemma != token.form]:
        from parsers.text.pipeline import shipped_pipeline

        lemmatised = sentence.copy()
        shipped_pipeline().lemmatise([lemmatised])
        for token in missing:
            token.lemma = lemmatised.tokens[token.id - 1].lemma


def settle_tags(sentence: Sentence, keep_classes: bool) -> None:
    """With UD's labels in place, a Penn tag gives the word class, and features if there are none."""
    has_features = any(token.feats != BLANK for token in sentence)
    for token, derived in zip(sentence, _derived_from_penn_tags(sentence), strict=True):
        if not has_features:
            token.feats = derived.feats
        if not keep_classes and derived.upos != "X":
            token.upos = derived.upos
        elif not keep_classes and token.relation in ("aux", "cop"):
            token.upos = "AUX"


def _derived_from_penn_tags(sentence: Sentence) -> list[Token]:
    tokens = [Token(t.id, t.form, xpos=t.xpos, head=t.head, deprel=t.deprel) for t in sentence]
    add_word_classes(tokens)
    return tokens


def _sort_tags(token: Token) -> None:
    """Parsers put either kind of tag in either column."""
    coarse, fine = (_OLDER_CLASSES.get(tag, tag) for tag in (token.upos, token.xpos))
    if fine in WORD_CLASSES and coarse not in WORD_CLASSES:
        coarse, fine = fine, BLANK
    elif fine == BLANK and coarse not in WORD_CLASSES:
        fine = coarse
    token.upos = coarse if coarse in WORD_CLASSES else BLANK
    token.xpos = _BRACKET_TAGS.get(fine, fine)


def _consult_tagger(sentence: Sentence) -> None:
    from parsers.text.pipeline import shipped_pipeline

    tagged = sentence.bare()
    shipped_pipeline().tag([tagged])
    for token, guess in zip(sentence, tagged, strict=True):
        if token.upos == BLANK:
            token.upos = guess.upos
        if token.xpos == BLANK and token.upos == guess.upos:
            token.xpos = guess.xpos
