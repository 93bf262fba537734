"""`command:CMD`: a program that reads one text a line and writes parses."""

import os
import re
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from time import monotonic
from typing import IO

from parsers.external.lookup import ParseIndex
from parsers.external.time_limit import describe_exit, kill_with_children, time_limit, timed_out
from parsers.formats.decoding import decode, split_lines
from parsers.formats.parses import parse_any
from parsers.formats.wording import one_line
from parsers.runtime.errors import ParseFailure, RteError
from parsers.sentence import Sentence

_SHELL_OPERATORS = frozenset({"|", "||", "&&", "<", ">", ">>", "2>", "2>&1", "2>/dev/null"})
_ERROR_LINES = 8
_ERROR_BYTES = 2000
_POLL_SECONDS = 0.2
#: A program that writes more than this for each byte of its input is taken to be in a loop.
_OUTPUT_PER_BYTE = 1000
_OUTPUT_ALLOWANCE = 50_000_000
_UNFINISHED_BLOCK = re.compile(r"(?s)(.*(?:\n\n|\)\n(?=\()))?.*")


class CommandParser:
    """Runs the program once for each batch, without a shell."""

    def __init__(self, command: str, scheme: str) -> None:
        try:
            self.arguments = shlex.split(command.replace("\\", "\\\\") if os.name == "nt" else command)
        except ValueError as error:
            raise RteError(f"the command cannot be split into words: {error}", "Check its quotes.") from None
        if not self.arguments:
            raise RteError(
                "the command is empty", "Write command:PROGRAM ARGUMENTS, all in one pair of quotes."
            )
        if operators := _SHELL_OPERATORS.intersection(self.arguments):
            raise RteError(
                f"the command has '{min(operators)}', but no shell runs it",
                "Put the pipeline in a script, and name that.",
            )
        self.arguments[0] = os.path.expanduser(self.arguments[0])  # noqa: PTH111 (a Path would lose "./")
        if not shutil.which(self.arguments[0]):
            raise RteError(
                f"the program '{self.arguments[0]}' is not found, or is not executable",
                "Give its path, or start the command with its interpreter, such as python.",
            )
        self.scheme = scheme

    def parse(self, texts: Sequence[str]) -> Iterator[list[Sentence] | ParseFailure | None]:
        """None stands for a text that the output does not spell, and which `analyse` will send again."""
        output, failure = self._run("".join(f"{one_line(text)}\n" for text in texts).encode(errors="replace"))
        sentences, unreadable = self._read(output, is_whole=failure is None)
        if len(texts) > 1:
            index, lines = ParseIndex(sentences), output.splitlines()
            has_line_each = len(lines) == len(texts) and all(parse.tree is not None for parse in sentences)
            for number, text in enumerate(texts):
                gave_up = has_line_each and not (failure or lines[number].strip(b"() \t"))
                yield index.find(text) or (ParseFailure("the parser gave no sentence") if gave_up else None)
        elif fault := failure or unreadable:
            raise fault
        else:
            yield sentences

    def _read(self, output: bytes, is_whole: bool) -> tuple[list[Sentence], ParseFailure | None]:
        """The sentences up to the first fault in the output, and that fault."""
        source = f"the output of {self.arguments[0]}"
        sentences = []
        try:
            text = decode(output, source)
            text = text if is_whole else _UNFINISHED_BLOCK.sub(r"\1", text, count=1)
            for sentence in parse_any(split_lines(text), source, self.scheme, predicted=True):
                sentences.append(sentence)
        except RteError as error:
            return sentences, ParseFailure(*error.args)
        return sentences, None

    def _run(self, lines: bytes) -> tuple[bytes, ParseFailure | None]:
        # Files, unlike pipes, never fill up, so no order of reading and writing can deadlock.
        with (
            tempfile.TemporaryFile() as given,
            tempfile.TemporaryFile() as output,
            tempfile.TemporaryFile() as errors,
        ):
            given.write(lines)
            given.seek(0)
            environment = {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1", **os.environ}
            try:
                process = subprocess.Popen(
                    self.arguments,
                    stdin=given,
                    stdout=output,
                    stderr=errors,
                    env=environment,
                    start_new_session=True,
                )
            except OSError as error:
                cause = f"the program cannot be started: {error.strerror}"
                raise RteError(cause, "A script needs a #! line.", self.arguments[0]) from error
            try:
                fault = _watch(process, output, errors, _OUTPUT_ALLOWANCE + _OUTPUT_PER_BYTE * len(lines))
            finally:
                kill_with_children(process)
            output.seek(0)
            if fault is None:
                return output.read(), None
            cause = f"{self.arguments[0]}: {fault}"
            return output.read(_OUTPUT_ALLOWANCE), ParseFailure(cause, _last_words(errors))


def _size(file: IO[bytes]) -> int:
    return os.fstat(file.fileno()).st_size


def _watch(process: subprocess.Popen[bytes], output: IO[bytes], errors: IO[bytes], most: int) -> str | None:
    """Wait for as long as the output grows. Returns what went wrong, if anything."""
    seconds = time_limit()
    size, deadline = 0, monotonic() + seconds
    while process.poll() is None:
        with suppress(subprocess.TimeoutExpired):
            process.wait(_POLL_SECONDS)
        if _size(output) + _size(errors) > most:
            return "it does not stop writing"
        if _size(output) > size:
            size, deadline = _size(output), monotonic() + seconds
        elif process.returncode is None and monotonic() > deadline:
            return str(timed_out(seconds))
    if process.returncode:
        return describe_exit(process.returncode)
    return None if _size(output) else "it wrote nothing to its standard output"


def _last_words(errors: IO[bytes]) -> str:
    errors.seek(max(0, _size(errors) - _ERROR_BYTES))
    lines = [line for line in errors.read().decode(errors="replace").splitlines() if line.strip()]
    return "\n    ".join(["Its standard error ends:", *lines[-_ERROR_LINES:]]) if lines else ""
