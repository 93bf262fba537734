"""The process in which a plug-in runs. It reads requests and writes answers, both pickled.

The first request is a `PluginSource` and whether to make its parser; each later one is a method and its
arguments. An answer is any number of RESULT messages and then END, which carries the error if there was one.
"""

import os
import pickle
import sys
import threading
from collections.abc import Iterator
from queue import SimpleQueue
from typing import IO, Any

from parsers.external.plugin_loading import PluginSource, find_definition, make_parser
from parsers.external.results import as_failure, as_ranked, as_sentences, describe_crash, each_result
from parsers.runtime.errors import RteError

RESULT, END = "result", "end"
OPTIONAL_METHODS = ("parse_words", "parse_k_best")


def receive(stream: IO[bytes], messages: SimpleQueue[Any]) -> None:
    """Queue the messages on a stream, and then None."""
    try:
        with stream:
            while True:
                messages.put(pickle.load(stream))
    except Exception:  # the end of the stream, wherever in a message it comes
        messages.put(None)


def send(stream: IO[bytes], message: Any) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def main() -> None:
    """Serve one plug-in until the other side closes the pipe."""
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # What the plug-in prints must reach neither the pipe nor the user's results.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    requests: SimpleQueue[Any] = SimpleQueue()
    threading.Thread(target=_listen, args=(incoming, requests), daemon=True).start()
    if not (opening := requests.get()):
        return
    try:
        parser = _load(*opening)
    except RteError as error:
        send(outgoing, (END, error))
        return
    fingerprint = getattr(parser, "fingerprint", None)
    methods = [name for name in OPTIONAL_METHODS if hasattr(parser, name)]
    send(outgoing, (RESULT, (methods, fingerprint if isinstance(fingerprint, str) else None)))
    send(outgoing, (END, None))
    while request := requests.get():
        try:
            for result in _answer(parser, *request):
                send(outgoing, (RESULT, result))
            send(outgoing, (END, None))
        except (Exception, SystemExit) as error:
            send(outgoing, (END, error if isinstance(error, RteError) else as_failure(error)))


def _listen(incoming: IO[bytes], requests: SimpleQueue[Any]) -> None:
    receive(incoming, requests)
    # A plug-in that is stuck must not outlive the program that it serves.
    last_resort = threading.Timer(2, os._exit, [1])
    last_resort.daemon = True
    last_resort.start()


def _load(source: PluginSource, construct: bool) -> Any:
    try:
        return make_parser(source) if construct else find_definition(source)
    except RteError:
        raise
    except (Exception, SystemExit) as error:
        remedy = "Install what it needs." if isinstance(error, ImportError) else "Mend or remove it."
        raise RteError(f"the plug-in cannot be loaded: {describe_crash(error)}", remedy) from None


def _answer(parser: Any, method: str, arguments: tuple[Any, ...]) -> Iterator[Any]:
    """Results as plain sentences, since the plug-in's own types mean nothing on the other side."""
    for result in each_result(getattr(parser, method)(*arguments), len(arguments[0])):
        try:
            if isinstance(result, Exception):
                raise result
            plain = as_ranked(result) if method == "parse_k_best" else as_sentences(result)
        except Exception as error:
            yield as_failure(error)
        else:
            yield plain


if __name__ == "__main__":
    main()
