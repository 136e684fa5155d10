"""Where a figure's panels go on a phone. phone.css then fits them to the room that is left."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from cie_site.kit.looks.look import Look, Panel
from cie_site.kit.scenes.parameters import Angle, Number, Numbers, Parameter, Point
from cie_site.kit.scenes.scene import Frame
from cie_site.publish.project import BuildError

# In CSS pixels, on a screen 390 wide.
_WIDTH = 374
_TITLE = 18
_NOTES = 40
_TOUCH_ROW = 46
_READOUT_LINE = 30
_WIDTH_BESIDE_NOTES = 210
_BEST_HEIGHTS = (165, 350)
_LOWEST_CURVES = 120
_LOWEST_DIAGRAM = 160
_LOWEST_TOUCHED_DIAGRAM = 210


class Place(NamedTuple):
    area: str
    """Its `grid-area`. A row has two tracks: its tabs, if any, and its plots."""
    has_tab: bool
    is_behind: bool
    has_notes_beside: bool


@dataclass(frozen=True)
class Row:
    panels: Sequence[Panel]
    has_tabs: bool
    is_touched: bool
    has_notes: bool

    @property
    def has_notes_beside(self) -> bool:
        """A round or square picture would leave the sides of its row empty."""
        panel, *others = self.panels
        return self.has_notes and not others and panel.equal_scales and panel.aspect < 1.3

    def _with_text(self, plot_height: float) -> int:
        notes = _NOTES if self.has_notes and not self.has_notes_beside else 0
        title_lines = 0 if self.has_tabs else len(self.panels)  # At half the width, it wraps.
        return round(plot_height) + notes + title_lines * _TITLE

    @property
    def least_height(self) -> int:
        """Lower than this, its labels would run together."""
        shapes = [panel.aspect for panel in self.panels if _keeps_its_shape(panel)]
        diagram = _LOWEST_TOUCHED_DIAGRAM if self.is_touched else _LOWEST_DIAGRAM
        return self._with_text(
            max(_LOWEST_CURVES, min(diagram, self._width / min(shapes)) if shapes else 0)
        )

    @property
    def best_height(self) -> int:
        tallest = max(self._width / _aspect(panel) for panel in self.panels)
        low, high = _BEST_HEIGHTS
        return max(self.least_height, self._with_text(min(max(tallest, low), high)))

    @property
    def _width(self) -> float:
        if self.has_notes_beside:
            return _WIDTH_BESIDE_NOTES
        return _WIDTH if self.has_tabs else _WIDTH / len(self.panels)


def _keeps_its_shape(panel: Panel) -> bool:
    return panel.equal_scales or panel.flat is not None


def _aspect(panel: Panel) -> float:
    """Curves need about the same height on a phone, however wide they are on a desk."""
    return panel.aspect if _keeps_its_shape(panel) else min(2.0, 1.2 + 0.17 * panel.aspect)


def _panel_dragged_in(parameter: Parameter) -> str:
    handle = getattr(parameter, "handle", None)
    return str(handle.panel if handle else getattr(parameter, "panel", ""))


class PhoneLayout:
    def __init__(self, look: Look) -> None:
        self._look = look
        parameters = look.scene.parameters
        self.folded = {*look.phone.folded} | {
            name for name, each in parameters.items() if isinstance(each, Point | Angle)
        }
        self._controls = [
            each
            for name, each in parameters.items()
            if name not in self.folded and not isinstance(each, Numbers)
        ]
        self._touched = [
            _panel_dragged_in(each) for each in parameters.values() if look.applies_at_first(each)
        ]
        self._check_names()
        self.rows = [self._row(text) for text in look.phone.rows or [p.name for p in look.panels]]

    def _check_names(self) -> None:
        look, phone = self._look, self._look.phone
        placed = sorted(" ".join(phone.rows).replace("|", " ").split())
        if (placed or len(look.panels) > 2) and placed != sorted(p.name for p in look.panels):
            raise BuildError(f"figure {look.scene.name}: Phone.rows must name each panel once.")
        if any(len(text.split()) > (1 if "|" in text else 2) for text in phone.rows):
            raise BuildError(f"figure {look.scene.name}: a phone's row is two panels, or tabs.")
        unknown = ({*phone.pinned} | self.folded - {*look.scene.parameters}) - {*look.readouts}
        if unknown:
            raise BuildError(f"figure {look.scene.name}: Phone names no readout: {min(unknown)}.")

    def _row(self, text: str) -> Row:
        panels = {panel.name: panel for panel in self._look.panels}
        names = text.replace("|", " ").split()
        is_touched = any(name in self._touched for name in names)
        has_notes = any(panels[name].notes for name in names) and not self._look.phone.pinned
        return Row([panels[name] for name in names], "|" in text, is_touched, has_notes)

    def places(self) -> dict[str, Place]:
        places = {}
        for number, row in enumerate(self.rows, start=1):
            is_split = not row.has_tabs and len(row.panels) == 2
            for column, panel in enumerate(row.panels, start=1):
                start, end = (column, column + 1) if is_split else (1, 3)
                area = f"{2 * number}/{start}/auto/{end}"
                places[panel.name] = Place(
                    area, row.has_tabs, row.has_tabs and column > 1, row.has_notes_beside
                )
        return places

    def style(self, frame: Frame) -> str:
        """The sizes that phone.css works from."""
        look = self._look
        tracks = " ".join(
            f"auto minmax({row.least_height}px,{row.best_height}fr)" for row in self.rows
        )
        tabs = _TOUCH_ROW * sum(row.has_tabs for row in self.rows)
        least = tabs + sum(row.least_height for row in self.rows)
        best = tabs + sum(row.best_height for row in self.rows)
        # The height of all else is a guess. It only keeps a small figure from filling the screen.
        rest = _TOUCH_ROW * (len(self._controls) + bool(look.presets) + bool(self.folded))
        shown = (look.readouts.keys() & frame.readouts.keys()) - self.folded
        rest += sum(_READOUT_LINE * len(frame.readouts[name].text.splitlines()) for name in shown)
        numbers = [each for each in look.scene.parameters.values() if isinstance(each, Number)]
        letters = max((len(each.unit) for each in numbers), default=0)
        unit = 0.7 + 0.36 * letters if letters else 0
        return (
            f"--tracks:{tracks};--least:{least}px;--best:{best};--rest:{rest}px;--unit:{unit:.2f}em"
        )
