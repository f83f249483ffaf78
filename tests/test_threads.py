import gc
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import taishin
from taishin.rulebook import edition_cache
from taishin.rulebook.formula import parse_formula
from taishin.rulebook.loading import load_edition
from taishin.rulebook.printing import format_formula


def test_threads_that_share_a_freshly_loaded_edition_get_the_same_results(root, monkeypatch):
    def results(_=None):
        return taishin.check(root / "tests/cases/liquefiable.yaml").to_dict()["results"]

    alone = results()
    monkeypatch.setattr(edition_cache, "_loaded", {})
    load_edition("2024")
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as threads:
            assert all(found == alone for found in threads.map(results, range(4)))
    finally:
        sys.setswitchinterval(usual)


def test_formulas_are_parsed_while_the_collector_hands_over_to_other_threads():
    """Python 3.11 counts the depth of a parse in one place for all threads."""

    def parsed(number):
        text = " + ".join(["Max(x, y * 2)"] * (10 + number % 7))
        return format_formula(parse_formula.__wrapped__(text)) == text

    def hand_over(phase, info):
        time.sleep(1e-5)

    usual = gc.get_threshold()
    gc.set_threshold(20, 10**6, 10**6)
    gc.callbacks.append(hand_over)
    try:
        with ThreadPoolExecutor(4) as threads:
            assert all(list(threads.map(parsed, range(600))))
    finally:
        gc.callbacks.remove(hand_over)
        gc.set_threshold(*usual)
