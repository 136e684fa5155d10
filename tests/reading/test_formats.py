"""Each declared format, in the forms that its specification allows and that programs write."""

import json

import pytest

from cie_site import ReadError, read_observer, read_spectra
from tests.reading.helpers import read, said, values


def jcamp(table, header="", title="dye"):
    return f"##TITLE={title}\n##JCAMP-DX=5.01 $$ a remark\n{header}\n{table}\n##END=\n"


class TestJcamp:
    EVEN = "##XUNITS=NANOMETERS\n##FIRSTX=400\n##LASTX=670\n##NPOINTS=10\n##XYDATA=(X++(Y..Y))"
    YS = (10, 20, 20, 20, 15, 10, 5, 0, -5, 53)
    PAIRS = "##XUNITS=NANOMETERS\n##NPOINTS=4\n##XYPOINTS=(XY..XY)"

    @pytest.mark.parametrize(
        "table",
        [
            "400 10 20 20 20 15\n550 10 5 0 -5 53",
            "400, 1.0E1, 2.0E+01 20 20 15\n550 10 5 0 -5 53 $$ the end",
            "400+10+20+20+20+15\n550+10+5+0-5+53",
            "400A0B0B0B0A5\n550A0E@eE3",
            "400A0B0UA5\n550A0E@eE3",
            "400A0J0%%n\n520A5nnnnN8\n670E3",
            "400A0J0%TnT\n550A0nUN8\n670E3",
            "400A0J0%TnWN8\n670@",
        ],
        ids=["AFFN", "exponents", "PAC", "SQZ", "SQZ DUP", "DIF", "DIFDUP", "closed by zero"],
    )
    def test_every_packed_form(self, table):
        (spectrum,) = read(jcamp(table, self.EVEN)).spectra
        assert spectrum.wavelengths == tuple(range(400, 671, 30))
        assert (spectrum.values, spectrum.name) == (self.YS, "dye")

    def test_factors_and_falling_wavenumbers(self):
        header = "##X_UNITS=1/CM\n##Y Units=ABSORBANCE\n##XFACTOR=10\n##YFACTOR=0.001"
        reading = read(jcamp("##XYDATA=(X++(Y..Y))\n2500 0 1000\n1500 2000", header))
        assert reading.spectra[0].wavelengths == pytest.approx((400, 500, 2000 / 3))
        assert values(reading) == [pytest.approx((1, 0.1, 0.01))]

    @pytest.mark.parametrize(
        "table",
        [
            "400,1.5; 500,2.5; 600,3.5\n700,4.5",
            "400 1.5 500 2.5\n600\t3.5\t700\t4.5",
            "400,0, 1,5\n500,0, 2,5\n600,0, 3,5\n700,0, 4,5",
            "400,0\t1,5\n500\t2,5\n600,0\t3,5\n700,0\t4,5",
        ],
    )
    def test_pairs(self, table):
        assert values(read(jcamp(table, self.PAIRS))) == [(1.5, 2.5, 3.5, 4.5)]

    def test_whole_numbers_are_not_taken_for_decimal_commas(self):
        assert values(read(jcamp("400,1 500,2\n600,3 700,4", self.PAIRS))) == [(1, 2, 3, 4)]

    def test_an_unknown_value_is_bridged(self):
        reading = read(jcamp("400,1 500,? 600,3 700,4", self.PAIRS))
        assert values(reading) == [(1, 3, 4)] and "bridged" in said(reading)

    def test_linked_blocks_each_have_their_own_header(self):
        table = "400,10 500,20 600,30 700,40"
        blocks = [
            jcamp(table, f"##YUNITS=Transmission (%)\n{self.PAIRS}", "sample"),
            jcamp(table, self.PAIRS, "lamp"),
            jcamp(table, self.PAIRS.replace("NANOMETERS", "SECONDS"), "drift"),
        ]
        text = jcamp("".join(blocks), "##DATA TYPE=LINK\n##BLOCKS=3")
        assert values(read(text)) == [(0.1, 0.2, 0.3, 0.4)]
        assert values(read(text, block="lamp")) == [(10, 20, 30, 40)]
        assert "Left out, the table at line" in said(read(text))

    def test_the_pages_of_ntuples(self):
        header = (
            "##NTUPLES=UV/VIS SPECTRUM\n##SYMBOL=X,Y,N\n##UNITS=NANOMETERS,REFLECTANCE,\n"
            "##VAR_DIM=3,3,2\n##FIRST=400,,1\n##LAST=700,,2\n##FACTOR=1,0.1,1"
        )
        pages = "".join(
            f"##PAGE=N={n}\n##DATA TABLE=(X++(Y..Y)), XYDATA\n400 {n} 2 3\n" for n in (1, 2)
        )
        reading = read(jcamp(pages, header), block=2)
        assert (reading.kinds, values(reading)) == (("surface",), [(0.2, 0.2, 0.3)])

    def test_a_quantity_with_no_color_is_read_only_on_request(self):
        text = jcamp("400,1 500,2 600,3 700,4", f"##YUNITS=Logarithm epsilon\n{self.PAIRS}")
        with pytest.raises(ReadError, match=r"“Logarithm epsilon”.*no color follows"):
            read(text)
        assert "not that of the sample" in said(read(text, scale="as-is"))

    @pytest.mark.parametrize(
        ("table", "message"),
        [
            ("400A0J0%%n\n520A6nnnnN8", "line 9: The check value is 16.*ends at 15"),
            ("400 10 20 20", "announces 10 points but has 3"),
            ("400A0s99999999999", "repeats here is more than"),
            ("400J0", "begins with a difference"),
            ("400 10 20 !", "There is text, “!”"),
        ],
    )
    def test_damage(self, table, message):
        with pytest.raises(ReadError, match=message):
            read(jcamp(table, self.EVEN))


def cgats(header, fields, *sets):
    data = "\n".join(sets)
    return f"{header}\nBEGIN_DATA_FORMAT\n{fields}\nEND_DATA_FORMAT\nBEGIN_DATA\n{data}\nEND_DATA\n"


class TestCgats:
    BANDS = "SPEC_400 SPEC_550 SPEC_700"

    @pytest.mark.parametrize(
        ("header", "kind", "expected"),
        [
            ('CTI3\nDEVICE_CLASS "OUTPUT"', "surface", (0.005, 0.01, 0.015)),
            ('CTI3\nDEVICE_CLASS "INPUT"', "surface", (0.005, 0.01, 0.015)),
            ('CTI3\nDEVICE_CLASS "DISPLAY"', "light", (0.5, 1, 1.5)),
            (
                'SPECT\nMEAS_TYPE "TRANSMISSIVE"\nSPECTRAL_NORM "100"',
                "surface",
                (0.005, 0.01, 0.015),
            ),
            ('SPECT\nMEAS_TYPE "EMISSION"\nSPECTRAL_NORM "100"', "light", (0.5, 1, 1.5)),
            ('SPECT\nDESCRIPTOR "Spectral power/reflectance information"', "light", (0.5, 1, 1.5)),
            ('CGATS.17\nMEASUREMENT_SOURCE "MeasurementCondition=M1"', "surface", (0.5, 1, 1.5)),
        ],
    )
    def test_the_keywords_say_what_was_measured(self, header, kind, expected):
        reading = read(cgats(header, self.BANDS, "0.5 1 1.5"))
        assert (reading.kinds, values(reading)) == ((kind,), [expected])

    def test_a_ccss_gives_every_patch_in_its_true_scale(self):
        text = cgats('CCSS\nSPECTRAL_NORM "1"', f"SAMPLE_ID {self.BANDS}", "1 9 50 70", "2 0 0.1 1")
        reading = read(text, kind="light")
        assert (reading.columns, values(reading)) == (("1", "2"), [(9, 50, 70), (0, 0.1, 1)])

    @pytest.mark.parametrize("name", ['1 "sky blue"', "1 sky blue", "1\tsky blue"])
    def test_a_name_with_a_space(self, name):
        between = "\t" if "\t" in name else " "
        text = cgats(
            "CGATS.17", f"SAMPLE_ID SAMPLE_NAME {self.BANDS}", between.join([name, *"123"])
        )
        assert read(text).columns == ("sky blue",)

    @pytest.mark.parametrize(
        ("fields", "sets"),
        [
            ("nm400 nm550 nm700", ["0,1 0,2 0,3"]),
            ("SPECTRAL_400 SPECTRAL_550 SPECTRAL_700", ["0.1 0.2", "0.3"]),
            ("SPEC_400000 SPEC_550000 SPEC_700000", ["0.1 0.2 0.3"]),
            ("SPECTRAL_DEC SPECTRAL_DEC SPECTRAL_DEC", ["0.1 0.2 0.3"]),
            ("SPECTRAL_NM SPECTRAL_PCT " * 3, ["400 10 550 20 700 30"]),
            ("SPECTRAL_NM SPECTRAL_PCT", ["400 10", "550 20", "700 30"]),
        ],
    )
    def test_every_way_to_give_the_wavelengths(self, fields, sets):
        header = "CGATS.17\nSPECTRAL_START_NM 400\nSPECTRAL_END_NM 700"
        (spectrum,) = read(cgats(header, fields, *sets), kind="surface").spectra
        assert (spectrum.wavelengths, spectrum.values) == ((400, 550, 700), (0.1, 0.2, 0.3))

    def test_colors_are_not_spectra(self):
        sets = [f"A{n} {400 + 50 * n} {450 + 50 * n} {500 + 50 * n}" for n in range(6)]
        with pytest.raises(ReadError, match="no spectra: its fields are SAMPLE_ID, XYZ_X"):
            read(cgats("CTI3", "SAMPLE_ID XYZ_X XYZ_Y XYZ_Z", *sets))


@pytest.mark.parametrize(
    ("quantity", "kind", "first"),
    [
        *((each, "light", 0.25) for each in ("exitance", "flux", "intensity", "irradiance")),
        *((each, "light", 0.25) for each in ("radiance", "relative", "other")),
        *((each, "surface", 0.25) for each in ("reflectance", "transmittance")),
        *((each, "surface", 0.25) for each in ("R-Factor", "T-Factor")),
        ("absorptance", "surface", 0.75),
    ],
)
def test_every_quantity_of_tm27(quantity, kind, first):
    points = "".join(f'<SpectralData wavelength="{nm}">0.25</SpectralData>' for nm in (400, 700))
    reading = read(
        f"<IESTM2714><SpectralQuantity>{quantity}</SpectralQuantity>{points}</IESTM2714>"
    )
    assert (reading.kinds, values(reading)) == ((kind,), [(first, first)])


def cxf(objects):
    specifications = "".join(
        f'<cc:ColorSpecification Id="{name}"><cc:MeasurementSpec><cc:WavelengthRange '
        f'StartWL="{start}" Increment="100"/></cc:MeasurementSpec></cc:ColorSpecification>'
        for name, start in (("M0", 400), ("M1", 380))
    )
    named = (
        f'<cc:Object Name="{name}"><cc:ColorValues>{inner}</cc:ColorValues></cc:Object>'
        for name, inner in objects.items()
    )
    return f'<cc:CxF xmlns:cc="urn:cxf">{"".join(named)}{specifications}</cc:CxF>'


class TestCxf:
    def test_a_block_for_each_condition(self):
        both = "".join(
            f'<cc:ReflectanceSpectrum ColorSpecification="{name}">{cells}</cc:ReflectanceSpectrum>'
            for name, cells in (("M0", "0.1 0.2 0.3 0.4"), ("M1", "0.1 2.5\n0.3 0.4"))
        )
        text = cxf({"paper": both, "ink": both})
        assert read(text).columns == ("paper", "ink")
        fluorescent = read(text, block="M1").spectra[0]
        assert fluorescent.wavelengths == (380, 480, 580, 680)
        assert fluorescent.values == (0.1, 2.5, 0.3, 0.4)

    def test_a_light_and_a_custom_spectrum(self):
        points = "".join(f'<cc:SpectralPoint WL="{nm}">7</cc:SpectralPoint>' for nm in (401, 699))
        text = cxf(
            {
                "a": '<cc:EmissiveSpectrum ColorSpecification="M0">5 6 7 8</cc:EmissiveSpectrum>',
                "other": f"<cc:CustomSpectrum>{points}</cc:CustomSpectrum>",
            }
        )
        assert (read(text).kinds, values(read(text))) == (("light",), [(5, 6, 7, 8)])
        assert read(text, column="other").spectra[0].wavelengths == (401, 699)

    @pytest.mark.parametrize(
        ("inner", "message"),
        [
            ("<cc:ColorCIELab><cc:L>50</cc:L></cc:ColorCIELab>", "holds no spectra"),
            (
                "<cc:ReflectanceSpectrum>1 1 1</cc:ReflectanceSpectrum>",
                "no StartWL or no Increment",
            ),
        ],
    )
    def test_what_is_lacking_is_named(self, inner, message):
        with pytest.raises(ReadError, match=message):
            read(cxf({"a": inner}))


NM = list(range(400, 701, 30))
A, B = [n / 100 for n in range(20, 9, -1)], [n / 8 for n in range(11)]
MAPPED = [dict(zip(map(str, NM), each, strict=True)) for each in (A, B)]
JSON_OF_TWO = {
    "deep": {"p": {"q": [{"r": {"s": {"t": {"u": {"nm": NM, "a": A, "b": B}}}}}]}},
    "any key for the wavelengths": {"id": 7, "tags": ["x"], "grid": NM, "a": A, "b": B},
    "values beneath": {"wavelengths": NM, "spectra": {"a": A, "b": B}},
    "records beneath": {"bands": NM, "of": [{"name": "a", "v": A}, {"name": "b", "v": B}]},
    "rows beneath": {"wavelengths": NM, "names": ["a", "b"], "data": [A, B]},
    "start, end and step as a list": {"bands": [400, 700, 30], "a": A, "b": B},
    "start and step": {"start_nm": 400, "step_nm": 30, "a": A, "b": B},
    "a shape": {"shape": {"start": 400, "end": 700, "interval": 30}, "a": A, "b": B},
    "an object at each": {str(n): {"a": a, "b": b} for n, a, b in zip(NM, A, B, strict=True)},
    "records with metadata": [
        {"a": a, "b": b, "nm": n, "by": {"lab": 1}} for n, a, b in zip(NM, A, B, strict=True)
    ],
    "a record for each": [{"name": "a", **MAPPED[0]}, {"name": "b", **MAPPED[1]}],
    "pandas, by columns": {k: dict(enumerate(v)) for k, v in (("nm", NM), ("a", A), ("b", B))},
    "pandas, split": {"columns": ["a", "b"], "index": NM, "data": list(zip(A, B, strict=True))},
    "another program's version": {"format_version": 3, "nm": NM, "a": A, "b": B},
}


class TestJson:
    @pytest.mark.parametrize("shape", JSON_OF_TWO)
    def test_a_shape(self, shape):
        reading = read(json.dumps(JSON_OF_TWO[shape]))
        assert (reading.columns, values(reading)) == (("a", "b"), [tuple(A), tuple(B)])
        assert list(reading.spectra[0].wavelengths) == NM

    def test_comments_last_commas_and_lines(self):
        commented = f'{{ // a lamp\n"url": "a//b", /* nm */ "nm": {NM}, "a": {A},\n}}'
        lines = "\n".join(json.dumps({"nm": nm, "a": a}) for nm, a in zip(NM, A, strict=True))
        assert values(read(commented)) == values(read(lines)) == [tuple(A)]
        assert values(read(f"```json\n// copied\n{commented}\n```\n")) == [tuple(A)]

    def test_metadata_states_the_quantity(self):
        document = {"meta": {"technique": "Absorbance"}, "scan": {"nm": [400, 700], "y": [1, 2]}}
        assert values(read(json.dumps(document))) == [(0.1, 0.01)]

    def test_three_mappings_are_an_observer(self):
        content = json.dumps({"B": MAPPED[0], "G": MAPPED[1], "R": MAPPED[1]}).encode()
        assert len(read_spectra(content).blocks) == 3
        curves = read_observer(content).curves
        assert (curves.names, curves.rows[0]) == (("R", "G", "B"), (0, 0, 0.2))


def test_a_spectra_vista_file_has_its_reflectance_last():
    rows = "".join(f"{nm}.0  900.0  450.0  50.0\n" for nm in (400, 500, 700))
    reading = read(f"/*** Spectra Vista SIG Data ***/\nunits= Radiance, Radiance\ndata=\n{rows}")
    assert (reading.columns[:2], reading.kinds) == (("Reference", "Target"), ("surface",))
    assert values(reading) == [(0.5,) * 3]


def test_a_perkin_elmer_file_calls_absorbance_a():
    reading = read("PE UV\n#GR\nNM\nA\n1.0\n700.0\n-150\n3\n#DATA\n700\t0\n550\t1\n400\t2\n")
    assert values(reading) == [(0.01, 0.1, 1)]


def test_a_glazing_file_has_a_transmittance_and_two_reflectances():
    rows = "".join(f"{um}  0.9  0.08  0.07\n" for um in (0.4, 0.5, 0.7))
    reading = read(f"{{ Units, Wavelength Units }} SI Microns\n{{ Type: Monolithic }}\n{rows}")
    assert (reading.columns[0], reading.kinds) == ("Transmittance", ("surface",) * 3)
    assert reading.spectra[0].wavelengths == (400, 500, 700)


@pytest.mark.parametrize(
    ("pair", "between"),
    [
        ("{} {}", " "),
        ("{}:{}", ", "),
        ("({}, {})", ",\n"),
        ("{{ {}, {}f }}", ",\n"),
        ("{} {}", "\t"),
    ],
)
def test_a_list_of_pairs(pair, between):
    text = "# a lamp\n" + between.join(pair.format(*each) for each in zip(NM, A, strict=True))
    for wrapped in (text, text.replace("520", "\n520").replace("640", "\n640")):
        assert dict(read(wrapped).spectra[0].items()) == dict(zip(NM, A, strict=True))


@pytest.mark.parametrize("at", [0, 4])
@pytest.mark.parametrize("gap", [None, "n/a"])
def test_a_gap_in_a_json_list_of_bands_is_named(at, gap):
    bands = [*NM[:at], gap, *NM[at + 1 :]]
    with pytest.raises(ReadError, match=f"row {at + 1}: .* amid the wavelengths"):
        read(json.dumps({"name": "lamp", "bands": bands, "values": A}))
