"""Results kept on disk between runs. The cache only saves time: no fault in it fails a run."""

import hashlib
import logging
import os
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import orjson

from parsers.runtime.parallel import batched

#: Of the files in one folder.
MAX_BYTES = 2 * 1024**3

_PAGE_BYTES = 4096
#: Entries that are stored together are mostly read together, and compress thrice as fast as single ones.
_ENTRIES_PER_BLOCK = 32
_KEYS_PER_QUERY = 500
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
        found: dict[str, Any] = {}
        wanted = set(keys)
        with self._forgiving(), self._connect() as database:
            for some in batched(map(_digest, keys), _KEYS_PER_QUERY):
                blocks = f"SELECT block FROM keys WHERE key IN ({','.join('?' * len(some))})"
                for (block,) in database.execute(f"SELECT entries FROM blocks WHERE id IN ({blocks})", some):
                    # zlib's checksum finds a damaged block, and the keys within it a damaged index.
                    with suppress(zlib.error, TypeError, ValueError):
                        entries = orjson.loads(zlib.decompress(block))
                        found |= {key: entries[key] for key in entries if key in wanted}
        return found

    def put(self, entries: Mapping[str, Any]) -> None:
        """Store the entries in one transaction."""
        blocks = [
            block for some in batched(entries.items(), _ENTRIES_PER_BLOCK) for block in _packed(dict(some))
        ]
        with self._forgiving(), self._connect() as database, database:
            places = []
            for keys, block in blocks:
                row = database.execute("INSERT INTO blocks (entries) VALUES (?)", (block,)).lastrowid
                places += [(_digest(key), row) for key in keys]
            database.executemany("INSERT OR REPLACE INTO keys VALUES (?, ?)", places)

    @contextmanager
    def _connect(self) -> Iterator[sqlite3.Connection]:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with suppress(OSError):  # a read-only file can still be read
            self.path.touch()  # `trim` drops the longest unused first
        with closing(sqlite3.connect(self.path, timeout=_SECONDS_TO_WAIT)) as database:
            database.executescript(
                f"PRAGMA page_size = {_PAGE_BYTES}; PRAGMA max_page_count = {MAX_BYTES // _PAGE_BYTES};"
                "PRAGMA synchronous = OFF;"
                "CREATE TABLE IF NOT EXISTS blocks (id INTEGER PRIMARY KEY, entries BLOB);"
                "CREATE TABLE IF NOT EXISTS keys (key BLOB PRIMARY KEY, block INTEGER) WITHOUT ROWID"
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


def _packed(entries: dict[str, Any]) -> Iterator[tuple[Iterable[str], bytes]]:
    """Keys with their block. An entry that JSON cannot hold, such as half a surrogate pair, is left out."""
    try:
        # A plug-in may give numpy's numbers, and a label may be a key.
        encoded = orjson.dumps(entries, lambda number: number.item(), orjson.OPT_NON_STR_KEYS)
        yield entries, zlib.compress(encoded, 1)
    except orjson.JSONEncodeError:
        for key, value in entries.items() if len(entries) > 1 else ():
            yield from _packed({key: value})
