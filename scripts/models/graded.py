"""Fit the shipped graded model to the RTE development sets. Run it after the parsers' recipes."""

import logging

from matching.graded.model import KIND
from matching.graded.training import GradedOptions
from matching.lexicon.wordnet import SHIPPED_MODELS
from parsers.learning.model_files import save_model
from parsers.registry import load_parser
from rte.corpora import open_dataset
from rte.training.matcher import train_matcher
from scripts.data import ENTAILMENT

#: The most accurate parser and the fastest, so that the weights suit no one parser's habits.
PARSERS = ("neural", "transition")


def main() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    datasets = [open_dataset(ENTAILMENT / f"rte{challenge}_dev.xml") for challenge in (1, 2, 3, 5)]
    model = train_matcher(datasets, [load_parser(spec) for spec in PARSERS], GradedOptions())
    model.about |= {
        "credit": "Fitted to the development sets of the PASCAL and TAC RTE challenges 1, 2, 3 and 5.",
        "licence": "MIT. The model holds coefficients, and no text of the data.",
    }
    save_model(model, SHIPPED_MODELS / KIND)


if __name__ == "__main__":
    main()
