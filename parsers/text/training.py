"""Training the text pipeline, and tagging a treebank as the pipeline would tag new text."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from parsers.learning.model_files import Model, pack_strings
from parsers.runtime.parallel import parallel_map
from parsers.runtime.progress import track
from parsers.sentence import Sentence
from parsers.text.clusters import CLUSTERS, ClusterLoader, WordPaths
from parsers.text.conventions import learn_conventions
from parsers.text.dictionary import Dictionary
from parsers.text.lemmatiser import Lemmatiser
from parsers.text.pipeline import TextPipeline
from parsers.text.segmenter import Segmenter
from parsers.text.spelling import usual_spellings
from parsers.text.tagger_training import train_tagger
from parsers.text.tokeniser import Conventions

#: Runs of this many sentences stay in one fold, so that a fold has topics and names of its own.
_RUN = 20


@dataclass(frozen=True, slots=True)
class TextOptions:
    """How to train the text pipeline."""

    epochs: int = 8
    folds: int = 5
    seed: int = 0
    jobs: int = 1
    clusters: Model | None = None
    load_clustering: ClusterLoader = WordPaths
    dictionary: Dictionary = field(default_factory=Dictionary)


def train_text_model(
    sentences: Sequence[Sentence],
    options: TextOptions | None = None,
    conventions: Conventions | None = None,
) -> Model:
    """A model of the kind `text`. The tokeniser follows `conventions`, or else the treebank's."""
    options = options or TextOptions()
    model = _tagging_model(sentences, options)
    segmenter = Segmenter.train(sentences, conventions or learn_conventions(sentences), options.seed)
    model.parts["segmenter"] = segmenter.to_model()
    return model


def jackknife(sentences: Sequence[Sentence], options: TextOptions | None = None) -> list[Sentence]:
    """Copies of the sentences, each with tags and lemmas from a tagger that was trained without it."""
    options = options or TextOptions()
    folds = min(options.folds, len(sentences))
    if folds < 2:
        return [sentence.copy() for sentence in sentences]
    run = max(1, min(_RUN, len(sentences) // (4 * folds)))
    fold_of = [index // run % folds for index in range(len(sentences))]
    tag_fold = partial(_tag_fold, sentences, fold_of, options)
    tagged = parallel_map(tag_fold, range(folds), options.jobs)
    by_fold = [iter(fold) for fold in track(tagged, "Jackknifing the tags", folds)]
    return [next(by_fold[fold]) for fold in fold_of]


def _tagging_model(sentences: Sequence[Sentence], options: TextOptions) -> Model:
    """All but the segmenter."""
    model = Model("text", {}, {"spellings": pack_strings(usual_spellings(sentences))})
    model.parts = {CLUSTERS: options.clusters} if options.clusters else {}
    model.parts["dictionary"] = options.dictionary.to_model()
    model.parts["lemmatiser"] = Lemmatiser.train(sentences, options.dictionary).to_model()
    words = TextPipeline(model, options.load_clustering).read(sentences)
    tagger = train_tagger(sentences, words, options.dictionary, options.epochs, options.seed)
    model.parts["tagger"] = tagger.to_model()
    return model


def _tag_fold(
    sentences: Sequence[Sentence], fold_of: Sequence[int], options: TextOptions, fold: int
) -> list[Sentence]:
    others = [sentence for sentence, own in zip(sentences, fold_of, strict=True) if own != fold]
    held_out = [sentence.copy() for sentence, own in zip(sentences, fold_of, strict=True) if own == fold]
    TextPipeline(_tagging_model(others, options), options.load_clustering).tag(held_out)
    return held_out
