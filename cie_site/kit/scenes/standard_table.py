"""Our x̄, ȳ, z̄ of 1931, and the CIE's table to set beside them."""

from functools import cache

from cie_site.core.cie1931.derivation import derive_1931
from cie_site.core.printing import fixed
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.readouts import Readout

CIE = derive_1931()
WHOLE = Window((375, 785), (-0.05, 2.3))


@cache
def standard_table() -> Curves:
    """The CIE's x̄, ȳ, z̄ at the wavelengths of 1931. It is only ever compared with."""
    return tables.curves("cie-1931-xyz").resampled(CIE.cmfs.wavelengths)


def gap_readout(differences: Spectrum) -> Readout:
    size, nm = largest_gap(differences)
    return readouts.measure(fixed(size), f"at {nm:g} nm")
