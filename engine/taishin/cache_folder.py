"""Where parsed rules and the finished rows of a batch are kept between runs."""

import os
from pathlib import Path

from platformdirs import user_cache_path


def cache_folder() -> Path:
    return Path(os.environ.get("TAISHIN_CACHE") or user_cache_path("taishin", appauthor=False))
