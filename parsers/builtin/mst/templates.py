"""The templates of new models, in the language of `features`. None assumes a language or a tag set."""


def _templates(measures: str, conjunctions: str) -> list[str]:
    return [f"{line.strip()} | {measures}" for line in conjunctions.strip().splitlines()]


PRUNER_TEMPLATES = [
    "head.CPOSTAG dep.CPOSTAG | DISTANCE BETWEEN",
    *_templates(
        "DISTANCE",
        """
        head.POSTAG dep.POSTAG
        head.FORM dep.CPOSTAG
        head.CPOSTAG dep.FORM
        head.POSTAG dep.POSTAG dep.succ.POSTAG
        head.POSTAG dep.POSTAG dep.pred.POSTAG
        head.POSTAG head.succ.POSTAG dep.POSTAG
        head.POSTAG head.pred.POSTAG dep.POSTAG
        """,
    ),
    *_templates(
        "DIRECTION",
        """
        head.LEMMA dep.LEMMA
        head.FEATS dep.FEATS
        head.CPOSTAG head.pred.FORM dep.CPOSTAG
        head.CPOSTAG head.succ.FORM dep.CPOSTAG
        head.CPOSTAG dep.pred.FORM dep.CPOSTAG
        head.CPOSTAG dep.succ.FORM dep.CPOSTAG
        head.CPOSTAG head.succ.CPOSTAG dep.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.pred.CPOSTAG dep.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.succ.CPOSTAG dep.succ.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.pred.CPOSTAG dep.succ.CPOSTAG dep.CPOSTAG
        head.CPOSTAG dep.pred.pred.CPOSTAG dep.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG dep.succ.succ.CPOSTAG dep.succ.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.pred.pred.CPOSTAG head.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.succ.succ.CPOSTAG head.succ.CPOSTAG dep.CPOSTAG
        """,
    ),
]

ARC_TEMPLATES = [
    " | DISTANCE DRAFT",
    "head.CPOSTAG dep.CPOSTAG | DIRECTION DISTANCE DRAFT BETWEEN",
    *_templates(
        "DIRECTION DISTANCE",
        """
        head.FORM
        head.POSTAG
        dep.FORM
        dep.POSTAG
        head.POSTAG dep.POSTAG
        head.LEMMA head.CPOSTAG dep.CPOSTAG
        head.CPOSTAG dep.LEMMA dep.CPOSTAG
        head.FORM dep.POSTAG
        head.POSTAG dep.FORM
        head.LEMMA dep.LEMMA
        head.PREFIX dep.PREFIX
        head.SUFFIX dep.POSTAG
        head.POSTAG dep.SUFFIX
        head.FEATS head.CPOSTAG dep.FEATS dep.CPOSTAG
        head.SHAPE head.CPOSTAG dep.SHAPE dep.CPOSTAG
        head.CPOSTAG head.succ.CPOSTAG dep.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.pred.CPOSTAG dep.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.succ.CPOSTAG dep.succ.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.pred.CPOSTAG dep.succ.CPOSTAG dep.CPOSTAG
        head.POSTAG dep.POSTAG dep.succ.POSTAG
        head.POSTAG dep.POSTAG dep.pred.POSTAG
        head.POSTAG head.succ.POSTAG dep.POSTAG
        head.POSTAG head.pred.POSTAG dep.POSTAG
        head.CPOSTAG dep.ldep.FORM dep.CPOSTAG
        head.CPOSTAG head.ldep.FORM dep.CPOSTAG
        """,
    ),
    *_templates(
        "DIRECTION",
        """
        head.CPOSTAG head.pred.FORM dep.CPOSTAG
        head.CPOSTAG head.succ.FORM dep.CPOSTAG
        head.CPOSTAG dep.pred.FORM dep.CPOSTAG
        head.CPOSTAG dep.succ.FORM dep.CPOSTAG
        head.CPOSTAG dep.pred.CPOSTAG dep.FORM
        head.CPOSTAG dep.succ.CPOSTAG dep.FORM
        head.CPOSTAG dep.pred.pred.CPOSTAG dep.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG dep.succ.succ.CPOSTAG dep.succ.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.pred.pred.CPOSTAG head.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.succ.succ.CPOSTAG head.succ.CPOSTAG dep.CPOSTAG
        head.LEMMA dep.ldep.FORM
        head.SUFFIX dep.ldep.FORM
        head.CPOSTAG dep.ldep.FORM dep.LEMMA
        head.POSTAG dep.ldep.POSTAG dep.POSTAG
        head.POSTAG dep.rdep.POSTAG dep.POSTAG
        head.POSTAG head.ldep.POSTAG dep.POSTAG
        head.POSTAG head.rdep.POSTAG dep.POSTAG
        head.CPOSTAG head.ldep.FORM dep.ldep.FORM dep.CPOSTAG
        head.CPOSTAG head.ldep.CPOSTAG dep.ldep.CPOSTAG dep.CPOSTAG
        head.CPOSTAG dep.ldep.CPOSTAG dep.ldep.rsib.CPOSTAG dep.CPOSTAG
        head.CPOSTAG head.ldep.CPOSTAG head.ldep.rsib.CPOSTAG dep.CPOSTAG
        head.CPOSTAG dep.ldep.pred.POSTAG dep.ldep.POSTAG dep.CPOSTAG
        head.CPOSTAG head.ldep.pred.POSTAG head.ldep.POSTAG dep.CPOSTAG
        head.CPOSTAG dep.rdep.succ.POSTAG dep.rdep.CPOSTAG dep.CPOSTAG
        head.head.CPOSTAG head.CPOSTAG dep.CPOSTAG
        head.head.CPOSTAG head.CPOSTAG dep.ldep.FORM
        head.CPOSTAG dep.head.CPOSTAG dep.CPOSTAG
        """,
    ),
]

SIBLING_TEMPLATES = [
    "sibling.CPOSTAG dep.CPOSTAG | DIRECTION GAP",
    *_templates(
        "DIRECTION GAP",
        """
        head.CPOSTAG sibling.CPOSTAG dep.CPOSTAG
        sibling.POSTAG dep.POSTAG
        """,
    ),
    *_templates(
        "DIRECTION",
        """
        head.POSTAG sibling.POSTAG dep.POSTAG
        sibling.FORM dep.FORM
        head.CPOSTAG sibling.FORM dep.CPOSTAG
        head.CPOSTAG sibling.CPOSTAG dep.FORM
        head.LEMMA sibling.CPOSTAG dep.CPOSTAG
        head.CPOSTAG sibling.ldep.FORM dep.ldep.FORM
        head.CPOSTAG sibling.CPOSTAG dep.ldep.POSTAG dep.CPOSTAG
        head.CPOSTAG sibling.ldep.POSTAG sibling.CPOSTAG dep.CPOSTAG
        head.CPOSTAG sibling.CPOSTAG dep.pred.CPOSTAG dep.CPOSTAG
        head.CPOSTAG sibling.CPOSTAG dep.succ.CPOSTAG dep.CPOSTAG
        head.CPOSTAG sibling.pred.CPOSTAG sibling.CPOSTAG dep.CPOSTAG
        head.CPOSTAG sibling.succ.CPOSTAG sibling.CPOSTAG dep.CPOSTAG
        """,
    ),
]

#: For a tree's arcs, for each child of the dependent, and for each of its siblings.
LABEL_TEMPLATES = [
    [
        "head.CPOSTAG dep.CPOSTAG | DIRECTION DISTANCE",
        *_templates(
            "ALONE",
            """
            dep.FORM
            dep.LEMMA
            dep.SUFFIX
            dep.SHAPE head.SHAPE dep.CPOSTAG
            head.LEMMA dep.LEMMA
            dep.pred.FORM
            dep.succ.FORM
            dep.ldep.FORM head.CPOSTAG
            dep.ldep.FORM head.LEMMA
            dep.ldep.CPOSTAG dep.CPOSTAG dep.rdep.CPOSTAG
            dep.pred.POSTAG dep.POSTAG
            dep.succ.POSTAG dep.POSTAG
            """,
        ),
        *_templates(
            "DIRECTION",
            """
            dep.POSTAG
            head.POSTAG
            head.LEMMA
            head.POSTAG dep.POSTAG
            head.LEMMA dep.CPOSTAG
            head.CPOSTAG dep.FORM
            head.SUFFIX dep.CPOSTAG
            dep.FEATS dep.CPOSTAG
            head.FEATS dep.CPOSTAG
            head.head.CPOSTAG head.CPOSTAG dep.CPOSTAG
            head.ldep.FORM dep.CPOSTAG
            head.pred.POSTAG dep.CPOSTAG
            dep.lsib.CPOSTAG dep.CPOSTAG dep.rsib.CPOSTAG
            dep.lsib.FORM dep.CPOSTAG
            dep.rsib.FORM dep.CPOSTAG
            dep.ldep.pred.POSTAG dep.CPOSTAG head.CPOSTAG
            """,
        ),
    ],
    _templates(
        "DIRECTION",
        """
        child.POSTAG
        child.LEMMA
        child.POSTAG dep.CPOSTAG head.CPOSTAG
        child.FORM dep.POSTAG
        """,
    ),
    _templates(
        "DIRECTION",
        """
        sibling.LEMMA head.POSTAG
        sibling.POSTAG dep.CPOSTAG head.CPOSTAG
        sibling.CPOSTAG sibling.ldep.CPOSTAG dep.CPOSTAG
        """,
    ),
]

# These are added once for each clustering, with its number in place of the #.

ARC_CLUSTER_TEMPLATES = [
    *_templates(
        "DIRECTION DISTANCE",
        """
        head.CLUSTER4# dep.CLUSTER4#
        head.CLUSTER6# dep.CLUSTER6#
        head.CLUSTER10# dep.CPOSTAG
        head.CPOSTAG dep.CLUSTER10#
        head.CLUSTER# dep.CPOSTAG
        head.CPOSTAG dep.CLUSTER#
        """,
    ),
    *_templates(
        "DIRECTION",
        """
        head.CLUSTER# dep.CLUSTER#
        head.CLUSTER6# head.CPOSTAG dep.CLUSTER6# dep.CPOSTAG
        head.CLUSTER6# dep.FORM
        head.FORM dep.CLUSTER6#
        head.CLUSTER10# dep.ldep.FORM
        head.CPOSTAG dep.ldep.FORM dep.CLUSTER10#
        head.CPOSTAG dep.CPOSTAG dep.pred.CLUSTER6#
        head.CPOSTAG dep.CPOSTAG dep.succ.CLUSTER6#
        head.CPOSTAG dep.CPOSTAG head.pred.CLUSTER6#
        head.CPOSTAG dep.CPOSTAG head.succ.CLUSTER6#
        """,
    ),
]

SIBLING_CLUSTER_TEMPLATES = _templates(
    "DIRECTION",
    """
    head.CLUSTER4# sibling.CLUSTER4# dep.CLUSTER4#
    sibling.CLUSTER6# dep.CLUSTER6#
    head.CLUSTER10# sibling.CPOSTAG dep.CPOSTAG
    """,
)

LABEL_CLUSTER_TEMPLATES = _templates(
    "DIRECTION",
    """
    dep.CLUSTER6# head.CPOSTAG
    dep.CLUSTER10#
    dep.CLUSTER#
    head.CLUSTER6# dep.CPOSTAG
    head.CLUSTER# dep.CPOSTAG
    head.CLUSTER4# dep.CLUSTER4#
    """,
)


def for_clusterings(templates: list[str], clusterings: int) -> list[str]:
    """Cluster templates, written out for each of so many clusterings."""
    return [
        template.replace("#", f"_{number + 1}") for number in range(clusterings) for template in templates
    ]
