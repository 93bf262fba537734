"""Short English sentences that a parse entails, and data sets made of them."""

from rte.generation.minimal import Entailment, entailments, generate

__all__ = ["Entailment", "entailments", "generate"]
