import threading

import pytest
from waitress import wasyncore

from matching.registry import load_matcher
from parsers.formats.parses import read_ptb
from parsers.registry import Parser, load_parser
from parsers.runtime.errors import RteError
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


@pytest.fixture(scope="session")
def app():
    parsers = [
        load_parser("transition"),
        Parser("flat", "", Flat(), None),
        Parser("damaged", "", Damaged(), None),
    ]
    matchers = {name: load_matcher(name) for name in ("logical", "syntactic", "overlap")}
    return create_app(Workbench(parsers, matchers, "logical"), [EXAMPLE])


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def address(app):
    """The application under waitress, on loopback."""
    listener = claim_address("127.0.0.1", 0)
    server = create_server(app, listener)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    yield url_of(listener)
    server.task_dispatcher.shutdown()
    server.trigger.pull_trigger(lambda: wasyncore.close_all(server._map))
    thread.join()
