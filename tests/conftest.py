import pytest
from filelock import FileLock
from hypothesis import settings

pytest_plugins = ["tests.browser.fixtures"]

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


# Longest first, so that no process is left with a long file when the others have finished.
# The second needs no site, and runs while the first one builds it.
FIRST = ("test_every_page.py", "test_every_figure.py", "test_install.py", "test_build.py")


def pytest_collection_modifyitems(items):
    def place(item):
        if item.path.name in FIRST:
            return FIRST.index(item.path.name)
        return len(FIRST) + (0 if "browser" in getattr(item, "fixturenames", ()) else 1)

    items.sort(key=place)


@pytest.fixture(scope="session")
def site(tmp_path_factory, worker_id):
    """The folder of the built site. The first process to need it builds it for all."""
    from cie_site.publish.site import build_site

    own = tmp_path_factory.getbasetemp()
    shared = own if worker_id == "master" else own.parent
    with FileLock(shared / "site.lock"):
        if not (shared / "site").exists():
            build_site(shared / "site")
    return shared / "site"
