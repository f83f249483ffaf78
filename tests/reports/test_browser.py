"""The reports as Chromium shows and prints them."""

import base64
import re

import pytest

import taishin

A4_TEXT, A4_ACROSS = 680, 1009  # px: 180 and 267 mm
TOO_WIDE = """[...document.querySelectorAll('math, table, svg')].filter(each => each.checkVisibility()
    && each.getBoundingClientRect().right
        > each.parentElement.closest('td, main').getBoundingClientRect().right + 1)
    .map(each => each.closest('[id]')?.id ?? each.textContent.slice(0, 40))"""
VISIBLE = "[...document.querySelectorAll({!r})].filter(each => each.checkVisibility()).length"


def test_the_report_asks_for_nothing_but_itself_and_every_link_leads_somewhere(browser, example_report):
    address = browser.open(example_report)
    assert [each["request"]["url"] for each in browser.seen("Network.requestWillBeSent")] == [address]
    assert browser.seen("Log.entryAdded") == browser.seen("Runtime.exceptionThrown") == []
    links = "[...document.querySelectorAll('a')]"
    assert browser.value(f"{links}.length") > 1000
    lost = f"{links}.map(a => decodeURIComponent(a.hash.slice(1))).filter(id => !document.getElementById(id))"
    assert browser.value(lost) == []


def test_a_symbol_in_a_formula_leads_to_its_rule_even_when_that_is_folded_away(browser, example_report):
    browser.open(example_report)
    browser.value("""document.querySelector('#r-kh2 math a[href="#r-cs"]').click()""")
    assert browser.value("document.querySelector(':target').id") == "r-cs"
    browser.value(
        """window.link = [...document.querySelectorAll('math a[href^="#r-"]')].find(
            a => a.checkVisibility() && !document.getElementById(a.hash.slice(1)).checkVisibility());
        link.click()"""
    )
    assert browser.value("document.getElementById(link.hash.slice(1)).checkVisibility()")


def test_the_first_printed_page_holds_the_findings_and_nothing_runs_off_the_paper(browser, example_report):
    browser.open(example_report)
    browser.call("Emulation.setEmulatedMedia", media="print")
    browser.value(f"document.body.style.width = '{A4_TEXT}px'")
    assert (
        browser.value("document.getElementById('assumptions').getBoundingClientRect().bottom") < 990
    )  # 264 mm
    assert browser.value(TOO_WIDE) == []


def test_no_formula_of_a_comparison_runs_into_the_next_column(browser, example_diff):
    browser.open(example_diff.to_html("en"))
    browser.call("Emulation.setEmulatedMedia", media="print")
    browser.value(f"document.body.style.width = '{A4_ACROSS}px'")
    assert browser.value(TOO_WIDE) == []


def test_a_report_prints_on_a4(browser, root):
    browser.open(taishin.check(root / "tests" / "cli" / "reservoir.yaml").to_html("en"))
    pdf = base64.b64decode(browser.call("Page.printToPDF", preferCSSPageSize=True)["data"])
    sizes = set(re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf))
    assert [tuple(map(float, size)) for size in sizes] == [pytest.approx((595, 842), abs=1)]


def test_the_filters_leave_changes_of_substance_and_those_that_move_the_project(browser, example_diff):
    data = example_diff.to_dict()
    substance = [change for change in data["changes"] if change["kind"] in ("changed", "added", "removed")]
    causes = {cause for effect in data["effects"] for cause in effect["caused_by"]}
    address = browser.open(example_diff.to_html("ja"))
    shown = VISIBLE.format(".comparison [id^=r-]")
    assert browser.value(shown) == len(data["changes"]) > len(substance) > len(causes) > 0
    browser.value("document.getElementById('substance').click()")
    assert browser.value(shown) == len(substance)
    assert browser.value(VISIBLE.format(".filtered")) == 1  # so that a filtered print says so
    browser.value("document.getElementById('moving').click()")
    assert browser.value(shown) == len(causes)
    assert [each["request"]["url"] for each in browser.seen("Network.requestWillBeSent")] == [address]


def test_a_script_in_a_name_is_only_a_name(browser):
    name = '</style></title><script>window.ran = 1</script>"; }'
    browser.open(taishin.check({"format": 1, "name": name}).to_html())
    assert browser.value("document.querySelector('h1').textContent") == name
    assert browser.value("[document.scripts.length, window.ran ?? 0]") == [1, 0]
