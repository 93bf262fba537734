"""A record of finished measurements, from which an interrupted search resumes."""

import json
import logging
from pathlib import Path

from parsers.runtime.outputs import atomic_text

FORMAT_VERSION = 1

_log = logging.getLogger(__name__)


class Journal:
    """Lists of counts by name. A file of another experiment, or a damaged one, is started afresh."""

    def __init__(self, path: Path, experiment: str) -> None:
        self._path = path
        self._header = {"format_version": FORMAT_VERSION, "experiment": experiment}
        self.entries: dict[str, list[int]] = {}
        if not path.is_file():
            return
        try:
            stored = json.loads(path.read_bytes())
            if stored["header"] == self._header:
                self.entries = {name: list(map(int, counts)) for name, counts in stored["entries"].items()}
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            _log.warning("%s is damaged, so the work starts afresh.", path)
            return
        if self.entries:
            _log.info("Resuming from %s, which has %d models' scores.", path, len(self.entries))
        else:
            _log.warning("%s is of other data, options or code, so the work starts afresh.", path)

    def record(self, name: str, counts: list[int]) -> None:
        if self.entries.get(name) != counts:
            self.entries[name] = counts
            with atomic_text(self._path) as stream:
                json.dump({"header": self._header, "entries": self.entries}, stream)

    def discard(self) -> None:
        """Remove the file, once the search has been saved."""
        self._path.unlink(missing_ok=True)
