"""The report as one HTML file that needs no other."""

from dataclasses import dataclass
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from matching.judging import Judgement
from rte.evaluation.blame import Fault
from rte.evaluation.results import DatasetResults
from rte.reporting.benchmark_tables import describe_weakness
from rte.reporting.charts import ranking_chart, speed_chart
from rte.reporting.sections import Section
from rte.version import __version__
from web.drawing import HYPOTHESIS, TEXT, draw_side


@dataclass(frozen=True, slots=True)
class _Reading:
    """One parser's way with a disputed pair."""

    parser: str
    judgement: Judgement
    fault: Fault | None

    @property
    def trees(self) -> dict[str, list[Markup]]:
        one = self.judgement
        sides = {"Text": (one.text_graph, TEXT), "Hypothesis": (one.hypothesis_graph, HYPOTHESIS)}
        return {
            title: [Markup(svg) for svg in draw_side(graph, one.verdict, side)]
            for title, (graph, side) in sides.items()
        }


def html_report(sections: list[Section]) -> str:
    """Call it while the experiment lasts: disputed pairs are judged again, from its cache, to be drawn."""
    environment = Environment(
        loader=PackageLoader("rte.reporting"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    helpers = {"charts_of": _charts, "disputes_of": _disputes, "describe_weakness": describe_weakness}
    return environment.get_template("report.html").render(sections=sections, version=__version__, **helpers)


def _charts(section: Section) -> dict[str, Markup]:
    results = section.results
    if not results.dataset.labelled:
        return {}
    measure = "F1" if results.measure == "f1" else "Accuracy"
    # In the benchmark the baseline is so far off that it would squeeze the intervals out of sight.
    rows = [row for row in results.ranking if row.system.is_contestant or not section.parts]
    charts = {
        f"{measure}, with 95% intervals": ranking_chart(rows, results.measure),
        f"{measure} against speed": speed_chart(results),
    }
    return {caption: Markup(svg) for caption, svg in charts.items() if svg}


def _disputes(results: DatasetResults) -> list[dict[str, Any]]:
    disputed = results.tally.disputed
    pairs = [pair for pair, _ in disputed]
    judged = {
        index: list(row.system.judge(pairs)) for index, row in enumerate(results.rows) if row.system.parser
    }
    return [
        {
            "pair": pair,
            "readings": [
                _Reading(results.rows[index].title, judgements[place], outcomes[index].fault)
                for index, judgements in judged.items()
            ],
        }
        for place, (pair, outcomes) in enumerate(disputed)
    ]
