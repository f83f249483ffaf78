import sys
from concurrent.futures import ThreadPoolExecutor

import taishin
from taishin.rulebook import edition_cache
from taishin.rulebook.loading import load_edition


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
