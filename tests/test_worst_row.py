from taishin.cli import main


def test_a_failed_check_is_worked_in_the_row_that_fails_by_most(tmp_path, capsys):
    edition = tmp_path / "rules/book/1"
    edition.mkdir(parents=True)
    (edition / "edition.yaml").write_text("title: Book")
    (edition / "rules.yaml").write_text(
        "layer: {title: Layer, clause: 1, rows: site.layers}\n"
        "thin: {title: Thin, clause: 1, for: layer, check: layer.thickness <= 2}\n"
    )
    project = tmp_path / "project.yaml"
    project.write_text(
        "format: 1\nsite: {layers: [{thickness: 1}, {thickness: 3}, {thickness: 7.5}, {thickness: 4}]}"
    )
    assert (
        main(["check", str(project), "--edition", "book", "--rules", str(tmp_path / "rules"), "--lang", "en"])
        == 1
    )
    failure = capsys.readouterr().out.partition("must hold")[0]
    assert "In #3" in failure
    listed = [line.split() for line in failure.splitlines() if line.lstrip().startswith("#")]
    assert listed == [["#3", "7.5", ">", "2"], ["#4", "4", ">", "2"], ["#2", "3", ">", "2"]]
