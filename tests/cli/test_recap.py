import re

from taishin.cli import main


def test_a_long_diff_ends_with_the_verdicts_and_what_moved_the_headline(root, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    main(["diff", "2013", "2024", str(root / "tests/cases/worked-example.yaml"), "--lang", "en"])
    recap = capsys.readouterr().out.partition("In short")[2]
    assert re.search(r"Verdict +incomplete +FAIL", recap)
    assert re.search(r"0\.34 +0\.75 +cs\b", recap)
