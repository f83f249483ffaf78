import click

from taishin import listing
from taishin.cli import options
from taishin.cli.language import say
from taishin.cli.output import Output
from taishin.reports.terminal.coverage import write_coverage
from taishin.reports.terminal.lint import write_lint
from taishin.reports.terminal.rules import write_list, write_rules, write_tests
from taishin.rulebook.loading import edition_ids

group = click.Group(
    "rules", help=say("List, show, test and lint the rules.", "ルールの一覧、表示、テスト、検査。")
)


@group.command(
    "list", help=say("List the editions, and the rules of one.", "使える版と、ルールの一覧を表示する。")
)
@click.argument("named", metavar="[EDITION]", required=False)
@click.option(
    "--coverage",
    is_flag=True,
    help=say(
        "List the clauses and tables, with how each is treated.",
        "条項と表を、それぞれの扱いとともに表示する。",
    ),
)
@options.edition
@options.everything
@options.rules
@options.output
def list_rules(
    named: str | None,
    coverage: bool,
    edition: str,
    everything: bool,
    rules: tuple[str, ...],
    format: str,
    file: str | None,
) -> None:
    output = Output("rules list", format, file, everything)
    listed = listing.list_rules(named or edition, coverage=coverage, rules=rules)
    output.send(listed, write_coverage if coverage else write_list, rules)


@group.command(
    "show", help=say("Show one rule, or a whole edition.", "一つのルール、または版の全ルールを表示する。")
)
@click.argument("named", metavar="[EDITION]", required=False)
@click.argument("rule", required=False)
@options.edition
@options.rules
@options.output
def show_rules(
    named: str | None, rule: str | None, edition: str, rules: tuple[str, ...], format: str, file: str | None
) -> None:
    output = Output("rules show", format, file)
    names_of_editions = {part for known in edition_ids(rules) for part in known.split("@")}
    if named and not rule and named.isidentifier() and named not in names_of_editions:
        named, rule = None, named
    output.send(listing.show_rules(named or edition, rule, rules=rules), write_rules, rules)


@group.command(
    "test",
    help=say(
        "Run the examples in the rules.\n\nBy default, those of every edition. Exits 1 if any fails.",
        "ルールに書かれた計算例を実行する。\n\n版を省略するとすべての版。不一致があれば終了コードは 1。",
    ),
)
@click.argument("editions", metavar="[EDITION]...", nargs=-1)
@options.rules
@options.output
def run_examples(editions: tuple[str, ...], rules: tuple[str, ...], format: str, file: str | None) -> int:
    output = Output("rules test", format, file)
    result = listing.run_examples(*editions, rules=rules)
    output.send(result, write_tests, rules)
    return 1 if result.to_dict()["findings"] else 0


@group.command(
    "lint",
    help=say(
        "Look for mistakes in the rules.\n\nBy default, in every edition. Exits 1 on a finding.",
        "ルールの誤りを検査する。\n\n版を省略するとすべての版。指摘があれば終了コードは 1。",
    ),
)
@click.argument("editions", metavar="[EDITION]...", nargs=-1)
@options.everything
@options.rules
@options.output
def lint_rules(
    editions: tuple[str, ...], everything: bool, rules: tuple[str, ...], format: str, file: str | None
) -> int:
    from taishin import lint

    output = Output("rules lint", format, file, everything)
    result = lint.lint_rules(*editions, rules=rules)
    output.send(result, write_lint, rules)
    return 1 if result.to_dict()["findings"] else 0
