"""How a transition parser is trained. Light to import, for the command line."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from parsers.runtime.errors import RteError, unknown_name

if TYPE_CHECKING:
    from parsers.builtin.transition.features.model import FeatureModel

DEFAULT_FEATURES = "rich"
SYSTEMS = ("arc-eager", "arc-standard", "covington", "covington-projective")

PERCEPTRON = "perceptron"
QUADRATIC = "quadratic"
#: LIBLINEAR's solvers come between the two.
LEARNERS = (PERCEPTRON, "crammer-singer", "svm", "svm-hinge", "svm-l1", "logistic", "logistic-l1", QUADRATIC)


@dataclass(frozen=True, slots=True)
class TransitionOptions:
    """`epochs` is for the perceptron; `c` and `split` are for the other learners."""

    system: str = SYSTEMS[0]
    learner: str = PERCEPTRON
    #: None is the preset `DEFAULT_FEATURES`.
    features: "FeatureModel | None" = None
    pseudo_projective: bool = True
    epochs: int = 15
    #: The cost of a training error; None is the learner's usual one.
    c: float | None = None
    #: Whether to train a classifier for each word class of the front word; None does so for the kernel only.
    split: bool | None = None
    seed: int = 0
    jobs: int = 1

    def __post_init__(self) -> None:
        if self.system not in SYSTEMS:
            raise unknown_name("transition system", self.system, SYSTEMS)
        if self.learner not in LEARNERS:
            raise unknown_name("learner", self.learner, LEARNERS)
        if self.c is not None and not 0 < self.c < float("inf"):
            raise RteError(f"C must be a positive number, not {self.c}", "Try 0.1.")
        if self.learner == PERCEPTRON and (self.c is not None or self.split):
            raise RteError(
                "the perceptron has no C and does not split its data",
                "Leave the option out, or add --learner crammer-singer.",
            )

    @property
    def error_cost(self) -> float:
        """C, by default as in Cassel (2009)."""
        return self.c or (0.5 if self.learner == QUADRATIC else 0.1)

    @property
    def splits(self) -> bool:
        return self.learner == QUADRATIC if self.split is None else self.split
