"""What the drawings share. They use attributes and no styles, so they need nothing from the page."""

import unicodedata
from html import escape

from parsers.formats.wording import NOT_IN_XML

_LONGEST_WORD = 28
_WORD_SIZE = 15
_NARROW, _WIDE = frozenset("fijlrtI.,:;'!|()[] "), frozenset("mwMW@%")


def text_width(text: str, size: float) -> float:
    """A generous estimate, since the reader's font is unknown."""
    return size * sum(map(_character_width, text))


def shortened(form: str) -> str:
    """A word that does not stretch a drawing."""
    return form if len(form) <= _LONGEST_WORD else f"{form[: _LONGEST_WORD - 1]}…"


def element(name: str, content: str = "", **attributes: object) -> str:
    """An element around markup. `class_` is `class`, `font_size` is `font-size`, and None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_value(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return f"<{name}{written}>{content}</{name}>"


def text(words: str, x: float, y: float, **attributes: object) -> str:
    """Centred text, escaped."""
    return element("text", _escaped(words), x=x, y=y, **attributes)


def word(form: str, centre: float, baseline: float, key: str | None) -> str:
    """A word of the sentence, on a box that a page can light up by its key."""
    width = word_width(form) + 6
    box = element("rect", x=centre - width / 2, y=baseline - 16, width=width, height=22, rx=5, fill="none")
    label = text(shortened(form), centre, baseline, font_size=_WORD_SIZE)
    return element("g", box + label, class_="word", data_word=key)


def word_width(form: str) -> float:
    return text_width(shortened(form), _WORD_SIZE)


def picture(parts: list[str], width: float, height: float, description: str) -> str:
    """A whole image in the colour of the text around it."""
    return element(
        "svg",
        "".join(parts),
        xmlns="http://www.w3.org/2000/svg",
        width=round(width),
        height=round(height),
        viewBox=f"0 0 {round(width)} {round(height)}",
        role="img",
        aria_label=description,
        class_="drawing",
        fill="currentColor",
        font_family="system-ui, sans-serif",
        text_anchor="middle",
    )


def _character_width(character: str) -> float:
    if character in _NARROW:
        return 0.38
    if character in _WIDE or unicodedata.east_asian_width(character) in "WF":
        return 1.0
    return 0.74 if character.isupper() else 0.62


def _escaped(words: str) -> str:
    return escape(NOT_IN_XML.sub("\ufffd", words))


def _value(value: object) -> str:
    return f"{round(value, 1):.10g}" if isinstance(value, float) else _escaped(str(value))
