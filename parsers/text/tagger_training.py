"""Training the tagger: its inventory of tags and its lexicon."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache

import numpy as np

from parsers.learning.kernels import Ints
from parsers.learning.labeller import Labeller
from parsers.learning.templates import read_templates
from parsers.sentence import Sentence
from parsers.text.dictionary import Dictionary
from parsers.text.spelling import lower
from parsers.text.tagger import COLUMNS, Analysis, Tagger, lexicon_columns
from parsers.text.words import Words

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
    sections = read_templates(__file__)
    templates = sections["tags"]
    templates += sections["stems"] if len(by_word) > _VARIETY_FOR_STEMS * len(gold) else []
    templates += sections["clusters"] if words.clusters is not None else []
    tagger = Tagger(
        analyses,
        Labeller(COLUMNS, "tag", templates, [list(range(tag_count)), *([tag] for tag in range(tag_count))]),
        Labeller(COLUMNS, "analysis", sections["morphology"], _analyses_by_tag(counts, tag_of)),
        {word: _seen_tags(seen) for word, seen in by_word.items()},
        _certain_tags(words.forms, tags),
        dictionary,
    )
    items = tagger.encode(words)
    items.table[:, [COLUMNS.index("seen"), COLUMNS.index("usual")]] = _held_out_lexicon(words, tags, by_word)
    size = min(_WEIGHTS_PER_WORD * len(gold), _LARGEST_TABLE)
    tagger.tags.train(items, np.array(tags), size, epochs, seed)
    items.table[:, COLUMNS.index("tag")] = tags
    number = {analysis: index for index, analysis in enumerate(analyses)}
    by_tag, answers = (
        items._replace(groups=np.array(tags, np.uint32)),
        [number[analysis] for analysis in gold],
    )
    tagger.morphology.train(by_tag, np.array(answers), size // 4, (epochs + 1) // 2, seed)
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
    """Indices into the ranking of all analyses. Very rare ones, mostly slips, are left out."""
    choices: list[list[int]] = [[] for _ in range(max(tag_of.values()) + 1)]
    ranking = counts.most_common()
    for index, (analysis, count) in enumerate(ranking):
        kept = choices[tag_of[analysis]]
        if not kept or count >= _LEAST_SHARE_OF_AN_ANALYSIS * ranking[kept[0]][1]:
            kept.append(index)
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
