"""The tabulated observers, under the names that the command line and the lab use."""

from typing import NamedTuple

from cie_site.core.errors import CieError
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves


class Listing(NamedTuple):
    title: str
    table: str


XYZ_OBSERVERS = {
    "cie-1931": Listing("CIE 1931 (2°)", "cie-1931-xyz"),
    "judd-vos": Listing("Judd–Vos 1978 (2°)", "judd-vos-1978-xyz"),
    "cie-1964": Listing("CIE 1964 (10°)", "cie-1964-xyz"),
    "cie-2015-2": Listing("CIE 2015 (2°)", "cie-2015-xyz-2deg"),
    "cie-2015-10": Listing("CIE 2015 (10°)", "cie-2015-xyz-10deg"),
}
OBSERVERS = XYZ_OBSERVERS | {
    "stiles-burch-1955": Listing("Stiles–Burch 1955 (2°)", "stiles-burch-1955-rgb"),
    "stiles-burch-1959": Listing("Stiles–Burch 1959 (10°)", "stiles-burch-1959-rgb"),
    "cones-2": Listing("CIE 2006 cones (2°)", "cie-2006-lms-2deg"),
    "cones-10": Listing("CIE 2006 cones (10°)", "cie-2006-lms-10deg"),
    "cie-1931-rgb": Listing("CIE 1931 RGB (2°)", "cie-1931-rgb"),
}


def observer(name: str) -> Curves:
    """The three functions of a published observer, as tabulated.

    In XYZ: `cie-1931`, `judd-vos`, `cie-1964`, `cie-2015-2` and `cie-2015-10`. In other
    primaries: `cie-1931-rgb`, `stiles-burch-1955`, `stiles-burch-1959`, `cones-2` and `cones-10`.

    >>> observer("cie-1931").at(555)[1]
    1.0
    """
    if name not in OBSERVERS:
        raise CieError(f"There is no observer named {name!r}. Choose from {', '.join(OBSERVERS)}.")
    return tables.curves(OBSERVERS[name].table)
