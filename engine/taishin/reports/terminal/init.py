"""`taishin init`: what was written, and what to do next."""

from taishin.reports.terminal.text_page import TextPage
from taishin.reports.wording.page import Json


def write_started(page: TextPage, started: Json) -> None:
    file = started["file"]
    page.text(
        page.say(
            f"Wrote {file}. Its values are samples: replace them with your own, then run",
            f"{file} を作成しました。値はすべて記入例です。書き換えてから、次を実行してください。",
        )
    )
    page.code([f'taishin check "{file}"' if " " in file else f"taishin check {file}"], 2)
