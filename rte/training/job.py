"""What training any built-in parser involves besides the parser itself."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from parsers.builtin.clusters import load_clustering
from parsers.clusters.word_paths import read_clusters
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model, check_destination, describe_files, save_model
from parsers.registry import load_word_parser
from parsers.sentence import Sentence
from parsers.text.pipeline import TextPipeline
from parsers.text.training import TextOptions, jackknife, train_text_model
from rte.evaluation.intrinsic.scoring import score_sentences

_log = logging.getLogger(__name__)


@dataclass
class TrainingData:
    """A treebank, and what follows from it; each is made when first asked for."""

    gold: list[Sentence]
    text_options: TextOptions

    @cached_property
    def text_model(self) -> Model:
        return train_text_model(self.gold, self.text_options)

    @cached_property
    def pipeline(self) -> TextPipeline:
        return TextPipeline(self.text_model, load_clustering)

    @cached_property
    def jackknifed(self) -> list[Sentence]:
        """The gold trees with tags as faulty as those of new text."""
        return jackknife(self.gold, self.text_options)


@dataclass(frozen=True, slots=True)
class TrainingJob:
    """The arguments that every `rte train KIND` takes."""

    treebanks: Sequence[Path]
    out: Path
    dev: Path | None = None
    #: Clusters for the tagger, and for a parser that takes them from the text pipeline.
    clusters: Path | None = None
    seed: int = 0
    jobs: int = 1
    read: Callable[[Sequence[Path]], list[Sentence]] = read_treebank

    def run(self, train: Callable[[TrainingData], Model]) -> dict[str, Any]:
        """Check all the input, train, add the text pipeline, score and save. Returns a summary."""
        check_destination(self.out)
        gold = self.read(self.treebanks)
        dev = self.read([self.dev]) if self.dev else []
        clusters = read_clusters(self.clusters) if self.clusters else None
        provenance = describe_files(path for path in self.treebanks if path.is_file())
        size = {"sentences": len(gold), "words": sum(map(len, gold))}
        _log.info("Training on %s sentences, %s words.", *(f"{count:,}" for count in size.values()))
        options = TextOptions(
            seed=self.seed, jobs=self.jobs, clusters=clusters, load_clustering=load_clustering
        )
        data = TrainingData(gold, options)
        model = train(data)
        model.parts["text"] = data.text_model
        model.about |= {"training_data": provenance, "seed": self.seed, **size}
        save_model(model, self.out)  # before the scoring, so that stopping that loses nothing
        scores = {}
        if self.dev:
            trust = "+trust" if model.kind == "hybrid" else ""  # the user has just named its parsers
            parser, _ = load_word_parser(f"{model.kind}{trust}:{self.out.absolute()}")
            scores = attachment_summary(dev, parser.parse_words(dev))
            model.about["scores"] = {self.dev.name: scores}
            save_model(model, self.out)
        return {"kind": model.kind, "model": str(self.out), **size, "scores": scores or None}


def attachment_summary(gold: Sequence[Sentence], parsed: Sequence[Sentence]) -> dict[str, float]:
    """The scores that a manifest records, as `rte score` counts them."""
    scores = score_sentences(gold, parsed)
    return {name: round(scores[name], 4) for name in ("upos", "uas", "las")}
