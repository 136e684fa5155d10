"""Short ways to read a text, and to look at what was read."""

from cie_site import read_spectra


def read(content, **options):
    return read_spectra(content.encode() if isinstance(content, str) else content, **options)


def said(reading):
    return " ".join(reading.notes)


def values(reading):
    return [spectrum.values for spectrum in reading.spectra]
