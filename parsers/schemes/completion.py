"""Fills in the tags, features and lemmas that a parser leaves out, in the same way for every parser."""

from parsers.english import word_set
from parsers.schemes.ptb.word_classes import PENN_TAGS, PLAINEST_TAGS, add_word_classes
from parsers.sentence import BLANK, Sentence, Token

WORD_CLASSES = word_set("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X")

_OTHER_SPELLINGS = {"CONJ": "CCONJ", "PRT": "PART", "(": "-LRB-", ")": "-RRB-"}
_NO_TAG = word_set("XX UNK -UNK- <UNK> NONE - --")
_NO_LEMMA = (BLANK, "-", "-PRON-", "<unknown>")


def tag_brackets(sentence: Sentence) -> set[int]:
    """Give a Penn tag to each word that has a placeholder or another tag. Returns the guessed IDs."""
    _drop_placeholders(sentence)
    if all(token.xpos in PENN_TAGS for token in sentence):
        return set()
    guessed = set()
    for token, guess in zip(sentence, _tagged_afresh(sentence), strict=True):
        tag = _usual_spelling(token.xpos)
        if tag in PENN_TAGS:
            token.xpos = tag
        elif tag in PLAINEST_TAGS:
            token.xpos = guess.xpos if tag == guess.upos else PLAINEST_TAGS[tag]
        else:
            token.xpos = guess.xpos
            guessed.add(token.id)
    return guessed


def complete_tags(sentence: Sentence) -> int:
    """What the parser's own tags imply comes first. Returns how many words were left to our tagger."""
    for token in sentence:
        _sort_tags(token)
    _drop_placeholders(sentence)
    for token, derived in zip(sentence, _derived_from_penn_tags(sentence), strict=True):
        if token.upos == BLANK and token.xpos in PENN_TAGS:
            token.upos = derived.upos
    untagged = sum(token.upos == BLANK for token in sentence)
    if untagged or all(token.xpos == token.feats == BLANK for token in sentence):
        for token, guess in zip(sentence, _tagged_afresh(sentence), strict=True):
            if token.upos == BLANK:
                token.upos = guess.upos
            if token.xpos == BLANK and token.upos == guess.upos:
                token.xpos = guess.xpos
    return untagged


def complete_lemmas(sentence: Sentence) -> int:
    """Give a lemma to each word that has none, from its form and tags. Returns how many had none."""
    missing = [token for token in sentence if token.lemma in _NO_LEMMA and token.lemma != token.form]
    if not missing:
        return 0
    from parsers.text.pipeline import shipped_pipeline

    lemmatised = sentence.copy()
    shipped_pipeline().lemmatise([lemmatised])
    for token in missing:
        token.lemma = lemmatised.tokens[token.id - 1].lemma
    return len(missing)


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


def _drop_placeholders(sentence: Sentence) -> None:
    """Any tag is a placeholder if the words and the punctuation all share it."""
    is_uniform = len({(token.upos, token.xpos) for token in sentence}) == 1
    has_both = any(map(str.isalpha, sentence.words)) and not {".", ",", "?", "!"}.isdisjoint(sentence.words)
    for token in sentence:
        if is_uniform and (has_both or {token.upos, token.xpos} <= {"X", "POS", BLANK}):
            token.upos = token.xpos = BLANK
        elif token.xpos.upper() in _NO_TAG:
            token.upos, token.xpos = BLANK if token.upos == "X" else token.upos, BLANK


def _usual_spelling(tag: str) -> str:
    capitals = _OTHER_SPELLINGS.get(tag.upper(), tag.upper())
    return capitals if capitals in WORD_CLASSES or capitals in PENN_TAGS else tag


def _sort_tags(token: Token) -> None:
    """Parsers put either kind of tag in either column."""
    coarse, fine = _usual_spelling(token.upos), _usual_spelling(token.xpos)
    if fine in WORD_CLASSES and coarse not in WORD_CLASSES:
        coarse, fine = fine, BLANK
    elif fine == BLANK and coarse not in WORD_CLASSES:
        fine = coarse
    token.upos, token.xpos = coarse if coarse in WORD_CLASSES else BLANK, fine


def _derived_from_penn_tags(sentence: Sentence) -> list[Token]:
    tokens = [Token(t.id, t.form, xpos=t.xpos, head=t.head, deprel=t.deprel) for t in sentence]
    add_word_classes(tokens)
    return tokens


def _tagged_afresh(sentence: Sentence) -> Sentence:
    from parsers.text.pipeline import shipped_pipeline

    tagged = sentence.bare()
    shipped_pipeline().tag([tagged])
    return tagged
