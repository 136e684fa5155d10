"""The folder that receives the site. Only files that an earlier build wrote are ever removed."""

from contextlib import suppress
from pathlib import Path

from cie_site.publish.project import DOCS, BuildError, write_atomically

_LIST = ".cie-site-files"
_SIGN_OF_A_BUILD = "assets/built/build.json"  # Plain `mkdocs build` leaves this, but no list.


def check(out: Path) -> None:
    """Refuse a folder in which the site could overwrite somebody's files."""
    if out.resolve().is_relative_to(DOCS.resolve()):
        raise BuildError(f"{out} is among the site's own sources. Choose another folder for --out.")
    if not out.exists():
        return
    if not out.is_dir():
        raise BuildError(f"{out} is a file. Choose a folder for --out.")
    ours = (out / _LIST).exists() or (out / _SIGN_OF_A_BUILD).exists()
    if not ours and any(not entry.name.startswith(".") for entry in out.iterdir()):
        raise BuildError(
            f"{out} holds files that cie-site did not write. Give --out a new or empty folder."
        )


def _listed(out: Path) -> set[str]:
    if not (out / _LIST).exists():
        return set()
    names = (out / _LIST).read_text(encoding="utf-8").splitlines()
    folder = out.resolve()
    return {name for name in names if folder in (out / name).resolve().parents}


def replace(out: Path, draft: Path) -> None:
    """Bring `out` up to date with `draft`. Pages go last, so none names a file that is missing."""
    new = {file.relative_to(draft).as_posix() for file in draft.rglob("*") if file.is_file()}
    try:
        old = _listed(out)
        write_atomically(out / _LIST, "\n".join(sorted(old | new)).encode())
        for name in sorted(new, key=lambda name: name.endswith(".html")):
            content = (draft / name).read_bytes()
            if not (out / name).is_file() or (out / name).read_bytes() != content:
                write_atomically(out / name, content)
        for name in old - new:
            (out / name).unlink(missing_ok=True)
            for folder in Path(name).parents[:-1]:
                with suppress(OSError):  # Not empty.
                    (out / folder).rmdir()
        write_atomically(out / _LIST, "\n".join(sorted(new)).encode())
    except OSError as error:
        raise BuildError(f"Cannot write the site to {out}: {error.strerror}.") from error
