import csv
import io
import json
import math
from xml.etree import ElementTree

import pytest

from taishin.reports.csv_table import csv_table


@pytest.fixture
def step(tmp_path):
    file = tmp_path / "$a_{b$ <波>.txt".replace("<", "&").replace(">", "")
    file.write_text("# synthetic\n" + "100\n" * 101)
    return ["spectrum", file, "--unit", "gal", "--dt", "0.01", "--damping", "0%"]


def test_json_has_the_closed_form_of_a_step(run, step):
    data = json.loads(run(*step, "--periods", "0,1", "--format", "json").out)
    assert (data["peak"], data["periods"], data["record"]["synthetic"]) == (100, [0, 1], True)
    assert data["sa"] + data["sv"] == pytest.approx([100, 200, 0, 100 / (2 * math.pi)])


def test_text_labels_a_synthetic_record_in_both_languages(run, step):
    assert "synthetic motion" in run(*step).out
    assert "模擬地震動" in run(*step, "--lang", "ja").out


def test_csv_has_a_byte_order_mark_only_in_a_file_and_serves_as_a_target(run, step, tmp_path):
    arguments = [*step, "--periods", "0.25:1:3", "--format", "csv"]
    assert [row.split(",")[0] for row in run(*arguments).out.split()] == ["period_s", "0.25", "0.5", "1.0"]
    run(*arguments, "-o", tmp_path / "sa.csv")
    assert (tmp_path / "sa.csv").read_bytes().startswith(b"\xef\xbb\xbfperiod_s")
    ran = run("fit", "--target", tmp_path / "sa.csv", "--duration", 6, "--save", tmp_path / "wave.csv")
    assert (ran.code, ran.out.splitlines()[0]) == (0, "Fitted within 10% over 0.25 - 1 s")
    data = json.loads(run("spectrum", tmp_path / "wave.csv", "--periods", "0.7", "--format", "json").out)
    assert data["sa"] == pytest.approx([200], rel=0.1)


def test_a_fit_that_fails_exits_1_and_says_so_in_its_plot(run, tmp_path):
    (tmp_path / "sa.csv").write_text("period_s,sa_gal\n0.5,100\n0.51,900\n0.52,100\n")
    ran = run("fit", "--target", tmp_path / "sa.csv", "--duration", 4, "--plot", tmp_path / "fit.svg")
    assert (ran.code, ran.out[:13]) == (1, "NOT CONVERGED")
    assert "NOT CONVERGED" in (tmp_path / "fit.svg").read_text(encoding="utf-8")


def test_a_plot_keeps_names_as_text_and_is_the_same_every_time(run, step, tmp_path):
    for name in ("one.svg", "two.svg"):
        assert run(*step, "--lang", "ja", "--plot", tmp_path / name).err == ""
    content = (tmp_path / "one.svg").read_bytes()
    assert content == (tmp_path / "two.svg").read_bytes()
    assert {step[1].name, "固有周期 (s)", "0.1"} <= set(ElementTree.fromstring(content).itertext())


@pytest.mark.parametrize(
    "options",
    [
        ["--damping", "5"],
        ["--periods", "1:2"],
        ["--periods", "0:2:5"],
        ["--periods", "-1"],
        ["--plot", "a.pdf"],
    ],
)
def test_a_mistaken_option_exits_2(run, step, options):
    ran = run(*step, *options)
    assert (ran.code, ran.out) == (2, "")
    assert options[0][2:] in ran.err


def test_the_record_is_never_overwritten(run, step):
    assert run(*step, "-o", step[1]).code == 2
    assert step[1].read_text().startswith("# synthetic")


def test_csv_keeps_formulas_as_text_and_numbers_as_numbers():
    text = csv_table(["名称", "x"], [["=1+1", -1.5], [" @a\rb", None]])
    rows = list(csv.reader(io.StringIO(text, newline="")))
    assert rows == [["\ufeff名称", "x"], ["'=1+1", "-1.5"], ["' @a\rb", ""]]
