"""What scripts/test runs: the linters and type checkers, and then the tests."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from cie_site.publish import node
from cie_site.publish.project import NODE_MODULES
from scripts.support import chromium

_PYTHON = [sys.executable, "-m"]
_LINTERS = {
    "ruff check": [*_PYTHON, "ruff", "check", "."],
    "ruff format": [*_PYTHON, "ruff", "format", "--check", "."],
    "mypy": [*_PYTHON, "mypy", "--strict"],
    "biome": [
        str(node.NODE),
        str(NODE_MODULES / "@biomejs/biome/bin/biome"),
        "ci",
        "--error-on-warnings",
    ],
    "tsc": [str(node.NODE), str(NODE_MODULES / "typescript/bin/tsc")],
}
# They build the site, install the package or drive a browser.
_SLOW_TESTS = ("browser", "publish", "test_install.py", "test_browser*.py", "test_page.py")
_IN_PARALLEL = ("-n", "auto", "--maxprocesses=4")


def _failing(checks: dict[str, list[str]]) -> list[str]:
    """Runs them side by side, and prints what each one said."""

    def run(command: list[str]) -> subprocess.CompletedProcess[bytes]:
        return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    failed = []
    with ThreadPoolExecutor() as pool:
        for name, done in zip(checks, pool.map(run, checks.values()), strict=True):
            print(f"== {name}\n{done.stdout.decode(errors='replace')}", end="", flush=True)
            if done.returncode:
                failed.append(name)
    return failed


def main(arguments: list[str]) -> int:
    for_pytest = [each for each in arguments if each != "--quick"]
    node.install_packages()
    is_quick = "--quick" in arguments
    # Most tests wait for the site, so it is generated while mypy has the other core.
    first = _LINTERS if is_quick else _LINTERS | {"generate": [*_PYTHON, "cie_site", "generate"]}
    left_out = [f"--ignore-glob=*/{name}" for name in _SLOW_TESTS if is_quick]
    with ThreadPoolExecutor() as meanwhile:
        checked = meanwhile.submit(_failing, {} if for_pytest else first)
        if not is_quick:
            chromium.ensure()
    failed = checked.result()
    print("== pytest", flush=True)
    if subprocess.run([*_PYTHON, "pytest", *left_out, *(for_pytest or _IN_PARALLEL)]).returncode:
        failed.append("pytest")
    if failed:
        print(f"Failed: {', '.join(failed)}", file=sys.stderr)
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
