import csv
import json
import re
from urllib.parse import unquote

import pytest
from openpyxl import load_workbook

from taishin.cli import main
from taishin.screening.facility_reports import file_name

HOSTILE = "=1+<script>../A"


@pytest.fixture
def mixed(inventory):
    return inventory.add("bad", capacity=-1).add(HOSTILE, vs=100).add("第1配水池", capacity=3000, kh2=0.34)


def test_the_command_gives_the_json_of_the_api_and_exits_1_only_for_a_bad_row(mixed, capsys):
    assert mixed.command("--format", "json") == 1
    assert json.loads(capsys.readouterr().out) == mixed.run()
    mixed.rows[1] = mixed.rows[1].replace("-1", "100")
    assert mixed.command("-e", "2024") == 0


@pytest.mark.parametrize(("language", "fail"), [("en", "FAIL"), ("ja", "不適合")])
def test_the_text_leads_with_the_worst_and_names_the_bad_row(mixed, capsys, monkeypatch, language, fail):
    monkeypatch.setenv("COLUMNS", "100")
    mixed.command("--lang", language)
    text = capsys.readouterr().out
    assert re.search(rf"1 +第1配水池 .*{fail} +0\.34 -> 0\.75 .* 2\.21 .*2\.4\.3", text)
    assert "facilities.csv:2" in "".join(text.split())


def test_the_csv_is_ranked_and_safe_to_open_in_japanese_excel(mixed, tmp_path):
    mixed.command("--format", "csv", "--lang", "ja", "-o", tmp_path / "out.csv")
    content = (tmp_path / "out.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    first, second, bad = csv.DictReader(content.decode("utf-8-sig").splitlines())
    assert (first["施設名"], first["判定 2024"], second["施設名"]) == ("第1配水池", "不適合", f"'{HOSTILE}")
    assert float(first["Kh2 比"]) == pytest.approx(0.75 / 0.34)
    assert "[cs]" in first["原因の条項"] and first["仮定"] and first["不足している入力"]
    assert "facility.capacity" in bad["エラー"]


def test_the_workbook_keeps_numbers_as_numbers_and_names_as_text(mixed, tmp_path):
    mixed.command("--format", "xlsx", "-o", tmp_path / "out.xlsx")
    sheet = load_workbook(tmp_path / "out.xlsx")["Ranking"]
    assert [cell.value for cell in sheet[2]][6:8] == [0.34, 0.75]
    assert (sheet["B3"].value, sheet["B3"].data_type) == (HOSTILE, "s")


def test_the_summary_has_a_chart_and_links_to_reports_that_exist(mixed, tmp_path):
    mixed.command("--format", "html", "--jobs", 1, "-o", tmp_path / "a #1.html")
    html = (tmp_path / "a #1.html").read_text("utf-8")
    assert "<svg" in html and "<script>../" not in html
    links = [tmp_path / unquote(link) for link in re.findall(r'<a href="([^#"][^"]*)"', html)]
    assert sorted(links) == sorted((tmp_path / "a #1_reports").iterdir())
    assert len(links) == 2 and "第1配水池" in links[0].read_text("utf-8")


@pytest.mark.parametrize("format", ["text", "csv", "xlsx", "html"])
@pytest.mark.parametrize("capacity", [-1, 1000])
def test_every_format_can_show_a_run_with_no_number_at_all(inventory, tmp_path, format, capacity):
    inventory.add("A", capacity=capacity, vs=None)
    assert inventory.command("--format", format, "--reports", 0, "-o", tmp_path / "out") == (capacity < 0)
    assert (tmp_path / "out").stat().st_size


def test_a_report_file_name_is_safe_on_windows():
    assert file_name(7, '..\\CON:<a>"|?* 池.') == "00007-CON_a_池.html"
    assert file_name(8, "???") == "00008.html"


def test_the_inventory_is_never_overwritten(mixed):
    assert mixed.command("--format", "csv", "-o", mixed.file) == 2
    assert mixed.file.read_text("utf-8").startswith("name,")


def test_the_example_has_no_bad_row(root):
    folder = root / "examples" / "inventory"
    assert main(["batch", str(folder / "facilities.csv"), "--layers", str(folder / "layers.csv")]) == 0


def test_the_summary_counts_what_its_chart_leaves_out_and_tells_like_inputs_apart(root, tmp_path):
    (tmp_path / "list.csv").write_text(
        f"name,project,facility.municipality,facility.capacity\nA,{root / 'tests/cli/reservoir.yaml'},,\n"
        "B,,江東区,3000\n",
        encoding="utf-8",
    )
    options = ["--format", "html", "--lang", "ja", "--reports", "0", "--jobs", "1"]
    assert main(["batch", str(tmp_path / "list.csv"), *options, "-o", str(tmp_path / "out.html")]) == 0
    html = (tmp_path / "out.html").read_text("utf-8")
    assert "全 2 施設中 1 施設" in html
    assert "地表面最大加速度（都心南部直下地震）" in html
