"""Short values that change when parses may, so that a cache never serves stale ones."""

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from parsers.runtime.locations import PARSERS, SHIPPED_MODELS

_LENGTH = 12


def fingerprint_of_files(paths: Iterable[Path]) -> str:
    """Changes with the contents of any of the files."""
    digest = hashlib.sha256()
    for path in sorted(path for path in paths if path.is_file()):
        with path.open("rb") as stream:
            digest.update(hashlib.file_digest(stream, "sha256").digest())
    return digest.hexdigest()[:_LENGTH]


def full_fingerprint(*parts: str) -> str:
    """A parser's own fingerprint joined with that of all that its parses go through afterwards."""
    return hashlib.sha256("\n".join([*parts, _shared_fingerprint()]).encode()).hexdigest()[:_LENGTH]


@cache
def _shared_fingerprint() -> str:
    # A model's manifest holds the checksum of its arrays.
    return fingerprint_of_files([*PARSERS.rglob("*.py"), *SHIPPED_MODELS.rglob("manifest.json")])
