"""One component's notice, as its own package gives it."""

import json
import re
from collections.abc import Iterable
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from cie_site.publish.project import BuildError

_LICENSE_FILE = re.compile(r"(un)?licen[cs]e|copying|notice|copyrightnotice", re.IGNORECASE)


class Notice(NamedTuple):
    name: str
    version: str
    license: str
    text: str
    """The license in full, with its copyright lines."""


def _trimmed(content: bytes) -> str:
    lines = content.decode(errors="replace").splitlines()
    return "\n".join(line.rstrip() for line in lines).strip("\n")


def joined(files: Iterable[tuple[str, bytes]]) -> str:
    """The texts of license files, each under its name if there are several."""
    texts = [(name, _trimmed(content)) for name, content in files]
    if len(texts) == 1:
        return texts[0][1]
    return "\n\n".join(f"{name}\n{'=' * len(name)}\n\n{text}" for name, text in texts)


def _licenses_among(files: Iterable[Path]) -> str:
    licenses = sorted(file for file in files if _LICENSE_FILE.match(file.name) and file.is_file())
    return joined((file.name, file.read_bytes()) for file in licenses)


def license_text(folder: Path) -> str:
    """The text of the license files in a folder. It is empty if there are none."""
    return _licenses_among(folder.iterdir())


def complete(notice: Notice) -> Notice:
    if not notice.text:
        raise BuildError(
            f"{notice.name} would be shipped without a notice: it has no license file."
        )
    return notice


def of_npm_package(folder: Path) -> Notice:
    about = json.loads((folder / "package.json").read_bytes())
    declared = about.get("license") or next(iter(about.get("licenses", ())), "")
    name = declared["type"] if isinstance(declared, dict) else declared
    return Notice(about["name"], about["version"], name, license_text(folder))


def of_installed_package(name: str) -> Notice:
    found = distribution(name)
    # Not `found.files`, which takes long to list the theme's thousands of icons.
    paths = re.findall(r"(?m)^[^/\n]+\.dist-info/[^,]+", found.read_text("RECORD") or "")
    text = _licenses_among(Path(str(found.locate_file(path))) for path in paths)
    declared = found.metadata.json.get("license_expression") or found.metadata["License"]
    return complete(Notice(name, found.version, str(declared), text))
