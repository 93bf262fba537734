"""The demo's pages and its API."""

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from flask import Flask, Response, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import BadRequest, HTTPException, RequestEntityTooLarge, ServiceUnavailable

from matching.judging import check_result
from parsers.formats.conllu import format_conllu
from parsers.formats.wording import one_line
from parsers.runtime.errors import RteError
from parsers.text.language import language_warning
from web.comparison import compare
from web.explanation import Generator
from web.queries import LIMITS, STRICT, Query
from web.workbench import Answer, Workbench

MAX_REQUEST_BYTES = 2_000_000

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}
#: A report is one file, so its styles are inline.
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'"
#: The examples are labelled by this matcher's convention.
_EXAMPLE_MATCHER = "syntactic"
#: How long a page waits for a model before it says that it is loading.
_SECONDS_OF_PATIENCE = 1
_FIRST_PAIR = ("The otter that the children fed by the river has escaped.", "The children fed the otter.")


@dataclass(frozen=True, slots=True)
class Example:
    """A labelled pair to pick from the list."""

    id: str
    construction: str
    text: str
    hypothesis: str
    entailed: bool


def create_app(
    workbench: Workbench,
    examples: Sequence[Example] = (),
    generate: Generator | None = None,
    report: str | None = None,
) -> Flask:
    """The application, with its templates and all but the large models warm.

    `report` is the HTML that `--report` writes, to be linked from the page.
    """
    app = Flask(__name__)
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES, MAX_FORM_MEMORY_SIZE=MAX_REQUEST_BYTES)
    app.jinja_options = {**app.jinja_options, "trim_blocks": True, "lstrip_blocks": True}
    views = _Views(workbench, examples, generate)
    app.get("/")(views.page)
    app.post("/")(views.submit)
    app.get("/parses.conllu")(views.parses)
    app.post("/api/check")(views.check)
    if report:
        app.add_url_rule("/report", "report", lambda: (report, {"Content-Security-Policy": _REPORT_POLICY}))
    app.jinja_env.globals.update(has_report=bool(report), strict=STRICT)
    app.register_error_handler(HTTPException, views.refuse)
    app.register_error_handler(RteError, lambda error: views.refuse(ServiceUnavailable(str(error))))
    app.after_request(_add_headers)
    for matcher in workbench.matchers:
        warming = Query(*_FIRST_PAIR, tuple(workbench.parsers), matcher)
        app.test_client().get("/", query_string=warming.arguments())
    return app


def _add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


class _Views:
    def __init__(self, workbench: Workbench, examples: Sequence[Example], generate: Generator | None) -> None:
        self.workbench = workbench
        self.generate = generate
        self.examples = {example.id: example for example in examples}
        self.example_of_pair = {(example.text, example.hypothesis): example for example in examples}

    def page(self) -> ResponseReturnValue:
        """The form, and under it the result if the link holds a pair."""
        query = self._query(request.args)
        if "text" not in request.args and "hypothesis" not in request.args:
            return self._render(replace(query, text=_FIRST_PAIR[0], hypothesis=_FIRST_PAIR[1]))
        if loading := self.workbench.still_loading(query, _SECONDS_OF_PATIENCE):
            return self._render(query, loading=loading), 202, {"Cache-Control": "no-store"}
        comparison = compare(
            self.workbench.answer(query), self.workbench.matcher(query.matcher), self.generate
        )
        return self._render(query, comparison=comparison, warnings=_warnings(query))

    def submit(self) -> ResponseReturnValue:
        """Sends the browser on to the result's own link, which can be shared and reloaded."""
        query = self._query(request.form)
        if "load" in request.form:
            example = self.examples.get(request.form.get("example", ""))
            if not example:
                raise BadRequest("No example is chosen. Pick one from the list.")
            suited = _EXAMPLE_MATCHER + STRICT * query.is_strict
            matcher = suited if suited in self.workbench.matchers else query.matcher
            query = Query(example.text, example.hypothesis, query.parsers, matcher)
        query.check(self.workbench.parser_names, self.workbench.matcher_names)
        ready = self.workbench.matchers.get(query.matcher)
        if not query.parsers and ready and ready.needs_parse:
            raise BadRequest("No parser is chosen. Tick at least one.")
        return redirect(url_for("page", **query.arguments(), _anchor="result"), 303)

    def parses(self) -> ResponseReturnValue:
        """The trees of T and H as CoNLL-U."""
        answers = self.workbench.answer(self._query(request.args))
        conllu = "".join(_conllu(answer, number) for number, answer in enumerate(answers, 1))
        if not conllu:
            raise BadRequest("There are no parses to save.")
        disposition = {"Content-Disposition": "attachment; filename=parses.conllu"}
        return Response(conllu, mimetype="text/plain", headers=disposition)

    def check(self) -> ResponseReturnValue:
        """The JSON of `rte check`."""
        try:
            body = json.loads(request.get_data())
        except (ValueError, RecursionError) as error:
            raise BadRequest(f"The body is not valid JSON: {error}.") from None
        query = Query.from_json(body, self.workbench.default_parser, self.workbench.default_matcher)
        answers = self.workbench.answer(query)
        matcher = self.workbench.matcher(query.matcher)
        results = [check_result(answer.parser, matcher, answer.judgement) for answer in answers]
        return jsonify(format_version=1, results=results, warnings=_warnings(query))

    def refuse(self, error: HTTPException) -> ResponseReturnValue:
        """An error as JSON for the API, and else above the form, which keeps what was typed."""
        message, fields = error.description, request.args
        if isinstance(error, RequestEntityTooLarge) and (request.content_length or 0) > MAX_REQUEST_BYTES:
            message = f"The request is larger than {MAX_REQUEST_BYTES:,} bytes. Shorten the text."
        elif request.method == "POST":
            with suppress(HTTPException):
                fields = request.form
        allowed = [header for header in error.get_headers() if header[0] == "Allow"]
        if request.path.startswith("/api/"):
            return jsonify(error=message), error.code or 500, allowed
        return self._render(self._query(fields), error=message), error.code or 500, allowed

    def _query(self, fields: MultiDict[str, str]) -> Query:
        """A link without parsers means all but the large ones; in a form, none was ticked."""
        parsers = fields.getlist("parser") or (list(self.workbench.parsers) if fields is request.args else [])
        text, hypothesis = (fields.get(name, "").replace("\r\n", "\n") for name in LIMITS)
        matcher = fields.get("matcher") or self.workbench.default_matcher
        if fields.get("strict"):
            matcher = matcher.removesuffix(STRICT) + STRICT
        return Query(text, hypothesis, tuple(dict.fromkeys(parsers)), matcher)

    def _render(self, query: Query, **outcome: Any) -> str:
        return render_template(
            "page.html",
            query=query,
            workbench=self.workbench,
            examples=self.examples.values(),
            example=self.example_of_pair.get((query.text, query.hypothesis)),
            **outcome,
        )


def _warnings(query: Query) -> list[str]:
    warning = language_warning([query.text, query.hypothesis])
    return [warning] if warning else []


def _conllu(answer: Answer, number: int) -> str:
    blocks = []
    for side, analysis in (("T", answer.judgement.text), ("H", answer.judgement.hypothesis)):
        for index, sentence in enumerate(analysis.sentences, 1):
            comments = [f"sent_id = {number}-{side}{index}", f"parser = {one_line(answer.parser or '')}"]
            blocks.append(format_conllu(replace(sentence, comments=comments)))
    return "".join(blocks)
