"""From UD trees to the common graph, in which the same meaning has the same shape."""

from parsers.graph.building import build_graph
from parsers.graph.model import CommonGraph, Edge, Role, RuleKind, Word

__all__ = ["CommonGraph", "Edge", "Role", "RuleKind", "Word", "build_graph"]
