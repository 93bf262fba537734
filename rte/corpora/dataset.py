"""A data set: checked whole when it is opened, so that no long run dies on its last line, then streamed."""

import hashlib
import os
import shutil
import tempfile
import weakref
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

from matching.registry import DEFAULT_MATCHER
from parsers.formats.decoding import STANDARD_INPUT, open_bytes, source_name
from parsers.runtime.errors import RteError
from rte.corpora import kinds
from rte.corpora.answer_keys import read_answers
from rte.corpora.catalogue import find_fetched
from rte.corpora.columns import COLUMNS_REMEDY, check_roles, find_roles, has_pair
from rte.corpora.labels import Gold, explain_unknown, interpret, known_spellings, spelling_of
from rte.corpora.pair import Pair, Record
from rte.corpora.records import read_records
from rte.locations import shipped_file

SUITE = "suite"
MAX_TEXT_CHARACTERS = 1_000_000

# PETE marks where the answer lies; nothing downstream may see that.
_GIVEAWAYS = ("word1", "word2")


class Dataset:
    """The pairs of one file. Iterate over it as often as you like; it holds none of them in memory."""

    def __init__(
        self,
        path: Path,
        name: str,
        labels: Mapping[str, str] | None = None,
        columns: Mapping[str, str] | None = None,
        answers: Path | None = None,
    ) -> None:
        self.name = name
        self._source = source_name(path)
        self._columns = dict(columns or {})
        check_roles(self._columns)
        self._spellings = known_spellings(labels or {})
        self._key = read_answers(answers, self._spellings) if answers else None
        self._path = path if path != STANDARD_INPUT and path.is_file() else self._spool(path)

        written, first_fields, self.checksum = self._survey()
        golds = Counter(self._spellings[spelling] for spelling in written.elements())
        self._answers = interpret(set(golds))
        self.size = golds.total()
        self.labelled = self.size - golds[Gold.UNLABELLED]
        if answers and not self.labelled:
            raise RteError(f"none of its IDs is in {self._source}", "Name that file's own key.", answers)
        self.three_way = self._answers[Gold.ENTAILMENT][1] is not None
        positive_share = golds[Gold.ENTAILMENT] / self.labelled if self.labelled else None
        self.kind = kinds.recognise(path.name, first_fields, written, positive_share)

    @property
    def matcher(self) -> str:
        """The matcher that suits its kind."""
        return kinds.MATCHER_FOR_KIND[self.kind] if self.kind else DEFAULT_MATCHER

    def __len__(self) -> int:
        return self.size

    def __iter__(self) -> Iterator[Pair]:
        for identifier, record, roles in self._records():
            text, hypothesis, spelling = self._essentials(identifier, record, roles)
            gold, label = self._answers[self._spellings[spelling]]
            used = (*roles.values(), *_GIVEAWAYS)
            tags = {name.lower(): value.strip() for name, value in record.fields.items() if name not in used}
            yield Pair(identifier, text, hypothesis, gold, label, tags)

    def _spool(self, path: Path) -> Path:
        """A pipe can be read only once, so it is copied."""
        with open_bytes(path) as stream, tempfile.NamedTemporaryFile(prefix="rte-", delete=False) as copy:
            weakref.finalize(self, os.unlink, copy.name)
            shutil.copyfileobj(stream, copy)
        return Path(copy.name)

    def _survey(self) -> tuple[Counter[str], dict[str, str], str]:
        """The labels, the first record, and a checksum of the content however it was saved."""
        written: Counter[str] = Counter()
        first_fields: dict[str, str] = {}
        digest = hashlib.sha256()
        for identifier, record, roles in self._records():
            text, hypothesis, spelling = self._essentials(identifier, record, roles)
            written[spelling] += 1
            first_fields = first_fields or record.fields
            digest.update(f"{text}\t{hypothesis}\t{self._spellings[spelling].name}\n".encode())
        if not written:
            raise RteError(
                "the file holds no pairs",
                "Give <pair> elements with <t> and <h>, rows under a header, or JSON objects.",
                self._source,
            )
        return written, first_fields, digest.hexdigest()[:12]

    def _records(self) -> Iterator[tuple[str, Record, dict[str, str]]]:
        """Each with its ID, which is its number if it has none, and with the names of its fields by role."""
        names: tuple[str, ...] | None = None
        roles: dict[str, str] = {}
        for number, record in enumerate(read_records(self._path, self._source, self._columns), 1):
            if tuple(record.fields) != names:
                names = tuple(record.fields)
                roles = find_roles(names, self._columns)
                self._require_roles(roles, record)
            identifier = record.fields[roles["id"]].strip() if "id" in roles else ""
            yield identifier or str(number), record, roles

    def _require_roles(self, roles: dict[str, str], record: Record) -> None:
        wanted = self._columns if has_pair(roles) else {"text": "text", "hypothesis": "hypothesis"}
        for role in wanted:
            if role not in roles:
                cause = f"found no {role} among this pair's fields ({', '.join(record.fields) or 'none'})"
                raise RteError(cause, COLUMNS_REMEDY, self._source, record.line)

    def _essentials(self, identifier: str, record: Record, roles: dict[str, str]) -> tuple[str, str, str]:
        """The text, the hypothesis and the label's spelling, checked."""
        written = record.fields[roles["label"]].strip() if "label" in roles else ""
        written = self._key.get(identifier, "") if self._key else written
        spelling = spelling_of(written)
        if spelling not in self._spellings:
            raise RteError(*explain_unknown(written), self._source, record.line)
        sides = {role: " ".join(record.fields[roles[role]].split()) for role in ("text", "hypothesis")}
        for role, side in sides.items():
            if len(side) > MAX_TEXT_CHARACTERS:
                cause = f"the {role} is longer than {MAX_TEXT_CHARACTERS:,} characters"
                raise RteError(cause, "Cut it to the passage that matters.", self._source, record.line)
            # FraCaS publishes problems marked "undef" that have no hypothesis.
            if not side and not (written and self._spellings[spelling] is Gold.UNLABELLED):
                raise RteError(
                    f"the {role} is empty", "Fill it in, or remove the pair.", self._source, record.line
                )
        return sides["text"], sides["hypothesis"], spelling


def open_dataset(
    name: str | os.PathLike[str] = SUITE,
    labels: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    answers: Path | None = None,
) -> Dataset:
    """A file (`-` is standard input), the embedded `suite`, or a fetched set such as `pete-test`.

    `labels` explains unusual labels, as {"1": "yes"}; `columns` unusual fields, as {"text": "Story"}.
    `answers` is a key, whose labels take the place of the file's.
    """
    path = Path(name)
    if not path.is_file():
        if str(name) == SUITE:
            return Dataset(shipped_file("suite.xml"), SUITE, labels, columns, answers)
        if fetched := find_fetched(str(name)):
            return Dataset(fetched, str(name), labels, columns, answers)
    return Dataset(path, source_name(Path(path.name)), labels, columns, answers)


def read_pairs(name: str | os.PathLike[str]) -> Iterator[Pair]:
    """The pairs of a data set, lazily."""
    return iter(open_dataset(name))


def suite_pairs() -> list[Pair]:
    """The embedded suite."""
    return list(Dataset(shipped_file("suite.xml"), SUITE))
