"""The values that lab/console.md quotes."""

from cie_site.content.lab.console.scenes import output as output
from cie_site.content.lab.console.scenes import plotting as plotting
from cie_site.kit.looks.style import TEMPLATE
from cie_site.publish.browser import numpy_wheel
from cie_site.publish.project import BUILT
from cie_site.publish.stages import result_of
from cie_site.publish.templates import macros

listing = macros("content/lab/console/listing.html")
numpy_version = numpy_wheel.VERSION

# What the console's plots need: the site's template, and the address of each figure's drawing.
_layout = {key: each for key, each in TEMPLATE.layout.to_plotly_json().items() if key != "scene"}
_files = {name: each["drawing"] for name, each in result_of(BUILT / "figures").items()}
catalog = {"template": {"layout": _layout}, "figures": _files}
