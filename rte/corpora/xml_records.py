"""RTE, PETE and FraCaS XML. A DOCTYPE is ordinary, but nothing external is loaded."""

import re
from collections.abc import Iterable, Iterator
from html.entities import html5
from xml.sax import ContentHandler, SAXParseException
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from parsers.runtime.errors import RteError
from parsers.runtime.parallel import batched_by_size
from rte.corpora.columns import is_english
from rte.corpora.pair import MAX_DEPTH, Record, located

_PAIR_ELEMENTS = ("pair", "problem")
_FRACAS_NOTES = ("q", "a", "why", "note")
_WRITE_IT_OUT = "Write out its text where it is used: only HTML's entities are read."
#: Expat scans an unfinished comment or tag again with each chunk, so they must not be small.
_CHARACTERS_PER_CHUNK = 1_000_000
#: Between these marks, & is just a character.
_VERBATIM = {"<![CDATA[": "]]>", "<!--": "-->", "<?": "?>"}
_ENTITY_OR_MARK = re.compile(r"&([\w:.-]+;)|<!\[CDATA\[|<!--|<\?|\]\]>|-->|\?>")


def xml_records(lines: Iterable[str], source: str) -> Iterator[Record]:
    """A record per `<pair>` or `<problem>`: its attributes and children, over those of what encloses it."""
    parser = DefusedExpatParser(forbid_dtd=False, forbid_entities=True, forbid_external=False)
    parser.setFeature("http://xml.org/sax/features/external-general-entities", False)
    handler = _PairHandler(parser, source)
    parser.setContentHandler(handler)
    lines_fed = 0
    try:
        for chunk in batched_by_size(_for_expat(lines, source), len, _CHARACTERS_PER_CHUNK):
            lines_fed += len(chunk)
            parser.feed("".join(chunk))
            yield from handler.take_finished()
        parser.close()
        yield from handler.take_finished()
    except SAXParseException as error:
        remedy = "Close every tag, and write & as &amp; and < as &lt; in text."
        line = min(error.getLineNumber() or lines_fed, lines_fed)
        raise RteError(f"malformed XML: {error.getMessage()}", remedy, source, line) from error
    except DefusedXmlException as error:
        cause = "the DOCTYPE declares an entity"
        raise RteError(cause, _WRITE_IT_OUT, source, parser.getLineNumber()) from error


def _for_expat(lines: Iterable[str], source: str) -> Iterator[str]:
    entities, started = _EntitySpeller(), False
    for number, line in enumerate(lines, 1):
        if not started:
            # The text is decoded already, so what the declaration says of bytes no longer holds.
            line = re.sub(r"^\s*<\?xml\s[^>]*\?>", "", line)
            started = bool(line.strip())
        try:
            yield f"{_ENTITY_OR_MARK.sub(entities, line)}\n"
        except RteError as error:
            raise located(error, source, number) from None


class _EntitySpeller:
    """Writes HTML's entities as numbers. Expat drops from an attribute what an unread DTD might declare."""

    _closing_mark: str | None = None

    def __call__(self, found: re.Match[str]) -> str:
        if found[0] == self._closing_mark:
            self._closing_mark = None
        elif not self._closing_mark and found[1]:
            if found[1] not in html5:
                raise RteError(f"unknown entity {found[0][:40]}", _WRITE_IT_OUT)
            return "".join(f"&#{ord(character)};" for character in html5[found[1]])
        else:
            self._closing_mark = self._closing_mark or _VERBATIM.get(found[0])
        return found[0]


class _PairHandler(ContentHandler):
    def __init__(self, position: Locator, source: str) -> None:
        super().__init__()
        self._position, self._source = position, source
        self._finished: list[Record] = []
        self._open: list[dict[str, str]] = []
        self._section: dict[str, str] = {}
        self._record: Record | None = None
        self._record_depth = 0
        self._languages: dict[str, str | None] = {}
        self._text: list[str] = []

    def take_finished(self) -> list[Record]:
        finished, self._finished = self._finished, []
        return finished

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        attributes = {key.lower(): value for key, value in attrs.items()}
        line = self._position.getLineNumber()
        if len(self._open) == MAX_DEPTH:
            raise RteError(f"elements nest over {MAX_DEPTH} deep", "Close them.", self._source, line)
        if self._record is None and _local(name) in _PAIR_ELEMENTS:
            inherited = {key: value for outer in self._open for key, value in outer.items() if key != "id"}
            self._record = Record(line, inherited | self._section | attributes)
            self._record_depth, self._languages = len(self._open), {}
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
            self._add_child(self._record.fields, name, attributes.get("xml:lang", attributes.get("lang")))

    def _add_child(self, fields: dict[str, str], name: str, language: str | None) -> None:
        """Several premises make one text; but of the same text in several languages, the English is kept."""
        if self._languages.setdefault(name, language) != language and language and self._languages[name]:
            if not is_english(language):
                return
            self._languages[name], fields[name] = language, ""
        fields[name] = f"{fields.get(name, '')} {self._content()}".strip()
        if name == "p":
            fields["premise_count"] = "several" if "premise_count" in fields else "one"

    def characters(self, content: str) -> None:
        self._text.append(content)

    def _content(self) -> str:
        return " ".join("".join(self._text).split())


def _local(name: str) -> str:
    return name.rpartition(":")[2].lower()
