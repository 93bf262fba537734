"""How long the demo takes to answer, and whether many clients get the answers of one."""

import json
import statistics
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

from matching.registry import DEFAULT_MATCHER, load_matcher
from parsers.registry import load_parser, shipped_parsers
from rte.corpora import Pair, suite_pairs
from rte.tables import Table
from web.app import create_app
from web.server import claim_address, create_server, url_of
from web.workbench import Workbench

CLIENTS = 16
_fetch = build_opener(ProxyHandler({})).open


def ask_api(address: str, parsers: list[str], pair: Pair) -> bytes:
    body = {"text": pair.text, "hypothesis": pair.hypothesis, "parsers": parsers}
    return bytes(_fetch(f"{address}api/check", json.dumps(body).encode()).read())


def ask_page(address: str, parsers: list[str], pair: Pair) -> bytes:
    query = urlencode({"text": pair.text, "hypothesis": pair.hypothesis, "parser": parsers}, doseq=True)
    return bytes(_fetch(f"{address}?{query}").read())


def demo_table() -> Table:
    kinds, pairs = shipped_parsers(), suite_pairs()[::12]
    matchers = {DEFAULT_MATCHER: load_matcher(DEFAULT_MATCHER)}
    app = create_app(Workbench([load_parser(kind) for kind in kinds], matchers, DEFAULT_MATCHER))
    listener = claim_address("127.0.0.1", 0)
    threading.Thread(target=create_server(app, listener).run, daemon=True).start()
    columns = ("request", "parsers", "median ms", "slowest ms", f"{CLIENTS} clients at once")
    table = Table("demo", columns)
    for name, ask in (("API", ask_api), ("page", ask_page)):
        for title, parsers in (("transition", ["transition"]), ("all", kinds)):
            request = partial(ask, url_of(listener), parsers)
            answers, milliseconds = [], []
            for pair in pairs:
                start = time.process_time()
                answers.append(request(pair))
                milliseconds.append(1000 * (time.process_time() - start))
            with ThreadPoolExecutor(CLIENTS) as clients:
                agreement = "the same" if list(clients.map(request, pairs)) == answers else "DIFFERENT"
            figures = (f"{measure(milliseconds):.0f}" for measure in (statistics.median, max))
            table.rows.append((name, title, *figures, agreement))
    return table
