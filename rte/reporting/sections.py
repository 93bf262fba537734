"""What is said of one data set or of the benchmark, whatever the form of the output."""

from dataclasses import dataclass, field

from rte.evaluation.benchmark.scoring import BenchmarkResults
from rte.evaluation.benchmark.weaknesses import Weakness
from rte.evaluation.results import DatasetResults
from rte.reporting import benchmark_tables, result_tables
from rte.reporting.prose import caveats, conclusion, other_differences
from rte.tables import Table


@dataclass(frozen=True, slots=True)
class Section:
    results: DatasetResults
    #: The tables that are always shown, the ranking first, and those of `--details`.
    main: list[Table]
    details: list[Table]
    #: For the benchmark: its data sets, and each parser's weaknesses.
    parts: list[DatasetResults] = field(default_factory=list)
    weaknesses: dict[str, list[Weakness]] = field(default_factory=dict)

    @property
    def findings(self) -> str:
        return f"{conclusion(self.results)} {other_differences(self.results)}".strip()

    @property
    def caveats(self) -> list[str]:
        return caveats(self.results)

    @property
    def signatures(self) -> list[str]:
        own = [row.signature for row in self.results.ranking]
        return [self.results.signature, *own] if self.parts else own

    @property
    def tables(self) -> list[Table]:
        """All of them, for forms that show the weaknesses as a table too."""
        return _filled(*self.main, *benchmark_tables.advice(self.weaknesses), *self.details)


def dataset_section(results: DatasetResults, asked_for_breakdown: bool = False) -> Section:
    """What the user asked for by an option is not held back as a detail."""
    main = [result_tables.ranking(results), result_tables.faults(results)]
    details = [result_tables.three_way(results), result_tables.significance(results)]
    (main if asked_for_breakdown else details).append(result_tables.breakdown(results))
    details.append(result_tables.wrong_arcs(results))
    (details if results.dataset.labelled else main).append(result_tables.unlabelled_verdicts(results))
    return Section(results, _filled(*main), _filled(*details))


def benchmark_section(results: BenchmarkResults) -> Section:
    main = [benchmark_tables.ranking(results), benchmark_tables.by_part(results)]
    details = [result_tables.significance(results.overall), result_tables.breakdown(results.overall)]
    return Section(results.overall, main, details, results.parts, results.weaknesses)


def _filled(*tables: Table) -> list[Table]:
    return [table for table in tables if table.rows]
