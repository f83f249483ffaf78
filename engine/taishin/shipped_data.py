"""Where the shipped rules and schemas are: inside an installed package, or beside `engine/` in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parents[1]

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
