"""The JSON of one checked pair, which `rte check` and the demo share."""

from typing import Any

from matching.judging import Judgement
from matching.matchers import Matcher


def check_result(parser: str | None, matcher: Matcher, judgement: Judgement) -> dict[str, Any]:
    """One item of `results`. Where the parser failed, `failure` says why and there is no verdict."""
    no_verdict: dict[str, Any] = {"entailed": None, "label": None, "score": None, "evidence": []}
    return {
        "parser": parser if matcher.needs_parse else None,
        "matcher": matcher.name,
        **(judgement.verdict.to_json() if judgement.verdict else no_verdict),
        "failure": judgement.failure,
        "ranks": judgement.ranks,
    }
