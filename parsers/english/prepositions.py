"""Which prepositions and conjunctions imply, or exclude, which."""

_NEAR = ("near", "by", "beside", "next to", "close to", "near to", "alongside")
PLACE_PREPOSITIONS = (
    *_NEAR,
    "in",
    "on",
    "at",
    "inside",
    "outside",
    "under",
    "above",
    "behind",
    "in front of",
)
#: Adverbs that are one preposition with the word behind them.
COMPOUND_PREPOSITIONS = {
    "apart": "from",
    "aside": "from",
    "close": "to",
    "far": "from",
    "near": "to",
    "next": "to",
}
#: For each, those that imply it.
IMPLIED_BY = {
    "in": ("inside", "inside of", "within", "through", "throughout", "during"),
    "inside": ("in", "inside of", "within"),
    "on": ("onto", "on top of", "atop", "along", "across", "down", "up"),
    "at": ("in", "on", "inside"),
    "to": ("into", "onto"),
    "toward": ("to",),
    "from": ("out of", "off", "off of"),
    "off": ("off of", "from"),
    "near": (*_NEAR, "in front of", "behind", "at", "along", "against"),
    "over": ("above",),
    "above": ("over",),
    "across": ("over",),
    "during": ("in", "throughout"),
    "because": ("since", "as"),
    "although": ("though", "even though"),
    "though": ("although", "even though"),
    "if": ("provided", "provided that", "as long as", "whenever"),
    "when": ("while", "whenever"),
    # The negation in 'without' is an operator, which is compared apart.
    "with": ("without",),
    "without": ("with",),
}
for _group in (_NEAR[1:], ("under", "below", "beneath", "underneath")):
    IMPLIED_BY |= dict.fromkeys(_group, _group)

#: The same, behind a verb of putting.
GOAL_VARIANTS = {"in": ("into",), "into": ("in", "inside"), "onto": ("on",)}

_OPPOSITES = [
    (("in", "inside", "within"), ("outside", "outside of")),
    (("into",), ("out of", "out")),
    (("above", "over", "on", "on top of"), ("below", "under", "beneath", "underneath")),
    (("on", "onto"), ("off",)),
    (("up",), ("down",)),
    (("in",), ("out",)),
    (("before",), ("after",)),
    (("in front of",), ("behind",)),
    (("for",), ("against",)),
    (("toward", "towards"), ("away from",)),
    (_NEAR, ("far from",)),
]


def are_opposite(one: str, other: str) -> bool:
    """Whether two prepositions or particles exclude each other."""
    return any((one in a and other in b) or (one in b and other in a) for a, b in _OPPOSITES)
