"""What the recipes share: the gold trees, their credits, and the saving of a model with its record."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from parsers.builtin import load_builtin
from parsers.formats.treebank import read_treebank
from parsers.learning.model_files import Model, describe_files, save_model
from parsers.runtime.locations import SHIPPED_MODELS
from rte.training.job import attachment_summary
from scripts.data import TREEBANKS

GOLD = [TREEBANKS / "en_ewt-train.conllu", TREEBANKS / "en_gum-train.conllu"]
DEV = [TREEBANKS / "en_ewt-dev.conllu", TREEBANKS / "en_gum-dev.conllu"]
MASC = sorted((TREEBANKS / "masc").glob("*.mrg"))
CREDIT = "UD English Web Treebank (Silveira et al. 2014) and GUM (Zeldes 2017)."
LICENCE = "CC BY-SA 4.0"


def ship(model: Model, data: Sequence[Path], credit: str, dev: Sequence[Path] = (), **about: Any) -> None:
    """Save a parser as the shipped one of its kind, with its sources and its scores on `dev`."""
    model.about = {"training_data": describe_files(data), "credit": credit, "licence": LICENCE, **about}
    save_model(model, SHIPPED_MODELS / model.kind)
    for path in dev:
        trees = read_treebank([path])
        scores = attachment_summary(trees, load_builtin(model.kind).parse_words(trees))
        model.about.setdefault("scores", {})[path.name] = scores
        save_model(model, SHIPPED_MODELS / model.kind)
