"""The findings in plain sentences."""

from collections.abc import Iterable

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
    baseline = next(test for test in tests if None in (test.better.system.name, test.worse.system.name))
    if not baseline.significant:
        sentences.append(f"The data cannot separate {best.title} from word overlap.")
    elif baseline.better is best:
        sentences.append(f"{best.title} is significantly better than word overlap.")
    else:
        sentences.append(f"Word overlap is significantly better than {best.title}.")
    return " ".join(sentences)


def _listed(rows: Iterable[Row], conjunction: str = "and") -> str:
    *others, last = (row.title for row in rows)
    return f"{', '.join(others)} {conjunction} {last}" if others else last
