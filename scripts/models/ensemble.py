"""The shipped `ensemble` model: the shipped `mst` model's member, and one over other clusters."""

import logging

from parsers.learning.model_files import load_model
from parsers.runtime.locations import SHIPPED_MODELS
from scripts.models.mst import member, ship_members

#: The ensemble has time to weigh more arcs than it was trained on, and gains by it on EWT and GUM dev.
_THRESHOLD = 0.012

if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    first = load_model(SHIPPED_MODELS / "mst", "mst").parts["member-1"]
    ship_members("ensemble", [first, member("brown", seed=1)], _THRESHOLD)
