import hashlib
import os
from contextlib import suppress
from itertools import chain
from pathlib import Path

import click

from taishin.cache_folder import cache_folder
from taishin.cli import options
from taishin.cli.language import current, say
from taishin.cli.output import Output, refuse_input
from taishin.cli.progress import clear_progress
from taishin.cli.streams import complain

EXIT_BAD_ROWS = 1


@click.command(
    help=say(
        "Run a CSV or Excel table of facilities, and rank them by what got worse.\n\n"
        "Exits 0 whatever the verdicts, or 1 if a row could not be evaluated. "
        "After an interruption, the same command goes on where it stopped.",
        "施設一覧（CSV または Excel）を一括で照査し、悪化の大きい順に並べる。\n\n"
        "終了コードは判定によらず 0、評価できない行があれば 1。中断後は同じコマンドで続きから再開する。",
    )
)
@click.argument("inventory")
@click.option(
    "--edition",
    "-e",
    "editions",
    multiple=True,
    metavar="EDITION",
    help=say(
        "May be repeated; the first is compared with the last. By default 2013 and 2024.",
        "適用する版。複数指定すると最初と最後を比較する。既定は 2013 と 2024。",
    ),
)
@click.option(
    "--layers",
    metavar="FILE",
    help=say("A table of every facility's layers.", "全施設の地層をまとめた表。"),
)
@click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help=say("Processes to use. By default one for each core.", "並列数。既定はコア数。"),
)
@click.option(
    "--reports",
    type=click.IntRange(min=0),
    default=100,
    show_default=True,
    metavar="N",
    help=say(
        "With --format html -o FILE, write reports for the N that rank highest.",
        "--format html -o FILE のとき、上位 N 施設の計算書も作成する。",
    ),
)
@options.everything
@options.rules
@options.output
def batch(
    inventory: str,
    editions: tuple[str, ...],
    layers: str | None,
    jobs: int | None,
    reports: int,
    everything: bool,
    rules: tuple[str, ...],
    format: str,
    file: str | None,
) -> int:
    from taishin.reports.terminal.batch import write_batch
    from taishin.screening import checkpoint
    from taishin.screening.facility_reports import write_reports
    from taishin.screening.plan import DEFAULT_EDITIONS, plan_for
    from taishin.screening.result import bad_rows, linked_files, overview_of
    from taishin.screening.running import run
    from taishin.screening.workers import workers_for

    output = Output("batch", format, file, everything)
    inputs = [inventory, layers, *rules]
    if file is not None:
        refuse_input(file, inputs)
    plan, folder = plan_for(editions or DEFAULT_EDITIONS, rules), _checkpoint_for(inventory)
    with workers_for(count=jobs) as workers:
        try:
            result = run(inventory, layers, plan, workers, folder)
        except KeyboardInterrupt:
            clear_progress()
            complain(
                say(
                    "Interrupted. Run the same command to go on.",
                    "中断しました。同じコマンドで再開できます。",
                )
            )
            raise
        clear_progress()
        if count := result._resumed:
            complain(
                say(
                    f"Resumed: {count:,} rows were already done.",
                    f"前回の続きから再開（{count:,} 行は計算済み）。",
                )
            )
        if format == "html" and file:
            write_reports(result, Path(file), reports, current.get(), workers)
        output.send(result, write_batch, chain(inputs, linked_files(result)), overview_of)
    if folder:
        checkpoint.discard(folder)
    if (count := bad_rows(result)) and (file or format != "text"):
        complain(
            say(
                f"Rows that could not be evaluated: {count:,}. The output says why.",
                f"評価できなかった行が {count:,} 行あります。理由は出力に記載しています。",
            )
        )
    return EXIT_BAD_ROWS if count else 0


def _checkpoint_for(inventory: str) -> Path | None:
    """In the user's cache, since inventories lie in shared folders. None if it cannot be written."""
    cache = cache_folder()
    with suppress(OSError):
        (cache / "batch").mkdir(parents=True, exist_ok=True)
        return cache / "batch" / hashlib.sha256(os.fsencode(Path(inventory).absolute())).hexdigest()[:16]
    return None
