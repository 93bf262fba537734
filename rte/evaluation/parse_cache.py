"""Parses kept on disk by parser, model and text. The cache only saves time: no fault in it fails a run."""

import hashlib
import json
import logging
import sqlite3
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import astuple
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from parsers.analysis import Analysis
from parsers.sentence import EmptyNode, MultiwordToken, Sentence, Token, token_columns
from rte.locations import cache_folder

FORMAT_VERSION = 1
MAX_BYTES = 2 * 1024**3

_PAGE_BYTES = 4096
_log = logging.getLogger(__name__)


class TimedAnalysis(NamedTuple):
    """An analysis with the time it took, so that a cached run still reports the parser's speed."""

    analysis: Analysis
    seconds: float


class ParseCache:
    """One parser's analyses, in an SQLite file that several processes may share."""

    def __init__(self, folder: Path, identity: str) -> None:
        key = _digest(f"{FORMAT_VERSION} {identity}")
        self.path = folder / f"{key.hex()}.sqlite"

    def get(self, texts: Sequence[str]) -> dict[str, TimedAnalysis]:
        """Those of the texts' analyses that are there and whole."""
        found = {}
        with self._forgiving(), self._connect() as database:
            for text in texts:
                row = database.execute("SELECT entry FROM parses WHERE key = ?", (_digest(text),)).fetchone()
                if row and (entry := _decode(row[0])) and entry.analysis.text == text:
                    found[text] = entry
        return found

    def put(self, entries: Mapping[str, TimedAnalysis]) -> None:
        rows = [(_digest(text), _encode(entry)) for text, entry in entries.items()]
        with self._forgiving(), self._connect() as database, database:
            database.executemany("INSERT OR REPLACE INTO parses VALUES (?, ?)", rows)

    def _connect(self) -> closing[sqlite3.Connection]:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self.path.touch()  # `trim` drops the longest unused first
        database = sqlite3.connect(self.path, timeout=60)
        database.executescript(
            f"PRAGMA page_size = {_PAGE_BYTES}; PRAGMA max_page_count = {MAX_BYTES // _PAGE_BYTES};"
            "PRAGMA synchronous = OFF;"
            "CREATE TABLE IF NOT EXISTS parses (key BLOB PRIMARY KEY, entry BLOB)"
        )
        return closing(database)

    @contextmanager
    def _forgiving(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.OperationalError, OSError) as error:
            _warn_once(f"the cache in {self.path.parent} cannot be used ({error}); going on without it.")
        except sqlite3.DatabaseError:
            _warn_once(f"the cache {self.path} was damaged, and is started afresh.")
            with suppress(OSError):
                self.path.unlink()


def parses_folder() -> Path:
    """Where analyses are kept between runs."""
    return cache_folder() / "parses"


def trim(folder: Path) -> None:
    """Delete the longest unused files, until the rest fit the limit."""
    with suppress(OSError):
        kept_bytes = 0
        for path in sorted(folder.glob("*.sqlite"), key=lambda path: -path.stat().st_mtime):
            kept_bytes += path.stat().st_size
            if kept_bytes > MAX_BYTES:
                path.unlink()


@cache
def _warn_once(message: str) -> None:
    _log.warning("%s", message)


def _digest(text: str) -> bytes:
    return hashlib.blake2b(text.encode("utf-8", "surrogatepass"), digest_size=12).digest()


def _encode(entry: TimedAnalysis) -> bytes:
    analysis = entry.analysis
    document = [
        analysis.text,
        [_plain(sentence) for sentence in analysis.sentences],
        [[_plain(sentence) for sentence in parses] for parses in analysis.runners_up],
        analysis.repairs,
        entry.seconds,
    ]
    # A plug-in may give numpy's numbers.
    return zlib.compress(json.dumps(document, separators=(",", ":"), default=lambda n: n.item()).encode(), 1)


def _decode(stored: bytes) -> TimedAnalysis | None:
    try:
        text, sentences, runners_up, repairs, seconds = json.loads(zlib.decompress(stored))
    except (zlib.error, TypeError, ValueError):  # zlib's checksum finds a damaged entry
        return None
    further = [[_restored(*plain) for plain in parses] for parses in runners_up]
    return TimedAnalysis(
        Analysis(text, [_restored(*plain) for plain in sentences], further, repairs), seconds
    )


def _plain(sentence: Sentence) -> list[Any]:
    """All but the brackets, whose bearing on a verdict is in the tokens already."""
    return [
        list(map(token_columns, sentence.tokens)),
        sentence.text,
        sentence.confidences,
        list(map(astuple, sentence.multiword_tokens)),
        list(map(astuple, sentence.empty_nodes)),
    ]


def _restored(
    tokens: list[Any], text: str, confidences: list[float] | None, spans: list[Any], elided: list[Any]
) -> Sentence:
    return Sentence(
        [Token(*columns) for columns in tokens],
        text,
        confidences=confidences,
        multiword_tokens=[MultiwordToken(*span) for span in spans],
        empty_nodes=[EmptyNode(after, index, tuple(columns)) for after, index, columns in elided],
    )
