"""The values that notices.md quotes."""

from cie_site.publish.browser.runtime import PYODIDE
from cie_site.publish.notices.inventory import inventory
from cie_site.publish.notices.notice import of_npm_package
from cie_site.publish.project import BUILT
from cie_site.publish.stages import result_of
from cie_site.publish.templates import macros

listing = macros("content/notices/listing.html")
groups = inventory(result_of(BUILT / "app")["packages"])
pyodide_version = of_npm_package(PYODIDE).version
