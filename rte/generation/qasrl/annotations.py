"""The corpus's files: sentences, and for each verb the crowd's questions and the spans that answer them."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from parsers.formats.decoding import read_lines
from parsers.runtime.errors import RteError

_SLOTS = ("wh", "aux", "subj", "verb_prefix", "obj", "prep", "obj2")
_REMEDY = "Give the files of the QA-SRL Gold Standard as they are published."


@dataclass(frozen=True, slots=True)
class Question:
    """'What has someone been told to do?', in QA-SRL's slots; an unused slot is empty."""

    #: The verb's place in the sentence, from 0.
    position: int
    wh: str
    aux: str
    subject: str
    #: Further auxiliaries, as in 'might *have been* told'.
    helpers: str
    verb: str
    object: str
    preposition: str
    second_object: str
    passive: bool
    negated: bool
    answers: tuple[range, ...]


@dataclass(frozen=True, slots=True)
class AnnotatedSentence:
    id: str
    words: list[str]
    questions: list[Question] = field(default_factory=list)

    @property
    def verbs(self) -> set[int]:
        return {question.position for question in self.questions}

    def word(self, position: int) -> str:
        """In lower case; empty beyond the sentence's ends."""
        return "".join(self.lower(range(position, position + 1)))

    def lower(self, span: range) -> list[str]:
        return [word.lower() for word in self.words[max(span.start, 0) : max(span.stop, 0)]]


def read_annotations(questions: Path, sentences: Path) -> list[AnnotatedSentence]:
    """The sentences of a `.full.csv` file that have questions in a `.gold.csv` file, by ID."""
    rows = _rows(sentences, ("qasrl_id", "tokens"))
    found = {row["qasrl_id"]: AnnotatedSentence(row["qasrl_id"], row["tokens"].split(" ")) for _, row in rows}
    columns = ("qasrl_id", "verb_idx", "question", "answer_range", "is_passive", "is_negated", *_SLOTS)
    for line, row in _rows(questions, columns):
        if row["qasrl_id"] not in found:
            raise RteError(f"{sentences.name} has no sentence '{row['qasrl_id']}'", _REMEDY, questions, line)
        try:
            question = _question(row, len(found[row["qasrl_id"]].words))
        except ValueError:
            raise RteError("its verb's place is not in its sentence", _REMEDY, questions, line) from None
        if question.verb and question.answers:
            found[row["qasrl_id"]].questions.append(question)
    return [sentence for _, sentence in sorted(found.items()) if sentence.questions]


def _rows(path: Path, columns: tuple[str, ...]) -> Iterator[tuple[int, dict[str, str]]]:
    reader = csv.DictReader((f"{line}\n" for line in read_lines(path) if line.strip()), restval="")
    try:
        if missing := [column for column in columns if column not in (reader.fieldnames or ())]:
            raise RteError(f"there is no column '{missing[0]}'", _REMEDY, path, 1)
        for row in reader:
            yield reader.line_num, row
    except csv.Error as error:
        raise RteError(f"this is not CSV ({error})", _REMEDY, path, reader.line_num) from None


def _question(row: dict[str, str], length: int) -> Question:
    position = range(length).index(int(row["verb_idx"]))
    wh, aux, subject, helpers, first, preposition, second = (row[s].replace("~!~", " ") for s in _SLOTS)
    # The verb's form has no column: it is the last word before those of the later slots.
    words = row["question"].strip().removesuffix("?").split()
    verb = words[: len(words) - len(f"{first} {preposition} {second}".split())][-1:]
    bounds = [span.partition(":") for span in row["answer_range"].split("~!~")]
    spans = [range(int(start), int(end)) for start, _, end in bounds if start.isdigit() and end.isdigit()]
    return Question(
        *(position, wh.lower(), aux, subject, helpers, "".join(verb), first, preposition, second),
        passive=row["is_passive"].lower() == "true",
        negated=row["is_negated"].lower() == "true",
        answers=tuple(span for span in spans if span and span.stop <= length),
    )
