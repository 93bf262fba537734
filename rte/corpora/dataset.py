"""A data set: checked whole when it is opened, so that no long run dies on its last line, then streamed."""

import hashlib
import os
import shutil
import tempfile
import weakref
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from matching.registry import DEFAULT_MATCHER
from parsers.formats.decoding import STANDARD_INPUT, open_bytes, source_name
from parsers.runtime.errors import RteError
from rte.corpora.answer_keys import read_answers
from rte.corpora.catalogue import find_fetched
from rte.corpora.columns import COLUMNS_REMEDY, check_roles, find_roles, has_pair
from rte.corpora.kinds import MATCHER_FOR_KIND, recognise
from rte.corpora.labels import Gold, explain_unknown, interpret, known_spellings, spelling_of
from rte.corpora.memory_records import memory_records
from rte.corpora.pair import Pair, Record, located
from rte.corpora.records import read_records
from rte.locations import shipped_file

SUITE = "suite"

#: A name or a path; or tuples, dicts, a DataFrame or a Hugging Face `Dataset`.
Pairs: TypeAlias = str | os.PathLike[str] | Iterable[Any]

_SIDES = ("text", "hypothesis")
# PETE marks where the answer lies; nothing downstream may see that.
_GIVEAWAYS = ("word1", "word2")


class NoPairs(RteError):
    """A program gave an empty collection, which cannot be scored."""


class _Entry(NamedTuple):
    """A record that has been checked. What its label means depends on the others'."""

    record: Record
    roles: Mapping[str, str]
    id: str
    text: str
    hypothesis: str
    spelling: str


class Dataset:
    """Iterate over it as often as you like. A file's pairs are read anew each time, not held in memory."""

    def __init__(
        self,
        pairs: Path | Iterable[Any],
        name: str,
        labels: Mapping[Any, Any] | None = None,
        columns: Mapping[str, Any] | None = None,
        answers: Path | None = None,
        needs_labels: bool = True,
    ) -> None:
        self.name = name
        self._source = source_name(pairs) if isinstance(pairs, Path) else name
        self._columns = {role: str(column) for role, column in (columns or {}).items()}
        check_roles(self._columns)
        self._spellings, self._needs_labels = known_spellings(labels or {}), needs_labels
        self._key = read_answers(answers, self._spellings) if answers else None
        self._content = self._rereadable(pairs)

        written, first_fields, self.checksum = self._survey()
        golds = Counter(self._spellings[spelling] for spelling in written.elements())
        self._answers = interpret(set(golds))
        self.size = golds.total()
        self.labelled = self.size - golds[Gold.UNLABELLED]
        if answers and not self.labelled:
            raise RteError(f"none of its IDs is in {self._source}", "Name that file's own key.", answers)
        self.three_way = self._answers[Gold.ENTAILMENT][1] is not None
        positive_share = golds[Gold.ENTAILMENT] / self.labelled if self.labelled else None
        file_name = pairs.name if isinstance(pairs, Path) else name
        self.kind = recognise(file_name, first_fields, written, positive_share)

    @property
    def matcher(self) -> str:
        """The matcher that suits its kind."""
        return MATCHER_FOR_KIND[self.kind] if self.kind else DEFAULT_MATCHER

    def __len__(self) -> int:
        return self.size

    def __iter__(self) -> Iterator[Pair]:
        for record, roles, identifier, text, hypothesis, spelling in self._entries():
            gold, label = self._answers[self._spellings[spelling]]
            used = (*roles.values(), *_GIVEAWAYS)
            tags = {name.lower(): record.named(name) for name in record.fields if name not in used}
            yield Pair(identifier, text, hypothesis, gold, label, tags)

    def _rereadable(self, pairs: Path | Iterable[Any]) -> Path | list[Record]:
        """A generator or a pipe can be read only once, so it is copied."""
        if not isinstance(pairs, Path):
            return list(memory_records(pairs, self._source, self._columns))
        if pairs != STANDARD_INPUT and pairs.is_file():
            return pairs
        with open_bytes(pairs) as stream, tempfile.NamedTemporaryFile(prefix="rte-", delete=False) as copy:
            weakref.finalize(self, os.unlink, copy.name)
            shutil.copyfileobj(stream, copy)
        return Path(copy.name)

    def _survey(self) -> tuple[Counter[str], dict[str, str], str]:
        """The labels, the first record, and a checksum of the content however it was saved."""
        written: Counter[str] = Counter()
        first_fields: dict[str, str] = {}
        digest = hashlib.sha256()
        for record, _, _, text, hypothesis, spelling in self._entries():
            written[spelling] += 1
            first_fields = first_fields or record.fields
            digest.update(f"{text}\t{hypothesis}\t{self._spellings[spelling].name}\n".encode())
        if not written and isinstance(self._content, Path):
            remedy = "Give <pair> elements with <t> and <h>, rows under a header, or JSON objects."
            raise RteError("the file holds no pairs", remedy, self._source)
        if not written:
            raise NoPairs("there are no pairs", "Give at least one.")
        return written, first_fields, digest.hexdigest()[:12]

    def _entries(self) -> Iterator[_Entry]:
        content = self._content
        records = read_records(content, self._source, self._columns) if isinstance(content, Path) else content
        for number, record in enumerate(records, 1):
            try:
                yield self._entry(record, number)
            except RteError as error:
                raise located(error, self._source, record.line, number) from None

    def _entry(self, record: Record, number: int) -> _Entry:
        fields, roles = record.fields, find_roles(record.fields, self._columns)
        for role in self._columns if has_pair(roles) else _SIDES:
            if role not in roles:
                listed = ", ".join(fields)[:500] or "none"
                raise RteError(f"found no {role} among this pair's fields ({listed})", COLUMNS_REMEDY)
        identifier = (fields[roles["id"]].strip() if "id" in roles else "") or str(number)
        spelling = self._spelling(identifier, record, roles.get("label"))
        text, hypothesis = (
            " ".join(fields[roles["text"]].split()),
            " ".join(fields[roles["hypothesis"]].split()),
        )
        # FraCaS publishes problems marked "undef" that have no hypothesis.
        if not (text and hypothesis) and not (spelling and self._spellings[spelling] is Gold.UNLABELLED):
            side = "hypothesis" if text else "text"
            raise RteError(f"the {side} is empty", "Fill it in, or remove the pair.")
        return _Entry(record, roles, identifier, text, hypothesis, spelling)

    def _spelling(self, identifier: str, record: Record, field: str | None) -> str:
        written = record.fields[field].strip() if field else ""
        if self._key:
            written = self._key.get(identifier, "")
        elif field and spelling_of(written) not in self._spellings:  # the user's word beats a stored name
            written = record.named(field)
        if (spelling := spelling_of(written)) in self._spellings:
            return spelling
        if self._needs_labels:
            raise RteError(*explain_unknown(written))
        return ""


def open_dataset(
    pairs: Pairs = SUITE,
    labels: Mapping[Any, Any] | None = None,
    columns: Mapping[str, Any] | None = None,
    answers: Path | None = None,
    needs_labels: bool = True,
) -> Dataset:
    """A file (`-` is standard input), the embedded `suite`, a fetched set, or pairs in memory.

    `labels` explains unusual labels, as {"1": "yes"}; `columns` unusual fields, as {"text": "Story"}.
    `answers` is a key, whose labels take the place of the file's. Unless it `needs_labels`, one that is not
    understood counts as none.
    """
    opened = partial(Dataset, labels=labels, columns=columns, answers=answers, needs_labels=needs_labels)
    if not isinstance(pairs, str | os.PathLike):
        return opened(pairs, "pairs")
    name, path = os.fspath(pairs), Path(pairs)
    if not path.is_file():
        if name == SUITE:
            return opened(shipped_file("suite.xml"), SUITE)
        if (fetched := find_fetched(name)) is not None:
            return opened(fetched, name)
    return opened(path, source_name(Path(path.name)))


def read_pairs(
    name: Pairs, *, labels: Mapping[Any, Any] | None = None, columns: Mapping[str, Any] | None = None
) -> Iterator[Pair]:
    """The pairs of a data set, lazily."""
    return iter(open_dataset(name, labels, columns))


def suite_pairs() -> list[Pair]:
    """The embedded suite."""
    return list(Dataset(shipped_file("suite.xml"), SUITE))
