"""The CIE's x̄, ȳ, z̄ of 1931, as dots to draw ours through."""

from cie_site.kit.looks.style import INK
from cie_site.kit.looks.traces import dots
from cie_site.kit.scenes.series import XYZ_BARS
from cie_site.kit.scenes.standard_table import standard_table

_TABLE = standard_table()
CIE_DOTS = [
    dots("", f"the CIE’s {name}", INK, 3, x=_TABLE.wavelengths, y=_TABLE.column(index).values)
    for index, name in enumerate(XYZ_BARS)
]
