"""The findings in plain sentences."""

from collections.abc import Iterable, Iterator

from rte.corpora.dataset import SUITE
from rte.evaluation.results import DatasetResults, Row


def count_of(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def describe(results: DatasetResults) -> str:
    """What was run on what."""
    dataset = results.dataset
    size = count_of(dataset.labelled, "pair")
    if unlabelled := dataset.size - dataset.labelled:
        size = (
            f"{size} scored, {unlabelled:,} unlabelled"
            if dataset.labelled
            else count_of(unlabelled, "unlabelled pair")
        )
    return f"{dataset.name}: {size}, {results.matcher} matcher"


def conclusion(results: DatasetResults) -> str:
    """Which parser is best, as far as the data can tell."""
    parsers = [row for row in results.ranking if row.system.is_contestant]
    if not parsers or not results.comparisons:
        return ""
    best, size = parsers[0], count_of(results.dataset.labelled, "pair")
    tests = [test for test in results.comparisons if best is test.better or best is test.worse]
    beaten = [test.worse for test in tests if test.significant and test.better is best]
    behind = [row for row in parsers[1:] if any(row is other for other in beaten)]
    level = [row for row in parsers[1:] if not any(row is other for other in beaten)]

    sentences = []
    if behind:
        sentences.append(f"{best.title} is significantly better than {_listed(behind)}.")
    if level:
        sentences.append(f"The data ({size}) cannot separate {best.title} from {_listed(level, 'or')}.")
    baseline = next(test for test in tests if test.better.system.is_added or test.worse.system.is_added)
    if not baseline.significant:
        sentences.append(f"The data cannot separate {best.title} from word overlap.")
    elif baseline.better is best:
        sentences.append(f"{best.title} is significantly better than word overlap.")
    else:
        sentences.append(f"Word overlap is significantly better than {best.title}.")
    return " ".join(sentences)


def other_differences(results: DatasetResults) -> str:
    """The significant differences that do not involve the best parser or the baseline."""
    others = [row for row in results.ranking if row.system.is_contestant][1:]
    wins = {(test.better.title, test.worse.title) for test in results.comparisons if test.significant}
    beaten = {row.title: [other for other in others if (row.title, other.title) in wins] for row in others}
    clauses = [f"{title} over {_listed(rows)}" for title, rows in beaten.items() if rows]
    if clauses:
        return f"Also significant: {'; '.join(clauses)}."
    return "No difference among the others is significant." if len(others) > 1 and results.comparisons else ""


def caveats(results: DatasetResults) -> list[str]:
    """What a reader must know before trusting the scores."""
    lines = [f"Warning: {results.warning}"] if results.warning else []
    for row in results.ranking:
        if troubles := list(_troubles(row)):
            lines.append(f"{row.title}: {'; '.join(troubles)}.")
    if forgiven := [f"{row.title} {row.tally.forgiven:,}" for row in results.ranking if row.tally.forgiven]:
        lines.append(f"YES verdicts that rest on repair rules: {', '.join(forgiven)}.")
    if results.dataset.name == SUITE:
        lines.append(
            "The suite is too small to rank parsers, and model-labelled. To rank them, run `rte benchmark`."
        )
    return lines


def _troubles(row: Row) -> Iterator[str]:
    tally = row.tally
    if row.failures:
        yield f"no parse on {count_of(row.failures, 'pair')}, counted as wrong"
    if repaired := tally.defects.repaired_sentences:
        yield f"{count_of(repaired, 'tree')} had to be repaired"
    yield from tally.defects.omissions()
    if row.system.parser and tally.by_model:
        judged = tally.answers.total()
        yield f"the rules decided {judged - tally.by_model:,} of {count_of(judged, 'pair')}"


def _listed(rows: Iterable[Row], conjunction: str = "and") -> str:
    *others, last = (row.title for row in rows)
    return f"{', '.join(others)} {conjunction} {last}" if others else last
