"""The commands and links in the manual."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from taishin.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "README.ja.md", *sorted((ROOT / "docs").rglob("*.md"))]
# The verdict is the exit code of these; every other command in the manual succeeds.
VERDICT_CODES = {"check": (0, 1, 3), "batch": (0, 1, 3)}


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)
    return [text for language, text in found if language in languages]


def commands(page):
    lines = [line for text in blocks(page, "", "sh") for line in text.replace("\\\n", " ").splitlines()]
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("taishin ")]


def anchors(page):
    text = re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)
    headings = re.findall(r"^#+ (.*)", text, re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_the_commands_on_a_page_run_in_order(page, checkout, capsys):
    for arguments in commands(page):
        code = main(arguments)
        assert code in VERDICT_CODES.get(arguments[0], (0,)), (arguments, capsys.readouterr().err)


@pytest.mark.parametrize("name", ["README.md", "README.ja.md"])
def test_the_readme_shows_what_the_product_prints(name, checkout, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    main(["diff", "2013", "2024", "examples/reservoir.yaml", "--lang", "ja" if "ja" in name else "en"])
    printed = {" ".join(line.split()) for line in capsys.readouterr().out.splitlines()}
    (excerpt,) = blocks(ROOT / name, "text")
    assert {" ".join(line.split()) for line in excerpt.splitlines()} <= printed
    (program,) = blocks(ROOT / name, "python")
    exec(program, {})
    assert capsys.readouterr().out.strip() == program.rpartition("# ")[2].strip()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for link in re.findall(r"\]\((?!http)([^)\s]+)\)", page.read_text("utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link
