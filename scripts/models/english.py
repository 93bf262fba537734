"""What the shipped pipeline knows of English beyond its treebanks: abbreviations, and WordNet's words."""

from collections.abc import Sequence

from parsers.sentence import Sentence
from parsers.text.conventions import learn_conventions
from parsers.text.dictionary import Dictionary
from parsers.text.tokeniser import Conventions, Cut
from scripts.data import WORDNET

_TITLES = """
    adm amb atty brig capt cdr cf cmdr col cpl dr drs e.g fr ft gen gov hon i.e insp lt maj messrs mlle mme
    mr mrs ms msgr mt pres prof pvt rep reps rev sen sens sgt supt v vs viz
"""
_ABBREVIATIONS = """
    al ala approx apr ariz assn aug ave bhd bldg blvd bros calif cie co colo conn corp cos dec dept esp esq
    etc feb fla fri ga govt inc incl ind intl jan jr jul jun kan kans ky lb lbs ltd md mfg mich minn mo mont
    neb nev nov oct okla ont oz ph.d pp pty rd sep sept sq sr st ste tenn tex thurs tue tues univ va vol
    vols vt wis wyo w.va
"""
_ALSO_WORDS = "art ark ca ch del ed est ext fig figs ill la mar mass miss no nos ore pa sec tel wash"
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
    conventions.titles = _with_periods(_TITLES)
    conventions.doubtful_abbreviations = _with_periods(_ALSO_WORDS)
    conventions.abbreviations = _with_periods(f"{_TITLES} {_ABBREVIATIONS} {_ALSO_WORDS}")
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


def _with_periods(words: str) -> set[str]:
    return {f"{word}." for word in words.split()}


def _synset_words(part: str) -> list[str]:
    lines = (WORDNET / f"data.{part}").read_text("ascii").splitlines()
    synsets = (line.split() for line in lines if not line.startswith(" "))
    # An adjective may carry a note on its position, as "galore(ip)" does.
    return [
        word.partition("(")[0] for fields in synsets for word in fields[4 : 4 + 2 * int(fields[3], 16) : 2]
    ]
