"""The r̄, ḡ, b̄ of 1931 and the tables behind them, with the windows in which they are drawn."""

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.derivation import Choices1931, derive_1931
from cie_site.core.math.basis import change_of_units
from cie_site.core.spectral import tables
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.rows import SPECTRUM_NM

ADOPTED = derive_1931()
GUILD = derive_1931(Choices1931(start="guild"))
"""From the merged table, with the coefficients that balance the NPL white exactly."""
WITH_GUILDS_COEFFICIENTS = derive_1931(Choices1931(start="guild", luminance=inputs.GUILD_LUMINANCE))
"""From the merged table, with the coefficients that Guild printed, as in chapters 3 and 4."""
MERGED = WITH_GUILDS_COEFFICIENTS.measured
NPL_TO_XYZ = WITH_GUILDS_COEFFICIENTS.matrix @ change_of_units(WITH_GUILDS_COEFFICIENTS.white_point)
V = ADOPTED.efficiency
WHITE = tables.spectrum("npl-white")

AMOUNTS = Window(SPECTRUM_NM, (-0.13, 0.52))
LUMINANCES = Window(SPECTRUM_NM, (-0.14, 1.16))
