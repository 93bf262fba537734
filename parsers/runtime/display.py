"""How the lower layers' objects appear in a notebook, without importing the layers that draw them."""

from functools import singledispatch


@singledispatch
def as_html(thing: object) -> str | None:
    """`rte.notebook` registers a drawing for each type. Given None, a notebook shows the plain `repr`."""
    return None


class Displayable:
    """A base class for what draws itself in a notebook."""

    __slots__ = ()

    def _repr_html_(self) -> str | None:
        return as_html(self)
