"""The parts of the eye, and the observers of other ages and fields that are built from them."""

from collections.abc import Mapping

from cie_site.core.general import calculator
from cie_site.core.general.cie2015 import Derivation2015, derive_2015
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral.spectra import Spectrum
from cie_site.core.spectral.tables import columns
from cie_site.publish.downloads import sources
from cie_site.publish.downloads.table import Column, Group, Table, derived, given, spectral

_AGES = range(20, 81, 10)
_FIELDS = range(1, 11)
_WAVELENGTHS = grid(390, 830, 5)
_USED = (sources.CIE_2006_PARTS, sources.CIE_2006, sources.CIE_1931, sources.CIE_1964)


def _part(name: str, title: str, about: str, meanings: Mapping[str, str]) -> Table:
    parts = columns("eye/cie-2006-components") | columns("eye/cie-2006-ocular-stable")
    headings = [Column(key, meaning) for key, meaning in meanings.items()]
    content = spectral(headings, (parts[key] for key in meanings))
    return given(f"cie-2006-{name}", title, about, sources.CIE_2006_PARTS, content)


def _parts() -> list[Table]:
    return [
        _part(
            "pigments-lm",
            "The L and M pigments",
            "The logarithm of each pigment’s absorbance, which has a peak of 1.",
            {f"log_absorbance_{n.lower()}": f"Log absorbance of the {n} pigment" for n in "LM"},
        ),
        _part(
            "pigment-s",
            "The S pigment",
            "The same for S. Its table ends at 615 nm, and beyond that it absorbs nothing.",
            {"log_absorbance_s": "Log absorbance of the S pigment"},
        ),
        _part(
            "filters",
            "The lens and the macula",
            "The density of the ocular media at the age of 32, and of the macula for a 2° field.",
            {
                "ocular_density_32": "Density of the lens and the other ocular media",
                "macular_density_2deg": "Density of the macular pigment",
            },
        ),
        _part(
            "ocular-stable",
            "The part of the lens that does not age",
            "Its density, which is zero from 460 nm.",
            {"docul2": "Density that is the same at every age"},
        ),
    ]


def _family(name: str, whose: str, eyes: Mapping[str, Derivation2015]) -> list[Table]:
    """One table of the cones and one of x̄, ȳ, z̄, each with three columns for every eye."""
    made = []
    for letters, title in (("lms", "Modeled cones"), ("xyz", "Modeled x̄, ȳ, z̄")):
        headings: list[Column] = []
        spectra: list[Spectrum] = []
        for suffix, eye in eyes.items():
            curves = (eye.cones if letters == "lms" else eye.cmfs).resampled(_WAVELENGTHS)
            about = f"at the age of {eye.age:g}, for {eye.field:g}°"
            headings += [Column(f"{n}_bar_{suffix}", f"{n}\u0304 {about}") for n in letters]
            spectra += map(curves.column, range(3))
        made.append(
            derived(
                f"2015-{letters}-{name}",
                f"{title}, {whose}",
                "Average eyes by the CIE’s model, at 5 nm. The chapter’s figure gives any age and "
                "field at 1 nm." + (f" Their {calculator.NOTE}" if letters == "xyz" else ""),
                _USED,
                spectral(headings, spectra),
            )
        )
    return made


def group() -> Group:
    tables = _parts()
    for field in (2, 10):
        by_age = {f"age{age}": derive_2015(field, age=age) for age in _AGES}
        tables += _family(f"by-age-{field}deg", f"from 20 to 80 years, {field}°", by_age)
    by_field = {f"{field}deg": derive_2015(field) for field in _FIELDS}
    tables += _family("by-field", "from 1° to 10°, at 32 years", by_field)
    return Group("Any age and field", "any-observer/whose-eyes.md", tables)
