"""Calls an adapter that may misbehave, and makes sentences of whatever it returns."""

import traceback
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from itertools import islice
from pathlib import Path
from typing import Any

from parsers.external.libraries import document_sentences
from parsers.external.time_limit import alarm
from parsers.formats.parses import read_conll
from parsers.runtime.errors import ParseFailure, RteError, is_interruption
from parsers.sentence import Sentence

_EXPECTED = "Return, for each text, a list of rte.Sentence or a string of CoNLL or bracketed trees."


def describe_crash(error: BaseException) -> str:
    """An exception in a line, with the place where it was raised."""
    message = " ".join(traceback.format_exception_only(error)[-1].split())
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename[0] != "<"]
    if isinstance(error, SyntaxError):
        return f"{message} ({Path(error.filename or '').name}, line {error.lineno})"
    return f"{message} ({Path(frames[-1].filename).name}, line {frames[-1].lineno})" if frames else message


def as_failure(error: BaseException) -> ParseFailure:
    """A crash as the failure of one text. Any other `RteError`, such as a damaged model, is raised again."""
    if is_interruption(error):
        raise KeyboardInterrupt from error
    if isinstance(error, ParseFailure):
        return error
    if isinstance(error, RteError):
        raise error
    return ParseFailure(f"the parser crashed: {describe_crash(error)}")


def each_result(returned: Any, expected: int) -> Iterator[Any]:
    """The results in what a parser's method returned; one too many is enough to show a wrong count."""
    if isinstance(returned, str | bytes | Sentence) or not isinstance(returned, Iterable):
        raise ParseFailure(f"the parser returned {type(returned).__name__}, not a result per text", _EXPECTED)
    return islice(returned, expected + 1)


def collect(adapter: Any, method: str, arguments: tuple[Any, ...]) -> tuple[list[Any], ParseFailure | None]:
    """The results that a method gives for the texts in its first argument, and what cut them short."""
    results = []
    # The project's own adapters keep time themselves, and may need long to compile on a first run.
    is_ours = type(adapter).__module__.startswith(("parsers.", "rte."))
    try:
        with nullcontext(lambda: None) if is_ours else alarm() as restart_clock:
            for result in each_result(getattr(adapter, method)(*arguments), len(arguments[0])):
                results.append(result)
                restart_clock()
    except (Exception, SystemExit) as error:
        return results, as_failure(error)
    return results, None


def as_sentences(result: Any) -> list[Sentence]:
    """One text's result: sentences, a parser's output as text, NLTK trees or a library's document."""
    if isinstance(result, Sentence):
        return [result]
    if result is None:
        return []
    if isinstance(result, str | bytes):
        return read_conll(result)
    if hasattr(result, "pformat"):
        return read_conll(result.pformat())
    if hasattr(result, "to_conll"):  # NLTK's DependencyGraph
        return read_conll(result.to_conll(10))
    if (sentences := document_sentences(result)) is not None:
        return sentences
    if isinstance(result, list | tuple | Iterator):
        return [sentence for item in result for sentence in as_sentences(item)]
    raise ParseFailure(f"the parser gave {type(result).__name__} where a sentence should be", _EXPECTED)


def as_ranked(result: Any) -> list[list[Sentence]]:
    """One text's k-best result: for each sentence its parses, the best first."""
    ranked = [as_sentences(parses) for parses in result or []]
    return ranked if all(ranked) else []
