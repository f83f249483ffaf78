"""The time on a record, which is left out unless it is asked for."""

import os
from datetime import UTC, datetime

from taishin.argument_types import require
from taishin.errors import InputError
from taishin.language import Text


def timestamp_of(wanted: str | datetime | None) -> str | None:
    """ISO 8601. SOURCE_DATE_EPOCH, where it is set, stands for the present."""
    require("timestamp", wanted, str | datetime | None, Text("now or a time", "now か日時"))
    if isinstance(wanted, datetime):
        return _written(wanted)
    if wanted is not None and wanted != "now":
        try:
            return _written(datetime.fromisoformat(wanted))
        except ValueError:
            text = Text(
                f"the timestamp is {wanted!r}; give now, or a time such as 2026-04-01T09:00:00+09:00",
                f"timestamp が {wanted!r} です。now か、2026-04-01T09:00:00+09:00 の形で指定してください",
            )
            raise InputError(text, field="timestamp") from None
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not epoch:
        return _written(datetime.now(UTC)) if wanted else None
    try:
        return _written(datetime.fromtimestamp(int(epoch), UTC))
    except (ValueError, OverflowError, OSError):
        text = Text(
            f"SOURCE_DATE_EPOCH is {epoch!r}; set it to whole seconds since 1970, or unset it",
            f"SOURCE_DATE_EPOCH が {epoch!r} です。1970 年からの秒数（整数）にするか、設定を外してください",
        )
        raise InputError(text, field="SOURCE_DATE_EPOCH") from None


def _written(time: datetime) -> str:
    return time.isoformat(timespec="seconds").replace("+00:00", "Z")
