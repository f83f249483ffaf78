"""`taishin.batch`: first every row on columns, then those that need solvers one by one."""

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from pathlib import Path

from taishin.argument_types import require_path, wrong_type
from taishin.evaluation.results import Json
from taishin.language import Text
from taishin.rulebook.loading import Folders
from taishin.screening import checkpoint as checkpoints
from taishin.screening.chunks import screen
from taishin.screening.inventory import File, Inventory, read_inventory
from taishin.screening.plan import DEFAULT_EDITIONS, Plan, editions_of, plan_for
from taishin.screening.result import BatchResult
from taishin.screening.workers import Workers, workers_for
from taishin.solvers import report_progress

CHUNK = 1000  # rows: enough to spread the fixed cost of each rule, and a few seconds' work
_FILE_COST = 25  # reading a linked file takes as long as this many rows

_READING = Text("Reading the inventory", "施設一覧の読み込み")
_RULES = Text("Applying the rules", "ルールの適用")
_SOLVERS = Text("Running analyses", "解析の実行")


def batch(
    inventory: File,
    editions: str | Iterable[str] = DEFAULT_EDITIONS,
    *,
    executor: Executor | None = None,
    layers: File | None = None,
    checkpoint: File | None = None,
    rules: Folders = None,
) -> BatchResult:
    """Run each row of a CSV or Excel table against the editions, and rank the rows by what got worse.

    `layers` is a second table, of every facility's layers. Without an `executor`, all cores are used.
    Finished rows are kept in the folder `checkpoint`, and a later run takes up those that still hold.
    """
    require_path("inventory", inventory)
    require_path("layers", layers, optional=True)
    require_path("checkpoint", checkpoint, optional=True)
    if executor is not None and not hasattr(executor, "submit"):
        raise wrong_type("executor", executor, Text.of("concurrent.futures.Executor"))
    with workers_for(executor) as workers:
        return run(inventory, layers, plan_for(editions, rules), workers, checkpoint)


def run(
    file: File, layers: File | None, plan: Plan, workers: Workers, checkpoint: File | None
) -> BatchResult:
    report_progress(_READING.en, _READING.ja, 0)
    inventory = read_inventory(file, layers, editions_of(plan)[-1].vocabulary)
    entries, folder = inventory.entries, None if checkpoint is None else Path(checkpoint)
    keys = checkpoints.keys_of(plan, inventory.layout, entries) if folder else []
    kept = checkpoints.load(folder) if folder else {}
    records: dict[int, Json] = {number: kept[key] for number, key in enumerate(keys) if key in kept}
    resumed = len(records)
    for stage in (_RULES, _SOLVERS):
        waiting = [number for number in range(len(entries)) if number not in records]
        groups = [[number] for number in waiting] if stage is _SOLVERS else list(_chunks(inventory, waiting))
        calls = [(plan, inventory.layout, [entries[n] for n in group], stage is _SOLVERS) for group in groups]
        with workers.each(screen, calls) as finished:
            report_progress(stage.en, stage.ja, 0 if calls else 1)
            for count, (call, found) in enumerate(finished, 1):
                done = {number: own for number, own in zip(groups[call], found, strict=True) if own}
                records |= done
                if folder:
                    checkpoints.save(folder, {keys[number]: own for number, own in done.items()})
                report_progress(stage.en, stage.ja, count / len(calls))
    return BatchResult(plan, inventory, [records[number] for number in range(len(entries))], resumed)


def _chunks(inventory: Inventory, numbers: Sequence[int]) -> Iterator[list[int]]:
    columns = inventory.layout.facilities.columns
    files = [at for at, key in columns.items() if key.declared.type in ("file", "list")]
    chunk: list[int] = []
    cost = 0
    for number in numbers:
        chunk.append(number)
        cost += 1 + _FILE_COST * sum(inventory.entries[number].row[1][at] != "" for at in files)
        if cost >= CHUNK or number == numbers[-1]:
            yield chunk
            chunk, cost = [], 0
