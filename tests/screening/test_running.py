import os
import shutil
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest

import taishin
from taishin.screening import running
from taishin.solvers import progress_listener

NEW = "tokyo-water@2024"


@pytest.fixture
def three(inventory, monkeypatch):
    """In a chunk each."""
    monkeypatch.setattr(running, "CHUNK", 1)
    return inventory.add("A").add("B", vs=100).add("C", capacity=3000)


class Counting(ThreadPoolExecutor):
    def __init__(self):
        super().__init__(1)
        self.names = []

    def submit(self, function, plan, layout, entries, solving):
        self.names += [entry.name for entry in entries]
        return super().submit(function, plan, layout, entries, solving)


def test_threads_and_spawned_processes_give_the_same_result(three):
    with ThreadPoolExecutor(3) as threads, ProcessPoolExecutor(1, get_context("spawn")) as processes:
        result = three.run(executor=threads)
        assert result == three.run(executor=processes)
        assert processes.submit(abs, -1).result() == 1  # it is the caller's to shut down
    assert result["facilities"][0]["editions"][NEW]["values"]["kh2"] == 0.75


def test_a_local_dask_cluster_gives_the_same_result(three):
    distributed = pytest.importorskip("distributed")
    # The scheduler always opens an HTTP port, by default on every interface.
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0", "dashboard": False},
    }
    with (
        distributed.LocalCluster(n_workers=1, threads_per_worker=2, **loopback) as cluster,
        distributed.Client(cluster) as client,
    ):
        assert three.run(executor=client.get_executor(pure=False)) == three.run(executor=Counting())


def test_a_script_without_a_main_guard_runs_once(three, root, tmp_path):
    three.save()
    script = tmp_path / "script.py"
    script.write_text(
        "import taishin, taishin.screening.running as running\nrunning.CHUNK = 1\n"
        "print(taishin.batch('facilities.csv', layers='layers.csv'))"
    )
    environment = {**os.environ, "PYTHONPATH": str(root / "engine")}
    ran = subprocess.run(
        [sys.executable, script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert (ran.stdout, ran.stderr) == ("<BatchResult: 3 facilities, 0 with errors>\n", "")


def test_an_interrupted_command_writes_nothing_and_then_goes_on(three, tmp_path, monkeypatch, capsys):
    def interrupt(en, ja, done):
        if done > 0.5:
            raise KeyboardInterrupt

    monkeypatch.setenv("TAISHIN_CACHE", str(tmp_path / "cache"))
    arguments = ("--jobs", 1, "--format", "json", "-o")
    with monkeypatch.context() as patch:
        patch.setattr(running, "report_progress", interrupt)
        assert three.command(*arguments, tmp_path / "resumed.json") == 130
    assert not (tmp_path / "resumed.json").exists()
    assert three.command(*arguments, tmp_path / "resumed.json") == 0
    assert "2 rows were already done" in capsys.readouterr().err
    assert not list((tmp_path / "cache" / "batch").iterdir())
    three.command(*arguments, tmp_path / "whole.json")
    assert (tmp_path / "resumed.json").read_bytes() == (tmp_path / "whole.json").read_bytes()


def test_a_checkpoint_holds_only_for_unchanged_rows_editions_and_whole_parts(three, tmp_path):
    def redone(**options):
        three.run(executor=(executor := Counting()), checkpoint=tmp_path / "kept", **options)
        return "".join(executor.names)

    assert (redone(), redone()) == ("ABC", "")
    three.layers[3] = three.layers[3].replace("100", "110")
    assert redone() == "B"
    for part in (tmp_path / "kept").iterdir():
        part.write_bytes(part.read_bytes().replace(b"incomplete", b"pass      "))
    assert redone() == "ABC"
    assert redone(editions=["2024", "2013"]) == "ABC"


def test_a_checkpoint_is_void_once_a_linked_file_changes(root, tmp_path):
    project = shutil.copy(root / "tests/cli/reservoir.yaml", tmp_path / "p.yaml")
    (tmp_path / "i.csv").write_text("name,project\nA,p.yaml")
    for vs, expected in (("vs: 180", "II"), ("vs: 100", "III")):
        project.write_text(project.read_text("utf-8").replace("vs: 180", vs), "utf-8")
        (facility,) = taishin.batch(tmp_path / "i.csv", checkpoint=tmp_path / "kept").to_dict()["facilities"]
        assert facility["editions"][NEW]["values"]["ground_class"] == expected


def test_a_checkpoint_is_void_once_a_rule_changes(rulebook, tmp_path):
    (tmp_path / "i.csv").write_text("name,t.a\nA,1")
    for factor in (2, 3):
        rulebook.edition(f"load: {{NEW, formula: {factor} * t.a}}")
        result = taishin.batch(
            tmp_path / "i.csv", "trial@1", rules=rulebook.folder, checkpoint=tmp_path / "kept"
        )
        assert result.to_dict()["facilities"][0]["editions"]["trial@1"]["values"]["load"] == factor


def test_progress_rises_with_each_chunk(three):
    heard = []
    token = progress_listener.set(lambda en, ja, done: heard.append((en, round(3 * done))))
    three.run(executor=Counting())
    progress_listener.reset(token)
    assert [done for work, done in heard if work == "Applying the rules"] == [0, 1, 2, 3]
