"""The catalogue of public data sets, and where fetched ones lie."""

import json
import os
from dataclasses import dataclass
from pathlib import Path

from parsers.formats.decoding import read_text
from parsers.runtime.cache import cache_folder
from parsers.runtime.errors import RteError, unknown_name
from rte.corpora.made_sets import NotAtHand, made_set, require_file
from rte.locations import shipped_file

FORMAT_VERSION = 1
#: What `rte data fetch benchmark` stands for.
BENCHMARK, BENCHMARK_SOURCES = "benchmark", ("qasrl", "pete", "pud", "unbounded")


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

    @property
    def members(self) -> list[str]:
        """What is kept of it."""
        return list(self.sets.values()) or [self.file_name]


@dataclass(frozen=True, slots=True)
class Source:
    """A corpus that `rte data fetch` can get."""

    name: str
    description: str
    credit: str
    downloads: list[Download]
    #: The data sets that are made from its files when they are named.
    made: list[str]

    @property
    def folder(self) -> Path:
        return cache_folder() / "data" / Path(self.name).name

    def path_of(self, member: str) -> Path:
        """Only the last part of a name is used, so that nothing can lead out of the cache."""
        return self.folder / Path(member).name

    @property
    def sets(self) -> dict[str, Path]:
        """Where each of its data sets lies once fetched: a file, or the folder that it is made from."""
        files = {name: self.path_of(member) for item in self.downloads for name, member in item.sets.items()}
        return files | dict.fromkeys(self.made, self.folder)

    @property
    def is_fetched(self) -> bool:
        return all(self.path_of(member).is_file() for item in self.downloads for member in item.members)


def read_catalogue() -> dict[str, Source]:
    """The shipped catalogue, or the one that `RTE_CATALOGUE` names."""
    path = Path(os.environ.get("RTE_CATALOGUE") or shipped_file("catalogue.json"))
    try:
        document = json.loads(read_text(path))
        if document["format_version"] > FORMAT_VERSION:
            raise RteError("the catalogue is newer than this release", "Upgrade rte-workbench.", path)
        return {
            name: Source(
                name,
                entry["description"],
                entry["credit"],
                [Download(**d) for d in entry["downloads"]],
                entry.get("made", []),
            )
            for name, entry in document["sources"].items()
        }
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        remedy = "Give it the form of datasets/catalogue.json."
        raise RteError(
            f"malformed catalogue ({error})", remedy, path, getattr(error, "lineno", None)
        ) from error


def sources_named(name: str) -> list[Source]:
    """What has to be fetched for a corpus, one of its data sets, or the benchmark."""
    catalogue = read_catalogue()
    names = BENCHMARK_SOURCES if name == BENCHMARK else [name]
    found = [source for source in catalogue.values() if source.name in names or name in source.sets]
    if not found:
        raise unknown_name("corpus", name, [BENCHMARK, *catalogue])
    return found


def find_fetched(name: str) -> Path | list[dict[str, str]] | None:
    """The file or the pairs of a catalogued data set; None if the catalogue has no such name."""
    for source in read_catalogue().values():
        try:
            if name in source.made:
                return made_set(name, source.folder)
            if path := source.sets.get(name):
                return require_file(path)
        except NotAtHand:
            raise NotAtHand(f"'{name}' has not been fetched", f"Run: rte data fetch {source.name}") from None
        if name == source.name and source.sets:
            raise RteError(f"'{name}' is a group of data sets", f"Name one of: {', '.join(source.sets)}.")
    if name in (BENCHMARK, *BENCHMARK_SOURCES):
        raise RteError(f"'{name}' is not a set of pairs", "Run: rte benchmark")
    return None
