"""Lines of text within a width.

Rules and arrows are ASCII, since a Japanese console draws box characters at twice the width that others do.
Rich only colours the finished lines, since its own layout knows nothing of Japanese line breaking.
"""

from collections.abc import Collection, Mapping, Sequence
from itertools import zip_longest

from taishin.reports.terminal.wrapping import least_width, wrap
from taishin.reports.wording.letters import visible, width_of
from taishin.reports.wording.page import Page, Styled

GAP = 2
_LONGEST_WORD = 44  # a longer one may be cut to fit a table


Cell = str | Styled


class TextPage(Page):
    def __init__(self, language: str, width: int, everything: bool = False) -> None:
        super().__init__(language, width, everything)
        self.lines: list[list[Styled]] = []

    def plain(self) -> str:
        return "".join("".join(part.text for part in line).rstrip() + "\n" for line in self.lines)

    def blank(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append([])

    def heading(self, text: str, style: str = "") -> None:
        self.blank()
        self.text(text, style=f"bold {style}")
        self.text("=" * self.width, style="dim")

    def text(self, text: str, indent: int = 0, style: str = "") -> None:
        self.item("", text, indent, style=style)

    def item(self, label: Cell, text: str, indent: int = 2, hang: int = 0, style: str = "") -> None:
        """A paragraph that hangs from its label."""
        lead = _styled(label)
        hang = max(hang, width_of(lead.text) + bool(lead.text))
        if hang > self.width // 2:
            self.text(lead.text, indent, lead.style)
            lead, hang = Styled(""), 4
        for line in wrap(visible(text), self.width - indent - hang) if text or lead.text else ():
            padding = " " * (hang - width_of(lead.text))
            self.lines.append([Styled(" " * indent), lead, Styled(padding), Styled(line, style)])
            lead = Styled("")

    def code(self, lines: Sequence[str], indent: int = 4) -> None:
        """To be copied, so never wrapped."""
        self.lines += [[Styled(" " * indent), Styled(visible(line), "cyan")] for line in lines]

    def table(
        self,
        rows: Sequence[Sequence[Cell]],
        headers: Sequence[str] = (),
        right: Collection[int] = (),
        indent: int = 2,
        keys: int = 1,
        widths: Sequence[int] = (),
        roomy: Collection[int] = (),
    ) -> None:
        """Cells wrap. Columns that still do not fit go to a further table, which repeats the first `keys`.

        `widths` lines several tables up with one another; its one 0 takes the room that is left.
        `roomy` columns wrap only past half the line.
        """
        if not rows:
            return
        body, heads = [list(map(_styled, row)) for row in rows], [Styled(visible(h), "dim") for h in headers]
        room = self.width - indent + GAP
        if widths:
            rest = room - sum(widths) - GAP * len(widths)
            self._grid(heads, body, {i: width or rest for i, width in enumerate(widths)}, right, indent)
            return
        columns = [i for i in range(len(body[0])) if any(row[i].text for row in body)]
        least, most, needed = {}, {}, {}
        for i in columns:
            texts, head = {row[i].text for row in body}, heads[i].text if heads else ""
            needed[i] = max(*map(width_of, texts), least_width(head), min(width_of(head), 12))
            most[i] = max(needed[i], min(width_of(head), 36))
            words = max(map(width_of if i in right else least_width, texts))
            least[i] = min(needed[i], _LONGEST_WORD, max(words, least_width(head), 10))
            if i in roomy:
                least[i] = min(needed[i], room // 2)
        while columns:
            shown = columns[: keys + 1]
            for i in columns[keys + 1 :]:
                if sum(least[each] + GAP for each in (*shown, i)) > room:
                    break
                shown.append(i)
            fitted = {i: min(most[i], room) for i in shown}
            while sum(fitted.values()) + GAP * len(shown) > room:
                # Headers wrap before cells do.
                yielding = max(shown, key=lambda i: (fitted[i] > needed[i], fitted[i] > least[i], fitted[i]))
                fitted[yielding] -= 1
            self._grid(heads, body, fitted, right, indent)
            columns = columns[:keys] + columns[len(shown) :] if len(shown) < len(columns) else []
            if columns:
                self.blank()

    def _grid(
        self,
        heads: list[Styled],
        body: list[list[Styled]],
        widths: Mapping[int, int],
        right: Collection[int],
        indent: int,
    ) -> None:
        if heads:
            self._row(heads, widths, right, indent, from_bottom=True)
            rules = (("-" if heads[i].text else " ") * width for i, width in widths.items())
            self.text((" " * GAP).join(rules), indent, "dim")
        for row in body:
            self._row(row, widths, right, indent)

    def _row(
        self,
        row: Sequence[Styled],
        widths: Mapping[int, int],
        right: Collection[int],
        indent: int,
        from_bottom: bool = False,
    ) -> None:
        cells = [wrap(row[i].text, width) for i, width in widths.items()]
        if from_bottom:
            cells = [[""] * (max(map(len, cells)) - len(cell)) + cell for cell in cells]
        for texts in zip_longest(*cells, fillvalue=""):
            line, space = [], indent
            for (i, width), text in zip(widths.items(), texts, strict=True):
                spare = width - width_of(text)
                if text:
                    line += [Styled(" " * (space + spare * (i in right))), Styled(text, row[i].style)]
                space = GAP + (spare * (i not in right) if text else space + width)
            self.lines.append(line)


def _styled(cell: Cell) -> Styled:
    return Styled(visible(cell)) if isinstance(cell, str) else Styled(visible(cell.text), cell.style)
