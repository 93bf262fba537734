"""Training the tagger: its inventory of tags, its lexicon and its templates."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache

import numpy as np

from parsers.learning.kernels import Ints
from parsers.learning.labeller import Labeller
from parsers.learning.perceptron import new_perceptron
from parsers.sentence import Sentence
from parsers.text.dictionary import Dictionary
from parsers.text.spelling import lower
from parsers.text.tagger import COLUMNS, Analysis, Tagger, lexicon_columns
from parsers.text.words import Words

_TAG_TEMPLATES = (
    *("word", "prefix1", "prefix3", "suffix1", "suffix2", "suffix3", "suffix4", "suffix5"),
    *("seen shape", "usual", "readings shape", "readings tag[-1]", "shape tag[-1]"),
    *("shape[-1] shape shape[+1]", "tag[-1]", "tag[-2] tag[-1]", "tag[-1] word", "tag[-1] seen"),
    *("word[-1]", "word[-2]", "word[+1]", "word[+2]", "word[-1] word", "word word[+1]"),
    *("suffix3[-1]", "suffix3[+1]", "seen[+1]", "readings[+1] shape[+1]", "word usual[+1]"),
    *("tag[-1] usual[+1]", "usual[+1] usual[+2]", "usual usual[+1] usual[+2]", "tag[-1] usual usual[+1]"),
    *("tag[-3] tag[-2] tag[-1]", "word[-2] tag[-1] usual", "word usual[+1] usual[+2]"),
)
#: For a treebank with many different words, where most are known only by their stem or their ending.
_STEM_TEMPLATES = (
    *("prefix2", "prefix5", "prefix3 suffix2", "prefix5 suffix1", "prefix3 suffix1", "suffix2 shape"),
    *("suffix3 tag[-1]", "suffix2 usual[+1]", "prefix2 suffix3"),
)
_CLUSTER_TEMPLATES = (
    "cluster",
    "cluster10 shape",
    "cluster6 tag[-1]",
    "cluster[+1]",
    "cluster[-1]",
    "cluster6[+1] usual",
)
_MORPHOLOGY_TEMPLATES = (
    *("", "word", "suffix1", "suffix2", "suffix3", "suffix4", "suffix5", "prefix3", "word[-1]", "word[-2]"),
    *("word[+1]", "analysis[-1]", "analysis[-2]", "analysis[-3] tag[-1]", "tag[+1] tag[+2]"),
    *("suffix2 analysis[-1]", "suffix2 suffix2[+1] tag[+1]"),
)

_VARIETY_FOR_STEMS = 0.15
_MOST_TAGS = 64
_COVERAGE_OF_FINE_TAGS = 0.98
_LEAST_SHARE_OF_A_SEEN_TAG = 0.05
_ENOUGH_TO_BE_CERTAIN = 50
_LEAST_SHARE_OF_AN_ANALYSIS = 0.002
_WEIGHTS_PER_WORD = 40
_LARGEST_TABLE = 1 << 22


def train_tagger(
    sentences: Sequence[Sentence], words: Words, dictionary: Dictionary, epochs: int, seed: int
) -> Tagger:
    """`words` are those of the sentences."""
    gold = [(token.upos, token.xpos, token.feats) for sentence in sentences for token in sentence]
    counts = Counter(gold)
    analyses = [analysis for analysis, _ in counts.most_common()]
    tag_of = _tag_inventory(counts)
    tags = [tag_of[analysis] for analysis in gold]
    tag_count = max(tags) + 1
    by_word = _tag_counts([lower(form) for form in words.forms], tags)
    templates: tuple[str, ...] = _TAG_TEMPLATES
    templates += _STEM_TEMPLATES if len(by_word) > _VARIETY_FOR_STEMS * len(gold) else ()
    templates += _CLUSTER_TEMPLATES if words.clusters is not None else ()
    tagger = Tagger(
        analyses,
        Labeller(COLUMNS, "tag", templates, [range(tag_count), *([tag] for tag in range(tag_count))]),
        Labeller(COLUMNS, "analysis", _MORPHOLOGY_TEMPLATES, _analyses_by_tag(counts, tag_of)),
        {word: _seen_tags(seen) for word, seen in by_word.items()},
        _certain_tags(words.forms, tags),
        dictionary,
    )
    items = tagger.encode(words)
    items.table[:, [COLUMNS.index("seen"), COLUMNS.index("usual")]] = _held_out_lexicon(words, tags, by_word)
    size = min(_WEIGHTS_PER_WORD * len(gold), _LARGEST_TABLE)
    tagger.tags.train(items, np.array(tags), new_perceptron(size, seed), epochs, seed)
    items.table[:, COLUMNS.index("tag")] = tags
    number = {analysis: index for index, analysis in enumerate(analyses)}
    tagger.morphology.train(
        items._replace(groups=np.array(tags, np.uint32)),
        np.array([number[analysis] for analysis in gold]),
        new_perceptron(size // 4, seed),
        (epochs + 1) // 2,
        seed,
    )
    return tagger


def _tag_inventory(counts: Counter[Analysis]) -> dict[Analysis, int]:
    """A tag is a UPOS with an XPOS; rare pairs join their UPOS's commonest, as all do if there are many."""
    pairs: Counter[tuple[str, str]] = Counter()
    for (upos, xpos, _), count in counts.items():
        pairs[upos, xpos] += count
    commonest = {upos: (upos, xpos) for (upos, xpos), _ in reversed(pairs.most_common())}
    kept = list(dict.fromkeys([*commonest.values(), *(pair for pair, _ in pairs.most_common())]))
    kept = kept[: max(_MOST_TAGS, len(commonest))]
    if sum(pairs[pair] for pair in kept) < _COVERAGE_OF_FINE_TAGS * pairs.total():
        kept = list(commonest.values())
    number = {pair: index for index, pair in enumerate(kept)}
    return {analysis: number.get(analysis[:2], number[commonest[analysis[0]]]) for analysis in counts}


def _analyses_by_tag(counts: Counter[Analysis], tag_of: dict[Analysis, int]) -> list[list[int]]:
    """Places in the ranking of all analyses. Very rare ones, mostly slips, are left out."""
    choices: list[list[int]] = [[] for _ in range(max(tag_of.values()) + 1)]
    ranking = counts.most_common()
    for place, (analysis, count) in enumerate(ranking):
        rivals = choices[tag_of[analysis]]
        if not rivals or count >= _LEAST_SHARE_OF_AN_ANALYSIS * ranking[rivals[0]][1]:
            rivals.append(place)
    return choices


def _tag_counts(words: Sequence[str], tags: Sequence[int]) -> dict[str, Counter[int]]:
    counts: dict[str, Counter[int]] = defaultdict(Counter)
    for (word, tag), count in Counter(zip(words, tags, strict=True)).items():
        counts[word][tag] = count
    return counts


def _seen_tags(counts: Counter[int]) -> list[int]:
    least = _LEAST_SHARE_OF_A_SEEN_TAG * counts.total()
    return sorted((tag for tag in counts if counts[tag] >= least), key=lambda tag: (-counts[tag], tag))


def _certain_tags(forms: Sequence[str], tags: Sequence[int]) -> dict[str, int]:
    return {
        form: next(iter(seen))
        for form, seen in _tag_counts(forms, tags).items()
        if len(seen) == 1 and seen.total() >= _ENOUGH_TO_BE_CERTAIN
    }


def _held_out_lexicon(words: Words, tags: Sequence[int], by_word: dict[str, Counter[int]]) -> Ints:
    """Each word's lexicon entry without that very occurrence, lest the tagger trust it blindly."""

    @cache
    def columns(form: str, tag: int) -> tuple[int, int]:
        return lexicon_columns(_seen_tags(by_word[lower(form)] - Counter([tag])))

    return np.array(list(map(columns, words.forms, tags)), np.uint32)
