"""Results kept on disk between runs. The cache only saves time: no fault in it fails a run."""

import hashlib
import json
import logging
import os
import sqlite3
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

#: Of the files in one folder.
MAX_BYTES = 2 * 1024**3

_PAGE_BYTES = 4096
#: Another run locks a file for milliseconds, unless it was suspended while it wrote.
_SECONDS_TO_WAIT = 10
_log = logging.getLogger(__name__)


def cache_folder() -> Path:
    """The home of downloads and cached results: `RTE_CACHE`, or the platform's usual place."""
    from platformdirs import user_cache_path

    return Path(os.environ.get("RTE_CACHE") or user_cache_path("rte-workbench", appauthor=False)).expanduser()


class DiskCache:
    """JSON values by key, in an SQLite file that several processes may share.

    The `identity` names all that the values depend on besides their keys; each has a file of its own.
    """

    def __init__(self, folder: Path, identity: str) -> None:
        self.path = folder / f"{_digest(identity).hex()}.sqlite"

    def get(self, keys: Sequence[str]) -> dict[str, Any]:
        """The values of those keys that are there and whole."""
        found = {}
        with self._forgiving(), self._connect() as database:
            for key in keys:
                row = database.execute("SELECT entry FROM entries WHERE key = ?", (_digest(key),)).fetchone()
                # zlib's checksum finds a damaged entry, and the key within it a damaged index.
                with suppress(zlib.error, TypeError, ValueError, KeyError):
                    found[key] = json.loads(zlib.decompress(row[0]))[key]
        return found

    def put(self, entries: Mapping[str, Any]) -> None:
        """Store all the entries, or none."""
        rows = [(_digest(key), _packed({key: value})) for key, value in entries.items()]
        with self._forgiving(), self._connect() as database, database:
            database.executemany("INSERT OR REPLACE INTO entries VALUES (?, ?)", rows)

    @contextmanager
    def _connect(self) -> Iterator[sqlite3.Connection]:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with suppress(OSError):  # a read-only file can still be read
            self.path.touch()  # `trim` drops the longest unused first
        with closing(sqlite3.connect(self.path, timeout=_SECONDS_TO_WAIT)) as database:
            database.executescript(
                f"PRAGMA page_size = {_PAGE_BYTES}; PRAGMA max_page_count = {MAX_BYTES // _PAGE_BYTES};"
                "PRAGMA synchronous = OFF;"
                "CREATE TABLE IF NOT EXISTS entries (key BLOB PRIMARY KEY, entry BLOB)"
            )
            yield database

    @contextmanager
    def _forgiving(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, UnicodeError) as error:
            if isinstance(error, OSError) or _is_passing(error):
                _warn_once(f"the cache in {self.path.parent} cannot be used ({error}); going on without it.")
                return
            _warn_once(f"the cache {self.path} was damaged, and is started afresh.")
            with suppress(OSError):
                self.path.unlink()


def trim(folder: Path) -> None:
    """Delete the longest unused files, until the rest fit the limit."""
    with suppress(OSError):
        kept_bytes = 0
        for path in sorted(folder.glob("*.sqlite"), key=lambda path: -path.stat().st_mtime):
            kept_bytes += path.stat().st_size
            if kept_bytes > MAX_BYTES:
                path.unlink()


def _is_passing(error: Exception) -> bool:
    """A lock, a full disk or a lack of permission. A plain SQLITE_ERROR means that the schema is damaged."""
    return isinstance(error, sqlite3.OperationalError) and getattr(error, "sqlite_errorcode", 1) != 1


@cache
def _warn_once(message: str) -> None:
    _log.warning("%s", message)


def _digest(text: str) -> bytes:
    return hashlib.blake2b(text.encode("utf-8", "surrogatepass"), digest_size=12).digest()


def _packed(value: Any) -> bytes:
    # A plug-in may give numpy's numbers.
    return zlib.compress(json.dumps(value, separators=(",", ":"), default=lambda n: n.item()).encode(), 1)
