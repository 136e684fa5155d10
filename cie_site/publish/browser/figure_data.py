"""Each figure's Plotly panels and first frame, from which the page draws it without Python."""

import inspect
import json
from pathlib import Path
from typing import Any

from cie_site.core.errors import CieError
from cie_site.kit.looks.look import Look, Panel, looks
from cie_site.kit.scenes.server import frame_json
from cie_site.publish.browser.controls import declaration
from cie_site.publish.browser.figure_html import around_the_caption
from cie_site.publish.project import BuildError, write_hashed
from cie_site.publish.stages import Result

_THREE_D = {"scatter3d", "mesh3d", "surface", "cone"}


def _panel(panel: Panel) -> dict[str, Any]:
    drawn: dict[str, Any] = json.loads(panel.plotly().to_json(engine="json"))
    is_3d = any(trace["type"] in _THREE_D for trace in drawn["data"])
    if is_3d and not panel.flat:
        raise BuildError(
            f"The 3-D panel {panel.name} needs a flat view for browsers without WebGL."
        )
    if not is_3d:
        del drawn["layout"]["template"]["layout"]["scene"]
    # The page has a box for each panel already. The console makes its own.
    shape = {key: getattr(panel, key) for key in ("title", "columns", "rows", "aspect")}
    drawn["box"] = shape | {"equal": panel.equal_scales}
    return {"name": panel.name, **drawn, **({"flat": _panel(panel.flat)} if panel.flat else {})}


def _write(look: Look, folder: Path) -> dict[str, object]:
    for preset in look.presets.values():
        look.scene(**preset.values)
    frame = look.scene()
    drawing = {
        "title": look.title,
        "labels": {each.notes: each.title for each in look.panels if each.notes}
        | {**look.readouts},
        "panels": [_panel(panel) for panel in look.panels],
        "frame": json.loads(frame_json(frame)),
        "source": inspect.getsource(look.scene.compute),
    }
    content = json.dumps(drawing, separators=(",", ":"), ensure_ascii=False).encode()
    file_name = write_hashed(folder, f"{look.scene.name}.json", content)
    declared = {
        "module": look.scene.compute.__module__,
        "drawing": f"figures/{file_name}",
        "parameters": {key: declaration(each) for key, each in look.scene.parameters.items()},
        "presets": {key: preset.values for key, preset in look.presets.items()},
        "exports": {key: export._asdict() for key, export in look.exports.items()},
        "precomputed": look.precomputed,
    }
    opening, closing = around_the_caption(look, frame, declared)
    return declared | {"file": file_name, "opening": opening, "closing": closing}


def write_figures(folder: Path) -> Result:
    written = {}
    for name, look in looks().items():
        try:
            written[name] = _write(look, folder)
        except CieError as error:
            raise BuildError(f"figure {name}: {error}") from error
    return written
