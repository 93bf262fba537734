"""What can be checked of the manual without running it."""

import re
import shutil

import pytest
from typer.main import get_command

import scripts.pages
from rte.cli import commands
from rte.cli.main import build_group
from rte.version import __version__
from scripts.data import CHECKOUT

README = CHECKOUT / "README.md"
PAGES = [README, CHECKOUT / "CONTRIBUTING.md", *sorted((CHECKOUT / "docs").rglob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"


@each_page
def test_the_paths_that_are_named_exist(page):
    paths = re.findall(r"`((?:parsers|matching|rte|web|scripts|tests)/[\w./-]*)`", page.read_text("utf-8"))
    assert [path for path in paths if not (CHECKOUT / path).exists()] == []


@pytest.fixture(scope="module")
def program():
    return get_command(build_group(commands))


@each_page
def test_commands_are_shown_with_options_that_they_have(page, program):
    for line in re.findall(r"(?:^|`|[$|] )rte ([^`#|\n]*)", page.read_text("utf-8"), re.MULTILINE):
        command, words = program, re.sub(r'"[^"]*"', "", line).split()
        while words and words[0].islower() and words[0].isalpha() and hasattr(command, "commands"):
            command = command.commands[words.pop(0)]
        known = {name for one in command.params for name in (*one.opts, *one.secondary_opts)}
        assert {word for word in words if re.match(r"--?\w", word)} <= {"--help", *known}, line


def test_the_readme_leads_to_every_page():
    readme = README.read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(CHECKOUT)})" not in readme] == []


def test_the_readme_has_the_figures_of_the_manual():
    assert scripts.pages.readme_ranking() in README.read_text("utf-8")


def test_new_figures_reach_the_readme(tmp_path, monkeypatch):
    shutil.copytree(CHECKOUT / "docs/using", tmp_path / "docs/using")
    shutil.copy(README, tmp_path)
    monkeypatch.setattr(scripts.pages, "CHECKOUT", tmp_path)
    ranking = "| parser | score | 95% CI |\n|---|---|---|\n| new | 1.5 | 1.0–2.0 |\n\nSome prose."
    scripts.pages.rewrite_tables("docs/using/benchmark.md", {"ranking": ranking})
    assert "| new | 1.5 | 1.0–2.0 | – |" in (tmp_path / "README.md").read_text("utf-8")
    speeds = "| parser | words/s |\n|---|---|\n| new | 7 |"
    scripts.pages.rewrite_tables("docs/using/speed.md", {"parsers": speeds})
    assert "| new | 1.5 | 1.0–2.0 | 7 |" in (tmp_path / "README.md").read_text("utf-8")


def test_the_examples_for_contributors_are_the_projects_own_code():
    source = "".join(
        path.read_text("utf-8") for top in ("parsers", "rte") for path in (CHECKOUT / top).rglob("*.py")
    )
    examples = re.findall(r"```python\n(.*?)```", PAGES[1].read_text("utf-8"), re.DOTALL)
    assert len(examples) == 3 and [example for example in examples if example not in source] == []


def test_the_citation_is_of_this_version():
    assert f"\nversion: {__version__}\n" in (CHECKOUT / "CITATION.cff").read_text("utf-8")
