"""The features that forward selection tries, the likeliest to help first."""

from parsers.builtin.transition.features.language import Feature, parse_feature

_TOP, _FRONT, _SECOND, _NEXT = "Stack[0]", "Input[0]", "Stack[1]", "Input[1]"
_DISTANCE = f"Distance({_TOP}, {_FRONT}, 0|1|2|3|5|10)"
_RELATIVES = (f"ldep({_FRONT})", f"ldep({_TOP})", f"rdep({_TOP})", f"head({_TOP})")
_NEIGHBOURS = (f"pred({_FRONT})", f"succ({_TOP})", f"pred({_TOP})")


def candidate_features(learner_conjoins: bool) -> list[Feature]:
    """Single attributes as in Cassel (2009), and conjunctions unless the learner makes its own."""
    pair = f"CPOSTAG({_TOP}) + CPOSTAG({_FRONT})"
    singles = [
        *(f"{attribute}({at})" for attribute in ("FEATS.Case", "LEMMA", "FEATS") for at in (_TOP, _FRONT)),
        *(f"CPOSTAG({at})" for at in (_TOP, _FRONT, _NEXT, _SECOND)),
        *(f"Suffix(FORM({at}), {length})" for length in (2, 3) for at in (_TOP, _FRONT)),
        *(f"FEATS.VerbForm({at})" for at in (_TOP, _FRONT)),
        *(f"{attribute}({_NEXT})" for attribute in ("FEATS", "LEMMA")),
        _DISTANCE,
        *(f"CPOSTAG({at})" for at in (*_NEIGHBOURS, *_RELATIVES)),
        *(f"LEMMA({at})" for at in _RELATIVES[:2]),
        *(f"LabelsOf({at}, LDEPS)" for at in (_TOP, _FRONT)),
        f"DEPREL({_SECOND})",
        f"DEPREL(rsib(ldep({_FRONT})))",
    ]
    conjunctions = [
        f"POSTAG({_TOP}) + POSTAG({_FRONT})",
        *(f"{pair} + CPOSTAG({at})" for at in (_NEXT, _SECOND)),
        f"{pair} + {_DISTANCE}",
        f"{pair} + FEATS.Case({_TOP}) + FEATS.Case({_FRONT})",
        f"CPOSTAG({_FRONT}) + CPOSTAG({_NEXT}) + CPOSTAG(Input[2])",
        *(f"{pair} + DEPREL({at})" for at in (_TOP, *_RELATIVES[:3])),
        *(f"{attribute}({_TOP}) + CPOSTAG({_FRONT})" for attribute in ("LEMMA", "FEATS")),
        *(f"CPOSTAG({_TOP}) + {attribute}({_FRONT})" for attribute in ("LEMMA", "FEATS")),
    ]
    return list(map(parse_feature, singles if learner_conjoins else singles[:6] + conjunctions + singles[6:]))
