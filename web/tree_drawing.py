"""A phrase-structure tree as SVG."""

from typing import Any

from parsers.english.penn_treebank import TRACE_TAG, is_preterminal, subtrees
from web.drawing import word_key
from web.svg import element, picture, text, text_width, word, word_width

_LABEL_SIZE = 11
_ROW_HEIGHT, _WORD_GAP, _MARGIN = 30.0, 14.0, 16.0


def draw_tree(tree: Any, index: int, side: str) -> str:
    """The brackets of a text's sentence number `index`, with all its words on one line."""
    nodes = list(subtrees(tree))
    centres: dict[int, float] = {}
    right = _MARGIN
    for leaf in filter(is_preterminal, nodes):
        width = max(word_width(leaf[0]), text_width(leaf.label(), _LABEL_SIZE), 20)
        centres[id(leaf)] = right + width / 2
        right += width + _WORD_GAP
    heights = dict.fromkeys(centres, 0)
    for node in reversed(nodes):
        if not is_preterminal(node):
            centres[id(node)] = (centres[id(node[0])] + centres[id(node[-1])]) / 2
            heights[id(node)] = 1 + max(heights[id(child)] for child in node)
    floor = _MARGIN + _ROW_HEIGHT * heights[id(tree)]
    parts, number = [], 0
    for node in nodes:
        x, y = centres[id(node)], floor - _ROW_HEIGHT * heights[id(node)]
        parts.append(text(node.label(), x, y, font_size=_LABEL_SIZE, opacity=0.8))
        if is_preterminal(node):
            number += node.label() != TRACE_TAG
            key = word_key(side, (index, number)) if node.label() != TRACE_TAG else None
            parts.append(word(node[0], x, floor + 21, key))
        else:
            ends = ((centres[id(child)], floor - _ROW_HEIGHT * heights[id(child)] - 11) for child in node)
            path = "".join(f"M{x:.1f} {y + 4:g}L{end:.1f} {y + 18:g}V{bottom:g}" for end, bottom in ends)
            parts.append(element("path", d=path, fill="none", stroke="currentColor", opacity=0.45))
    return picture(parts, right + _MARGIN - _WORD_GAP, floor + 32, "Phrase-structure tree")
