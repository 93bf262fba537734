"""The catalogue of public data sets, and where fetched ones lie."""

import json
import os
from dataclasses import dataclass
from pathlib import Path

from parsers.formats.decoding import read_text
from parsers.runtime.cache import cache_folder
from parsers.runtime.errors import RteError
from rte.locations import shipped_file

FORMAT_VERSION = 1


@dataclass(frozen=True, slots=True)
class Download:
    """One file at a pinned address."""

    url: str
    sha256: str
    size: int
    #: The data sets in it by name: members of a zip archive, or the file's own name.
    sets: dict[str, str]

    @property
    def file_name(self) -> str:
        return self.url.rpartition("/")[2]


@dataclass(frozen=True, slots=True)
class Source:
    """A corpus that `rte data fetch` can get."""

    name: str
    description: str
    credit: str
    downloads: list[Download]

    @property
    def sets(self) -> dict[str, Path]:
        """Where each of its data sets lies once fetched."""
        # Only the last part of a name is used, so that nothing can lead out of the cache.
        folder = cache_folder() / "data" / Path(self.name).name
        return {
            name: folder / Path(member).name for item in self.downloads for name, member in item.sets.items()
        }

    @property
    def is_fetched(self) -> bool:
        return all(path.is_file() for path in self.sets.values())


def read_catalogue() -> dict[str, Source]:
    """The shipped catalogue, or the one that `RTE_CATALOGUE` names."""
    path = Path(os.environ.get("RTE_CATALOGUE") or shipped_file("catalogue.json"))
    try:
        document = json.loads(read_text(path))
        if document["format_version"] > FORMAT_VERSION:
            raise RteError("the catalogue is newer than this release", "Upgrade rte-workbench.", path)
        return {
            name: Source(
                name, entry["description"], entry["credit"], [Download(**d) for d in entry["downloads"]]
            )
            for name, entry in document["sources"].items()
        }
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        remedy = "Give it the form of datasets/catalogue.json."
        raise RteError(
            f"malformed catalogue ({error})", remedy, path, getattr(error, "lineno", None)
        ) from error


def find_fetched(name: str) -> Path | None:
    """The file of a catalogued data set; None if the catalogue has no such name."""
    for source in read_catalogue().values():
        if path := source.sets.get(name):
            if not path.is_file():
                raise RteError(f"'{name}' has not been fetched", f"Run: rte data fetch {source.name}")
            return path
        if name == source.name:
            raise RteError(f"'{name}' is a group of data sets", f"Name one of: {', '.join(source.sets)}.")
    return None
