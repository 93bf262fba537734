"""The common graph for networkx, which is slow to import and to fill, and which no matcher needs."""

import copyreg

import networkx as nx

from parsers.graph.building import build_graph
from parsers.graph.model import CommonGraph


class Network(CommonGraph, nx.MultiDiGraph):  # type: ignore[misc]
    """Its nodes are `Word`s; an edge's key is its label, and its `edge` the `Edge`."""

    def __init__(self, graph: CommonGraph | None = None) -> None:
        nx.MultiDiGraph.__init__(self)
        self.__dict__.update(vars(graph or CommonGraph()))
        self.add_nodes_from(self.words)
        self.add_edges_from((e.head, e.dependent, e.label, {"edge": e}) for e in self.relations)


copyreg.pickle(Network, lambda view: (Network, (build_graph(view.sentences, view.text, view.strict),)))
