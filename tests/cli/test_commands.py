import json
import shutil

import pytest

import taishin


def test_check_exits_with_the_verdict(run, reservoir, lowland):
    assert run("check", reservoir, "--edition", "2013").code == 0
    assert run("check", reservoir).code == 1
    assert run("check", lowland).code == 3


def test_json_is_what_the_python_api_gives(run, reservoir, lowland):
    log, tests = lowland.with_name("BED0001.XML"), lowland.with_name("STB0001.XML")
    for arguments, result in [
        (["check", lowland], taishin.check(lowland)),
        (["diff", "2013", "2024", reservoir], taishin.diff("2013", "2024", reservoir)),
        (["explain", lowland, "fl_level2", "--row", 2], taishin.explain(lowland, "fl_level2", row=2)),
        (["borehole", log, "--soil-tests", tests], taishin.read_borehole(log, tests)),
        (["rules", "list", "2013"], taishin.list_rules("2013")),
        (["rules", "show", "2024"], taishin.show_rules("2024")),
    ]:
        printed = run(*arguments, "--format", "json").out
        assert printed.isascii()
        assert json.loads(printed) == result.to_dict()


def test_a_rule_is_shown_with_its_edition_before_or_after_it(run):
    assert "0.45" in run("rules", "show", "2013", "cs").out
    assert run("rules", "show", "cs", "--edition", "2013") == run("rules", "show", "2013", "cs")
    assert "tokyo-water@2024" in run("rules", "show", "cs").out


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["check", "absent.yaml"], "absent.yaml"),
        (["check"], "PROJECT"),
        (["chekc"], "chekc"),
        (["diff", "2013", "2031"], "no edition 2031"),
        (["diff", "2013", "2024", "--format", "pdf"], "text, json"),
        (["rules", "show", "kh_2"], "Did you mean kh2"),
        (["rules", "list", "--lang", "fr"], "--lang"),
    ],
)
def test_unusable_input_exits_2_and_is_named_on_stderr(run, arguments, named):
    ran = run(*arguments)
    assert (ran.code, ran.out) == (2, "")
    assert named in ran.err


def test_the_language_is_the_flag_then_the_variable_then_the_locale(run, monkeypatch):
    def japanese(*flags):
        return not run("check", "absent.yaml", *flags).err.isascii()

    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert (japanese(), japanese("--lang", "ja"), japanese("--lang=ja")) == (False, True, True)
    monkeypatch.delenv("TAISHIN_LANG")
    assert (japanese(), japanese("--lang", "en")) == (True, False)


@pytest.mark.parametrize(("fault", "code"), [(ZeroDivisionError, 70), (KeyboardInterrupt, 130)])
def test_a_fault_or_an_interruption_is_never_taken_for_a_verdict(run, reservoir, monkeypatch, fault, code):
    def broken(*arguments, **options):
        raise fault

    monkeypatch.setattr("taishin.checking.check", broken)
    ran = run("check", reservoir)
    assert (ran.code, ran.out, "Traceback" in ran.err) == (code, "", fault is ZeroDivisionError)


def test_a_closed_pipe_leaves_the_verdict_and_no_traceback(spawn, lowland):
    with spawn("check", lowland) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 3)


def test_a_cp932_console_loses_nothing(spawn, tmp_path):
    project = tmp_path / "p.yaml"
    project.write_text("format: 1\nname: 𠮷田 Kōtō 3000 m³ ≥ 配水池", encoding="utf-8")
    printed = (
        spawn("check", project, "--lang", "ja", PYTHONIOENCODING="cp932").communicate()[0].decode("cp932")
    )
    assert printed.splitlines()[0] == r"判定: 未完了 \U00020bb7田 Koto 3000 m3 >= 配水池"
    assert "?" not in printed


def test_check_imports_no_heavy_library(spawn, lowland):
    imports = spawn("check", lowland, PYTHONPROFILEIMPORTTIME="1").communicate()[1].decode()
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"sympy", "scipy", "jsonschema", "matplotlib", "rich"}


def test_an_output_file_is_utf_8_and_the_verdict_is_still_the_exit_code(run, reservoir, tmp_path):
    assert run("check", reservoir, "--lang", "ja", "-o", tmp_path / "r.txt") == (1, "", "")
    assert (tmp_path / "r.txt").read_text("utf-8").startswith("判定: 不適合")


def test_text_written_under_another_formats_name_is_pointed_out(run, lowland, tmp_path):
    assert "add --format xlsx" in run("check", lowland, "-o", tmp_path / "r.XLSX").err
    assert run("check", lowland, "--format", "json", "-o", tmp_path / "r.json").err == ""


@pytest.mark.parametrize("name", ["project.yaml", "BED0001.XML", "STB0001.XML"])
def test_an_input_file_is_never_overwritten(run, lowland, tmp_path, name):
    folder = shutil.copytree(lowland.parent, tmp_path / "site")
    assert run("check", folder / "project.yaml", "-o", folder / ".." / "site" / name).code == 2
    assert (folder / name).read_bytes() == lowland.with_name(name).read_bytes()


def test_init_writes_a_project_that_can_be_checked_and_replaces_one_only_with_force(
    run, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    project = tmp_path / "project.yaml"
    project.write_text("mine")
    assert (run("init").code, project.read_text()) == (2, "mine")
    assert run("init", "--force", "--lang", "ja").code == 0
    assert "記入例" in project.read_text("utf-8")
    assert run("check", project).code == 3


def test_the_version_is_printed(run):
    assert run("--version") == (0, f"taishin {taishin.__version__}\n", "")
