from typing import Annotated

import typer
from typer import Argument

from taishin import listing
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output
from taishin.reports.terminal.rules import write_list, write_rules, write_tests
from taishin.rulebook.loading import DEFAULT_EDITION, edition_ids

HELP = {
    "list_rules": ("List the editions, and the rules of one.", "使える版と、ルールの一覧を表示する。"),
    "show_rules": ("Show one rule, or a whole edition.", "一つのルール、または版の全ルールを表示する。"),
    "test_rules": (
        "Run the examples in the rules. Exits 1 if any fails.",
        "ルールに書かれた計算例を実行する。不一致があれば終了コードは 1。",
    ),
}


def list_rules(
    named: Annotated[str | None, Argument(metavar="[EDITION]", help=say("An edition.", "版。"))] = None,
    edition: options.Edition = DEFAULT_EDITION,
    everything: options.Everything = False,
    rules: options.Rules = None,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    output = Output("rules list", format, file, everything)
    output.send(listing.list_rules(named or edition, rules=rules), write_list, rules or ())


def show_rules(
    first: Annotated[
        str | None,
        Argument(
            metavar="[EDITION]", help=say("May be left out before RULE.", "版。RULE の前では省略できる。")
        ),
    ] = None,
    rule: Annotated[
        str | None,
        Argument(metavar="[RULE]", help=say("Without it, every rule.", "ルール ID。省略すると全ルール。")),
    ] = None,
    edition: options.Edition = DEFAULT_EDITION,
    rules: options.Rules = None,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    output = Output("rules show", format, file)
    if first and not rule and first.isidentifier():
        names = {part for known in edition_ids(rules) for part in known.split("@")}
        first, rule = (first, None) if first in names else (None, first)
    output.send(listing.show_rules(first or edition, rule, rules=rules), write_rules, rules or ())


def test_rules(
    editions: Annotated[
        list[str] | None,
        Argument(
            metavar="[EDITION]...", help=say("By default, every edition.", "版。省略するとすべての版。")
        ),
    ] = None,
    rules: options.Rules = None,
    format: options.Format = "text",
    file: options.OutputFile = None,
    lang: options.Lang = None,
) -> None:
    output = Output("rules test", format, file)
    result = listing.run_examples(*editions or (), rules=rules)
    output.send(result, write_tests, rules or ())
    raise typer.Exit(1 if result.to_dict()["findings"] else 0)
