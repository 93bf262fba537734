"""All the scores of one parser on one treebank, as `rte score --json` prints them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from parsers.adapter import Adapter
from parsers.analysis import analyse_words
from parsers.runtime.defects import Defects
from parsers.sentence import Sentence
from rte.evaluation.intrinsic.attachment import attachment_scores, segmentation_scores
from rte.evaluation.intrinsic.brackets import bracket_scores
from rte.evaluation.intrinsic.breakdowns import break_down
from rte.evaluation.intrinsic.entailment_score import EntailmentScorer
from rte.evaluation.intrinsic.notes import notes_on
from rte.evaluation.intrinsic.relevance import Selection, relevant_scores
from rte.evaluation.intrinsic.sources import Parses, line_up
from rte.evaluation.unbounded import UnboundedExample, unbounded_recall

Scores = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Scorer:
    """A gold treebank, and which scores are wanted beyond the usual."""

    gold: Parses
    punctuation: bool = True
    breakdowns: Sequence[str] = ()
    relevant: Selection | None = None
    entailments: EntailmentScorer | None = None

    def score(self, system: Parses) -> Scores:
        alignment = line_up(self.gold, system)
        scores: Scores = {
            **attachment_scores(alignment, self.punctuation),
            "segmentation": segmentation_scores(alignment),
            "failures": system.failures,
            "notes": notes_on(system, alignment),
        }
        if brackets := bracket_scores(alignment):
            scores["brackets"] = brackets
        if self.breakdowns:
            scores["by"] = {name: break_down(alignment, name, self.punctuation) for name in self.breakdowns}
        if self.relevant is not None:
            scores["relevant"] = relevant_scores(alignment, self.relevant)
        if self.entailments:
            scores["entailments"] = self.entailments.score(system).to_json()
        return scores


def score_sentences(gold: Sequence[Sentence], system: Sequence[Sentence]) -> Scores:
    """The usual scores of parses that are already in memory."""
    return Scorer(Parses(list(gold))).score(Parses(list(system)))


def score_unbounded(adapter: Adapter, examples: Sequence[UnboundedExample]) -> Scores:
    """Recall over all the dependencies, and by construction."""
    analyses = analyse_words(adapter, [example.sentence for example in examples])
    recalls = unbounded_recall(examples, [analysis.sentences for analysis in analyses])
    defects = Defects()
    for analysis in analyses:
        defects += analysis.defects
    found = {
        "recall": sum(recall.found for recall in recalls.values()) / sum(r.total for r in recalls.values()),
        "constructions": {
            name: {"dependencies": recall.total, "recall": recall.share} for name, recall in recalls.items()
        },
    }
    return {"uas": None, "las": None, "unbounded": found, "notes": defects.notes()}
