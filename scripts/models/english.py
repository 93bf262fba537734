"""What the shipped pipeline knows of English beyond its treebanks: abbreviations, and WordNet's words."""

from collections.abc import Iterable, Sequence

from parsers.english import contractions as english
from parsers.english.abbreviations import ABBREVIATIONS, DOUBTFUL_ABBREVIATIONS, TITLES
from parsers.sentence import Sentence
from parsers.text.conventions import learn_conventions
from parsers.text.dictionary import Dictionary
from parsers.text.tokeniser import Conventions, Cut
from scripts.data import WORDNET

_RUN_TOGETHER = {"alot": ["a", "lot"], "atleast": ["at", "least"], "dunno": ["du", "n", "no"]}
_ELISIONS = "'em 'til 'till 'cause 'tis 'twas 'bout '20s '30s '40s '50s '60s '70s '80s '90s"
#: The treebanks' guidelines keep these with the word after their hyphen.
_PREFIXES = """
    ante anti arch bi bio co counter cross cyber de eco ex extra inter intra macro mega micro mid mini multi
    neo non over pan para post pre pro pseudo quasi re semi sub super tri ultra un uni vice
"""

_WORDNET_FILES = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv"}
_ENDINGS = {
    "NOUN": [("s", ""), ("es", ""), ("ies", "y"), ("men", "man")],
    "VERB": [
        ("s", ""),
        ("es", ""),
        ("ies", "y"),
        ("ed", ""),
        ("ed", "e"),
        ("ied", "y"),
        ("ing", ""),
        ("ing", "e"),
    ],
    "ADJ": [("er", ""), ("er", "e"), ("est", ""), ("est", "e")],
    "ADV": [],
}
WORDNET_FILES = [
    WORDNET / name for part in _WORDNET_FILES.values() for name in (f"data.{part}", f"{part}.exc")
]


def english_conventions(treebank: Sequence[Sentence]) -> Conventions:
    """The treebank's, with the abbreviations of news text. Web text misspells too many to learn them from."""
    conventions = learn_conventions(treebank)
    conventions.titles = _with_periods(TITLES)
    conventions.doubtful_abbreviations = _with_periods(DOUBTFUL_ABBREVIATIONS)
    conventions.abbreviations = _with_periods(ABBREVIATIONS)
    conventions.contractions = (
        {
            form: words
            for form, words in conventions.contractions.items()
            if words[-1] != "s"  # a treebank's "hams" and "travellers" had lost their apostrophes
        }
        | {form: list(words) for form, words in english.UNMARKED_CONTRACTIONS.items()}
        | _RUN_TOGETHER
    )
    conventions.contractions_in_context = _contractions_in_context()
    conventions.elisions |= set(_ELISIONS.split())
    conventions.cuts |= {f"{prefix} - L": Cut.NEITHER.value for prefix in _PREFIXES.split()}
    return conventions


def english_dictionary() -> Dictionary:
    """WordNet's single words, other than names, and its irregular forms."""
    lemmas, irregular = {}, {}
    for upos, part in _WORDNET_FILES.items():
        lemmas[upos] = frozenset(word for word in _synset_words(part) if word.isalpha() and word.islower())
        rows = (line.split() for line in (WORDNET / f"{part}.exc").read_text("ascii").splitlines())
        irregular[upos] = {form: lemma for form, lemma, *_ in rows if form != lemma and lemma in lemmas[upos]}
    return Dictionary(lemmas, _ENDINGS, irregular)


def wordnet_notice() -> str:
    """The licence at the head of its files, which must go with whatever is derived from them."""
    with WORDNET_FILES[0].open(encoding="ascii") as lines:
        return " ".join(word for line in lines if line.startswith(" ") for word in line.split()[1:])


def _contractions_in_context() -> dict[str, list[str]]:
    table = {f"its| {word}": ["it", "s"] for word in english.AFTER_BE}
    table |= {f"your| {word}": ["you", "r"] for word in english.AFTER_BE - {"being"}}
    table |= {f"lets| {word}": ["let", "s"] for word in english.AFTER_LET_US}
    table |= {f"{word} |lets": [] for word in english.BEFORE_A_VERB}
    for noun in english.ALSO_NOUNS:
        table |= {f"{word} |{noun}": [] for word in english.BEFORE_A_NOUN}
        table |= {f"{noun}| {word}": [] for word in english.AFTER_A_NOUN}
    return dict(sorted(table.items()))  # a set's order differs from run to run


def _with_periods(words: Iterable[str]) -> set[str]:
    return {f"{word}." for word in words}


def _synset_words(part: str) -> list[str]:
    lines = (WORDNET / f"data.{part}").read_text("ascii").splitlines()
    synsets = (line.split() for line in lines if not line.startswith(" "))
    # An adjective may carry a note on its position, as "galore(ip)" does.
    return [
        word.partition("(")[0] for fields in synsets for word in fields[4 : 4 + 2 * int(fields[3], 16) : 2]
    ]
