"""What every format calls a row."""

from io import BytesIO

import pytest
from openpyxl import load_workbook

from taishin.reports.wording.frame_keys import named_members
from taishin.reports.wording.page import Page
from taishin.reports.wording.phrases import row_name
from taishin.reports.workbook.row_tables import write_row_table
from taishin.reports.workbook.sheets import Book


def names(labels, within=None):
    rows = {
        "case": {"labels": ["full", "empty"], "unit": None, "within": None},
        "own": {"labels": labels, "unit": None, "within": within, "parents": [1, 1, 2, 2]},
    }
    return [row_name(Page("en", 100), rows, "own", row) for row in range(len(labels))]


def test_a_label_that_happens_to_equal_the_number_of_its_row_is_kept():
    assert names([0.5, 2, 3.5]) == ["0.5", "2", "3.5"]
    assert names([1, 2, 1, 2], "case") == ["full / 1", "full / 2", "empty / 1", "empty / 2"]
    assert names([1, 2, 3]) == ["", "", ""]


def test_a_name_of_the_users_own_is_not_taken_for_a_key_of_the_frame():
    assert names(["base_1", "left_wall.600.inner"]) == [
        "base_1",
        "left wall, h = 600 mm, inner face in tension",
    ]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_members_are_named_as_the_frame_solver_names_them(example, language):
    page = Page(language, 100)
    page.terms = example.to_dict()["terms"]
    sections = example._evaluation.rows("frame_section").items
    members = named_members(page, "member", [section["member"] for section in sections])
    assert len(set(members)) == 13  # two walls, a partition, two columns, and four bays of roof and of base
    assert all(
        section["name"][language].startswith(own) for section, own in zip(sections, members, strict=True)
    )


def test_the_workbook_heads_a_field_with_the_term_for_its_kind_of_row(example):
    record = example.to_dict()
    book = Book("ja", record["terms"])
    write_row_table(book, record, example._evaluation, "pushover_section", "sections")
    headers, first, *_ = load_workbook(BytesIO(book.content())).active.values
    assert "断面幅（mm）" in headers
    assert first[2] == "左側壁"
