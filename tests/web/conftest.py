import threading

import pytest
from waitress import wasyncore

import web.app
from matching.registry import load_matcher
from matching.verdict import Decider, Label, Verdict
from parsers.formats.parses import read_ptb
from parsers.registry import Parser, load_parser
from parsers.runtime.errors import RteError
from rte.generation import entailments
from tests.trees import tree
from web.app import Example, create_app
from web.server import claim_address, create_server, url_of
from web.workbench import Workbench

EXAMPLE = Example("1", "passive", "The door was opened by the girl.", "The girl opened the door.", True)


class Flat:
    """Sees no structure, and so disagrees with a real parser."""

    def parse(self, texts):
        for text in texts:
            words = text.rstrip(".").replace("(", "-LRB-").replace(")", "-RRB-").split()
            yield read_ptb(f"(NP {' '.join(f'(NN {word})' for word in words)})")


class Damaged:
    def parse(self, texts):
        raise RteError("the <b>model</b> is damaged")


class Lookup:
    """Knows the goat's sentences, and attaches the relative clause as it is told."""

    def __init__(self, arc):
        clause = f"which/WDT/nsubj/escaped escaped/VBD/{arc}"
        lines = [
            f"Ann/NNP/nsubj/fed fed/VBD the/DT/det/goat goat/NN/obj/fed {clause}",
            "The/DT/det/goat goat/NN/nsubj/escaped escaped/VBD",
        ]
        self.lines = {tree(line).text: line for line in lines}

    def parse(self, texts):
        return [[tree(self.lines[text])] for text in texts]


class Oracle:
    name, needs_parse, strict = "oracle", False, False

    def match(self, text, hypothesis):
        shares = dict(zip(Label, (0.75, 0.05, 0.2), strict=True))
        return Verdict(
            Label.ENTAILMENT, 0.75, decided_by=Decider.MODEL, reason="It knows.", probabilities=shares
        )


@pytest.fixture(scope="session")
def app():
    parsers = [
        load_parser("transition"),
        Parser("flat", "", Flat(), None),
        Parser("damaged", "", Damaged(), None),
    ]
    matchers = {name: load_matcher(name) for name in ("logical", "syntactic", "syntactic:strict", "overlap")}
    workbench = Workbench(parsers, matchers, "logical")
    return create_app(workbench, [EXAMPLE], entailments)


@pytest.fixture
def gate():
    """Large models load only once it is set."""
    gate = threading.Event()
    yield gate
    gate.set()


@pytest.fixture
def demo(gate, monkeypatch):
    """Two parsers err in one arc, which a repair mends for `sloppy`. Two of the large models are broken."""
    monkeypatch.setattr(web.app, "_SECONDS_OF_PATIENCE", 0.2)

    def large(loaded):
        return lambda: gate.wait() and loaded

    right = Lookup("acl:relcl/goat")
    adapters = {"a": right, "wrong": Lookup("acl:relcl/Ann"), "b": right, "sloppy": Lookup("advcl/fed")}
    parsers = [Parser(name, "", adapter, None) for name, adapter in adapters.items()]
    matchers = {name: load_matcher(name) for name in ("syntactic", "syntactic:strict", "overlap")}
    large_parsers = {
        "huge": large(Parser("huge", "", right, None)),
        "broken": lambda: load_parser("mst:nowhere"),
    }
    large_matchers = {"oracle": large(Oracle()), "absent": lambda: load_matcher("graded:nowhere")}
    return create_app(
        Workbench(parsers, matchers, "syntactic", large_parsers, large_matchers),
        report="<html>Ranking</html>",
    )


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def address(app):
    yield from serving(app)


@pytest.fixture
def demo_address(demo):
    yield from serving(demo)


def serving(app):
    """An application under waitress, on loopback."""
    listener = claim_address("127.0.0.1", 0)
    server = create_server(app, listener)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    yield url_of(listener)
    server.task_dispatcher.shutdown()
    server.trigger.pull_trigger(lambda: wasyncore.close_all(server._map))
    thread.join()
