"""From a Penn tag, with the word and its relation, to UD's word class and features."""

from collections.abc import Iterable

from parsers.english.function_words import INDEFINITE_PRONOUNS, NOT
from parsers.english.tags import PUNCTUATION_TAGS
from parsers.schemes.word_forms import plain_form
from parsers.sentence import BLANK, Token

_TAGS_BY_CLASS = {
    "ADJ": "JJ JJR JJS AFX",
    "ADP": "IN RP",
    "ADV": "RB RBR RBS WRB",
    "AUX": "MD",
    "CCONJ": "CC",
    "DET": "DT PDT WDT",
    "INTJ": "UH",
    "NOUN": "NN NNS",
    "NUM": "CD LS",
    "PART": "POS TO",
    "PRON": "PRP PRP$ WP WP$ EX",
    "PROPN": "NNP NNPS ADD",
    "PUNCT": " ".join(PUNCTUATION_TAGS),
    "SYM": "SYM $ #",
    "VERB": "VB VBD VBG VBN VBP VBZ AUX AUXG",
    "X": "FW GW CODE",
}
_CLASSES = {tag: upos for upos, tags in _TAGS_BY_CLASS.items() for tag in tags.split()}
PENN_TAGS = frozenset(_CLASSES)
#: For a word of which only the class is known.
PLAINEST_TAGS = {upos: tags.split()[0] for upos, tags in _TAGS_BY_CLASS.items()}
PLAINEST_TAGS |= {"AUX": "VB", "PART": "RB", "PUNCT": ",", "SCONJ": "IN"}
_FEATURES = {
    **dict.fromkeys(["NN", "NNP"], "Number=Sing"),
    **dict.fromkeys(["NNS", "NNPS"], "Number=Plur"),
    **dict.fromkeys(["JJR", "RBR"], "Degree=Cmp"),
    **dict.fromkeys(["JJS", "RBS"], "Degree=Sup"),
    "JJ": "Degree=Pos",
    "CD": "NumType=Card",
    "MD": "VerbForm=Fin",
    "PRP": "PronType=Prs",
    "PRP$": "Poss=Yes|PronType=Prs",
    "VB": "VerbForm=Inf",
    "VBD": "Mood=Ind|Tense=Past|VerbForm=Fin",
    "VBG": "Tense=Pres|VerbForm=Part",
    "VBN": "Tense=Past|VerbForm=Part",
    "VBP": "Mood=Ind|Tense=Pres|VerbForm=Fin",
    "VBZ": "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin",
}


def add_word_classes(tokens: Iterable[Token]) -> None:
    """Set UPOS and FEATS from the Penn tags in XPOS, in a sentence whose relations are UD's."""
    words = list(tokens)
    passives = {token.head for token in words if token.deprel in ("aux:pass", "obl:agent")}
    for token in words:
        token.upos, token.feats = _word_class(token), _FEATURES.get(token.xpos, BLANK)
        if token.xpos == "VBN" and (token.id in passives or token.deprel in ("acl", "amod")):
            token.feats += "|Voice=Pass"
        elif token.upos == "PART" and plain_form(token.form) in NOT:
            token.feats = "Polarity=Neg"


def _word_class(token: Token) -> str:
    upos, form = _CLASSES.get(token.xpos, "X"), plain_form(token.form)
    if upos == "VERB" and token.relation in ("aux", "cop"):
        return "AUX"
    if token.xpos == "IN" and token.relation == "mark":
        return "SCONJ"
    if token.xpos == "TO" and token.relation in ("case", "fixed", "obl", "nmod"):
        return "ADP"
    if upos == "ADV" and form in NOT:
        return "PART"
    stands_alone = token.relation in ("nsubj", "obj", "iobj", "obl", "nmod", "root")
    is_pointer = token.xpos == "WDT" or form in ("this", "that", "these", "those")
    if (upos == "NOUN" and form in INDEFINITE_PRONOUNS) or (is_pointer and stands_alone):
        return "PRON"
    return "SYM" if form == "%" else upos
