"""RTE, PETE and FraCaS XML. A DOCTYPE is ordinary, but nothing external is loaded."""

import re
from collections.abc import Iterable, Iterator
from html.entities import html5
from xml.sax import ContentHandler, SAXParseException
from xml.sax.xmlreader import AttributesImpl

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from parsers.runtime.errors import RteError
from rte.corpora.pair import Record

MAX_DEPTH = 100

_PAIR_ELEMENTS = ("pair", "problem")
_FRACAS_NOTES = ("q", "a", "why", "note")


def xml_records(lines: Iterable[str], source: str) -> Iterator[Record]:
    """A record per `<pair>` or `<problem>`: its attributes and children, over those of what encloses it."""
    parser = DefusedExpatParser(forbid_dtd=False, forbid_entities=True, forbid_external=False)
    parser.setFeature("http://xml.org/sax/features/external-general-entities", False)
    handler = _PairHandler(source)
    parser.setContentHandler(handler)
    started = False
    try:
        for line in lines:
            handler.line += 1
            if not started:
                # The text is decoded already, so what the declaration says of bytes no longer holds.
                line = re.sub(r"^\s*<\?xml\s[^>]*\?>", "", line)
                started = bool(line.strip())
            parser.feed(f"{line}\n")
            yield from handler.take_finished()
        parser.close()
        yield from handler.take_finished()
    except SAXParseException as error:
        raise RteError(
            f"malformed XML: {error.getMessage()}",
            "Close every tag, and write & as &amp; and < as &lt; in text.",
            source,
            min(error.getLineNumber() or handler.line, handler.line),
        ) from error
    except DefusedXmlException as error:
        raise RteError(
            "the DOCTYPE declares an entity, and those are not expanded",
            "Write out the entity's text where it is used.",
            source,
            handler.line,
        ) from error


class _PairHandler(ContentHandler):
    def __init__(self, source: str) -> None:
        super().__init__()
        self.source = source
        self.line = 0
        self._finished: list[Record] = []
        self._open: list[dict[str, str]] = []
        self._section: dict[str, str] = {}
        self._record: Record | None = None
        self._record_depth = 0
        self._text: list[str] = []

    def take_finished(self) -> list[Record]:
        finished, self._finished = self._finished, []
        return finished

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        attributes = {key.lower(): value for key, value in attrs.items()}
        if len(self._open) == MAX_DEPTH:
            raise RteError(f"elements nest over {MAX_DEPTH} deep", "Close them.", self.source, self.line)
        if self._record is None and _local(name) in _PAIR_ELEMENTS:
            inherited = {key: value for outer in self._open for key, value in outer.items() if key != "id"}
            self._record = Record(self.line, inherited | self._section | attributes)
            self._record_depth = len(self._open)
        elif _local(name) == "topic" and "id" in attributes:
            attributes["topic"] = attributes["id"]
        if self._record is None or len(self._open) <= self._record_depth + 1:
            self._text = []
        self._open.append(attributes)

    def endElement(self, name: str) -> None:
        attributes, name = self._open.pop(), _local(name)
        if self._record is None:
            if name == "comment" and attributes.get("class") == "section":
                self._section = {"section": self._content()}
        elif len(self._open) == self._record_depth:
            self._finished.append(self._record)
            self._record = None
        elif len(self._open) == self._record_depth + 1 and name not in _FRACAS_NOTES:
            fields = self._record.fields  # several premises make one text
            fields[name] = f"{fields.get(name, '')} {self._content()}".strip()
            if name == "p":
                fields["premise_count"] = "several" if "premise_count" in fields else "one"

    def characters(self, content: str) -> None:
        self._text.append(content)

    def skippedEntity(self, name: str) -> None:
        """An entity of the DTD that was not loaded must not vanish from the text."""
        if f"{name};" not in html5:
            raise RteError(f"unknown entity &{name};", "Write out its text.", self.source, self.line)
        self._text.append(html5[f"{name};"])

    def _content(self) -> str:
        return " ".join("".join(self._text).split())


def _local(name: str) -> str:
    return name.rpartition(":")[2].lower()
