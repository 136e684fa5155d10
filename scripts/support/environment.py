"""Sets up .venv. It runs on the newcomer's own Python, so it uses only the standard library."""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parents[2]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def _install(extra: str) -> None:
    pins = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    wanted = hashlib.sha256(pins + bytes(ROOT)).hexdigest()
    stamp = VENV / "installed"
    if (
        PYTHON.exists()
        and stamp.exists()
        and stamp.read_text() in (wanted + extra, wanted + "test")
    ):
        return
    if not (PYTHON.exists() and any(PYTHON.parent.glob("pip*"))):
        print("Making .venv …", flush=True)
        venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
    print("Installing the Python packages (the first time only) …", flush=True)
    target = f".[{extra}]"
    options = ["--disable-pip-version-check", "--no-compile", "--constraint", "constraints.txt"]
    command = [str(PYTHON), "-m", "pip", "install", *options, "--editable", target]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as pip:
        for line in pip.stdout or ():
            if line.startswith(("Collecting", "Installing collected")):
                print(f"  {line.split(' (')[0].split(':')[0].strip()}", flush=True)
    if pip.returncode:
        sys.exit("pip could not install the packages. Its reason is above.")
    stamp.write_text(wanted + extra)


def run_module(module: str, *arguments: str, extra: str = "site") -> NoReturn:
    """Run a module in .venv from the project's root, with this script's own arguments after."""
    if sys.version_info < (3, 11):  # noqa: UP036 (this is the check)
        sys.exit(f"cie-site needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    # Only the modules that are used get compiled, at their first import. That must be kept.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    try:
        _install(extra)
        command = [str(PYTHON), "-m", module, *arguments, *sys.argv[1:]]
        os.chdir(ROOT)
        if os.name != "nt":
            os.execv(PYTHON, command)
        sys.exit(subprocess.run(command).returncode)
    except KeyboardInterrupt:
        sys.exit(130)
