"""The package among the downloads. test_install.py installs it."""

import re
import tarfile
import zipfile
from email import message_from_bytes

import pytest

from cie_site import __version__


def metadata(file):
    if file.suffix == ".whl":
        with zipfile.ZipFile(file) as wheel:
            (name,) = (each for each in wheel.namelist() if each.endswith("info/METADATA"))
            return message_from_bytes(wheel.read(name))
    with tarfile.open(file) as archive:
        (name,) = (each for each in archive.getnames() if each.endswith("/PKG-INFO"))
        return message_from_bytes(archive.extractfile(name).read())


@pytest.mark.parametrize(
    ("name", "version"),
    [
        ("cie-site.tar.gz", __version__),
        ("cie_site-1.0.0.tar.gz", "1.0.0"),
        ("cie_site-1.0.0-py3-none-any.whl", "1.0.0"),
    ],
)
def test_each_released_address_states_the_version_that_pip_expects(site, name, version):
    stated = metadata(site / "package" / name)
    assert stated["Version"] == version
    assert "CC-BY-SA-4.0" in stated["License-Expression"].split(" AND ")
    assert "data/README.md" in stated.get_all("License-File")


def test_no_page_gives_out_an_address_with_a_version(site):
    pages = [*site.rglob("*.html"), *site.glob("data/*.ipynb")]
    assert [page for page in pages if re.search(rb"package/cie_site-\d", page.read_bytes())] == []
