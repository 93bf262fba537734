import pytest

from parsers.learning.templates import Address, Atom, format_template, parse_template, read_templates
from parsers.runtime.locations import PARSERS


def test_an_address_takes_its_steps_from_the_inside_out():
    assert parse_template("FORM(rsib(ldep(Dep))) + tag(Word[-1]) + DIRECTION|GAP") == (
        Atom("FORM", Address("Dep", None, ("ldep", "rsib"))),
        Atom("tag", Address("Word", -1)),
        Atom("DIRECTION|GAP"),
    )


@pytest.mark.parametrize("path", sorted(PARSERS.rglob("templates.txt")), ids=lambda path: path.parent.name)
def test_every_models_templates_are_in_the_one_language(path):
    templates = [template for section in read_templates(str(path)).values() for template in section]
    assert templates and [format_template(parse_template(template)) for template in templates] == templates
