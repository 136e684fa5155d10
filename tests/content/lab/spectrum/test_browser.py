"""A reader brings a spectrum: as a file, as pasted cells, as a drawing, and in a link."""

import io
from urllib.parse import urlsplit

import numpy as np
import openpyxl
import pandas as pd
import pytest
from playwright.sync_api import expect

from cie_site import Spectrum, color_of, derive_2015, observer, read_spectra
from cie_site.core.printing import listed
from tests.browser.reader import drop

PAGE, FIGURE = "lab/spectrum/", "spectrum-color"
NM, WARM, COOL = (400, 500, 600, 700), (1.5, 20, 60, 90), (80, 60, 20, 2.5)
ROWS = list(zip(NM, WARM, COOL, strict=True))
LAMPS = "Messung\r\nnm;Warm;Kühl\r\n" + "".join(f"{a};{b};{c}\r\n" for a, b, c in ROWS)


@pytest.fixture
def figure(reader):
    reader.open(PAGE)
    return reader.figure(FIGURE)


@pytest.fixture
def warm_figure(warm_reader):
    """For a test that gives it no file to keep."""
    warm_reader.open(PAGE)
    return warm_reader.figure(FIGURE)


def expect_color(figure, *arguments, **options):
    expect(figure.readout("xy")).to_have_text(listed(color_of(*arguments, **options).xy))
    figure.wait()


def test_a_dropped_file_is_plotted_with_its_notes_and_loads_only_what_it_needs(reader, figure):
    drop(figure.root, "lamps.txt", LAMPS.replace(".", ",").encode("utf-16"))
    expect_color(figure, Spectrum(NM, WARM))
    assert figure.plotted()["light"]["x"] == list(NM)
    for note in ("one of 2 spectra", "line 1", "decimal marks", "Only 400 to 700 nm"):
        expect(figure.readout("light_notes")).to_contain_text(note)

    expect(figure.readout("table").locator("td:first-child")).to_have_text(["Warm", "Kühl"])
    table = pd.read_csv(figure.download("Download the colors as CSV"), index_col="name")
    assert table.loc["Kühl", "x"] == pytest.approx(color_of(Spectrum(NM, COOL)).xy[0])

    figure.control("light_column").locator("select").select_option(label="Kühl")
    expect_color(figure, Spectrum(NM, COOL))
    figure.set("light_scale", "photons")
    expect_color(figure, Spectrum(NM, [value / nm for nm, value in zip(NM, COOL, strict=True)]))

    drop(figure.root, "next.csv", b"400,1\n550,2\n700,1")
    expect_color(figure, Spectrum((400, 550, 700), (1, 2, 1)))
    expect(figure.readout("table")).to_be_hidden()
    assert not [path for path in reader.host.served if "openpyxl" in path or "/rest-" in path]

    book = openpyxl.Workbook()
    for row in [("Wavelength", "Warm", "Cool"), *ROWS]:
        book.active.append(row)
    book.save(content := io.BytesIO())
    drop(figure.root, "lamps.xlsx", content.getvalue())
    expect_color(figure, Spectrum(NM, WARM))
    assert len([path for path in reader.host.served if "openpyxl" in path]) == 1

    assert not [path for path in reader.host.served if "/package/eye-" in path]
    figure.set("observer", "age-field")
    figure.set("age", 70)
    expect_color(figure, Spectrum(NM, WARM), observer=derive_2015(age=70).cmfs)
    assert [path for path in reader.host.served if "/package/eye-" in path]


def test_names_stay_text_and_a_refused_file_leaves_the_earlier_work(reader, figure):
    markup = "<img src=x onerror=window.hit=1>"
    name = f"'\"){markup}.csv"
    drop(figure.root, name, f"nm,{markup},=1+1\n400,1,1\n500,2,1\n700,1,3".encode())
    expect(figure.readout("light_notes")).to_contain_text(markup)
    expect(figure.control("light_file")).to_contain_text(name)
    expect(figure.control("light_column").locator("option")).to_have_text([markup, "=1+1"])
    figure.press("Show the Python")
    code = figure.root.locator(".cie-drawer pre").first
    expect(code).to_contain_text(f"light_file={name!r}")
    drop(figure.root, name, f"400,1\n450,1\n500,{markup}\n600,1\n700,1".encode())
    expect(figure.message).to_contain_text(f"There is text, “{markup}”")
    assert figure.root.locator("img").count() == 0
    assert reader.page.evaluate("window.hit") is None

    drop(figure.root, "lamps.csv", LAMPS.encode())
    expect_color(figure, Spectrum(NM, WARM))
    figure.set("light_column", "2")
    drop(figure.root, "broken.csv", b"nm,a,b\n400,1,1\n500,oops,4\n600,1,2\n700,2,1")
    expect(figure.message).to_contain_text("broken.csv, line 3: There is text")
    expect_color(figure, Spectrum(NM, COOL))
    expect(figure.control("light_file")).to_contain_text("lamps.csv")
    expect(figure.control("light_column").locator("select")).to_have_value("2")
    expect(figure.root).not_to_have_attribute("data-refused", "")

    figure.press("Try other settings")
    expect(figure.root).to_have_attribute("data-refused", "")
    figure.set("light_column", "2")
    expect_color(figure, Spectrum(NM, (1, 4, 2, 1)))


def test_a_file_beyond_the_bound_is_refused_at_once(warm_figure, tmp_path):
    (path := tmp_path / "huge.csv").write_bytes(b"1" * (20 * 2**20 + 1))
    warm_figure.control("light_file").locator("input").set_input_files(path)
    expect(warm_figure.message).to_contain_text("huge.csv is larger than 20 MB")
    expect_color(warm_figure, "LED-B3")


def test_the_figures_data_reads_back(warm_figure):
    warm_figure.press("Data")
    reading = read_spectra(warm_figure.download("Download CSV"), block="light")
    assert color_of(reading.spectra[0]).xy == pytest.approx(color_of("LED-B3").xy, abs=1e-6)


def test_a_drawing_travels_in_a_link(warm_figure, reader):
    figure = warm_figure
    figure.press("Draw a light")
    figure.wait()
    before = figure.plotted()["light"]["y"]
    figure.drag("light_drawn", 80, -70)
    figure.wait()
    figure.handle("light_drawn").press("ArrowDown")
    figure.wait()
    drawn = figure.plotted()["light"]
    assert 5 < sum(a != b for a, b in zip(before, drawn["y"], strict=True)) < 25
    as_straight_lines = Spectrum(
        range(380, 781), np.interp(range(380, 781), drawn["x"], drawn["y"])
    )
    expect_color(figure, as_straight_lines)

    reader.open(f"{PAGE}#{urlsplit(figure.link()).fragment}")
    expect_color(reader.figure(FIGURE), as_straight_lines)


def test_files_go_to_the_place_that_waits_for_one_and_cells_can_be_pasted(reader):
    reader.open(f"{PAGE}#v=1&figure={FIGURE}&observer=own&light=A")
    figure = reader.figure(FIGURE)
    expect(figure.message).to_contain_text("Drop a file of three functions")
    drop(figure.root, "cones.csv", observer("cones-2").to_pandas().to_csv().encode())
    expect_color(figure, "A", observer=observer("cones-2"))
    expect(figure.readout("observer_notes")).to_contain_text("Wold and Valberg")

    figure.set("observer", "cie-1931")
    figure.set("light", "LED-B3")
    figure.set("surface", "file")
    drop(figure.root, "tile.csv", b"400,0.1\n550,0.2\n700,0.9")
    expect_color(figure, "LED-B3", Spectrum((400, 550, 700), (0.1, 0.2, 0.9)))

    cells = "".join(f"{nm}\t{value}\n" for nm, value, _ in ROWS)
    figure.control("surface_file").locator("textarea").fill(cells)
    surface = Spectrum(NM, [value / 100 for value in WARM], "reflectance")
    expect_color(figure, "LED-B3", surface)
    expect(figure.readout("surface_notes")).to_contain_text("Read as percent")
    assert read_spectra(figure.download("Download the spectra as CSV")).spectra[1] == surface
    figure.set("surface_scale", "as-is")
    expect(figure.readout("surface_notes")).to_contain_text("over 200 %")
