"""Whom each table is credited to, and on what terms. data/README.md has the longer account."""

from functools import partial
from typing import Literal, NamedTuple

Label = Literal[
    "measured",
    "model-read from a plot",
    "adopted by the CIE",
    "published by others",
    "derived here",
]


class Credit(NamedTuple):
    name: str
    details: str
    label: Label
    """The label of a table that comes straight from this source."""


class License(NamedTuple):
    name: str
    """An Open Definition identifier, as a data package wants."""
    title: str
    url: str = ""


SHARE_ALIKE = License(
    "CC-BY-SA-4.0", "CC BY-SA 4.0", "https://creativecommons.org/licenses/by-sa/4.0/"
)
UNSTATED = License("notspecified", "The sources state no license; credit them")
MIT = License("MIT", "MIT license")

_measured = partial(Credit, label="measured")
_model_read = partial(Credit, label="model-read from a plot")
_adopted = partial(Credit, label="adopted by the CIE")
_published = partial(Credit, label="published by others")

_COLOUR = "Our copy is from colour-science 0.4.7 (BSD 3-Clause license)."

WRIGHT = _measured(
    "Wright 1929",
    "W. D. Wright’s mean of ten observers. Our copy is from a document on the web that seems to "
    "reproduce A. D. Broadbent’s tables of 2004. We have checked it against the plot in Wright’s "
    "paper, but not against his table.",
)
GUILD = _measured(
    "Guild 1931",
    "J. Guild’s Table 4, which merges his seven observers with Wright’s ten. Our copy is from "
    "Table 2 of Service (2016).",
)
WRIGHT_PLOT = _model_read(
    "Wright 1929, plot",
    "W. D. Wright’s plot of his ten observers, as Zhu (2020) reproduces it in his Fig. 2. An AI "
    "model read the outermost curves, to about 0.01.",
)
GUILD_PLOT = _model_read(
    "Guild 1931, plot",
    "J. Guild’s plot of his seven observers, as Zhu (2020) reproduces it in his Fig. 3. An AI "
    "model read the outermost curves, to about 0.01, or 0.03 where they are steep.",
)
BROADBENT_PLOT = _model_read(
    "Broadbent 2004, plot",
    "A. D. Broadbent’s plot of Guild’s mean, as Zhu (2020) reproduces it in his Fig. 4. An AI "
    "model read the lines by their color, with a program. At 435 nm and from 665 nm the axis hides "
    "g, which we give as 1 − r − b.",
)
NPL_WHITE = _measured(
    "Broadbent 2004",
    "A. D. Broadbent’s reconstruction of the NPL white from Guild’s Table 1. Our copy is from "
    "Table 1 of Service (2016).",
)
CIE_1924 = _adopted("CIE 1924", f"The luminous efficiency function. {_COLOUR}")
CIE_1931_ADOPTED = _adopted(
    "CIE 1931 chromaticities",
    "Our copy is from Table 5 of Service (2016), with g at 630 nm mended from 0.0353 to 0.0354.",
)
CIE_1931_RGB = _adopted(
    "CIE 1931 RGB",
    f"{_COLOUR} We mend r at 500 nm from −0.07137 to −0.07173, and at 580 nm from 0.24562 to "
    "0.24526.",
)
CIE_1931 = _adopted(
    "CIE 1931 XYZ", f"The 2° standard observer, DOI 10.25039/CIE.DS.xvudnb9b. {_COLOUR}"
)
CIE_1964 = _adopted("CIE 1964", f"The 10° standard observer. {_COLOUR}")
CIE_2006 = _adopted("CIE 2006", f"The cone fundamentals of Stockman and Sharpe (2000). {_COLOUR}")
CIE_2006_PARTS = _adopted(
    "CIE 2006 components",
    "The pigments of Stockman, Sharpe and Fach (1999), the macula of Bone et al. (1992) and the "
    "ocular media, as the CIE adopted them. Our copy is from Psychtoolbox (MIT license), with two "
    "rows and the method from the committee’s calculator, ciefunctions.",
)
CIE_2015 = _adopted("CIE 2015", f"The observers based on the cone fundamentals. {_COLOUR}")
CIE_ILLUMINANTS = _adopted("CIE illuminants", f"{_COLOUR} Values below 380 nm are left out.")
STILES_BURCH_1955 = _measured("Stiles and Burch 1955", f"Their mean for a 2° field. {_COLOUR}")
STILES_BURCH_INDIVIDUALS = _measured(
    "Stiles and Burch 1955, individuals",
    "Our copy is from the spreadsheets of the Colour & Vision Research Laboratory, as ISETBio (MIT "
    "license) holds them. The sheets state no license.",
)
STILES_BURCH_1959 = _measured("Stiles and Burch 1959", f"Their mean for a 10° field. {_COLOUR}")
JUDD_VOS = _published(
    "Vos 1978",
    "Judd’s observer of 1951, with Vos’s corrections. Our copy is from Psychtoolbox (MIT license).",
)
OHTA = _measured("Ohta 1997", f"Measurements of the ColorChecker chart. {_COLOUR}")
FAIRMAN = _published(
    "Fairman et al. 1997",
    "The method and the committee’s choices: H. S. Fairman, M. H. Brill and H. Hemmendinger, "
    "Color Research and Application 22, 11–23, with Brill’s erratum of 1998.",
)
WOLD = _published(
    "Wold and Valberg 1999",
    "The method, and the cone fundamentals of Stockman et al. (1993) that it uses.",
)
