from taishin import __version__
from taishin.audit.releases import released_rules, rules_hash
from taishin.rulebook.loading import edition_ids, load_edition


def test_the_shipped_rules_are_those_recorded_for_this_version():
    shipped = {name: rules_hash(load_edition(name)) for name in edition_ids()}
    assert released_rules().get(__version__) == shipped, "raise the version, then run scripts/release.py"
