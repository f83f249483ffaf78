"""Record the hashes of the shipped rules under this version, for `verify` in later releases.

    python scripts/release.py [--replace]

Raise `taishin.__version__` first. `--replace` is only for a version that has not been released.
"""

import json
import sys

from taishin import __version__
from taishin.atomic import write_atomically
from taishin.audit.releases import RELEASES, released_rules, rules_hash
from taishin.rulebook.loading import edition_ids, load_edition


def main() -> None:
    releases = released_rules()
    hashes = {name: rules_hash(load_edition(name)) for name in edition_ids()}
    if releases.get(__version__, hashes) != hashes and "--replace" not in sys.argv:
        sys.exit(f"{__version__} is recorded with other rules; raise taishin.__version__")
    write_atomically(RELEASES, (json.dumps({**releases, __version__: hashes}, indent=2) + "\n").encode())


if __name__ == "__main__":
    main()
