"""Whom each table is credited to, and on what terms. data/README.md has the longer account."""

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

_COLOUR = "Our copy is from colour-science 0.4.7 (BSD 3-Clause license)."

WRIGHT = Credit(
    "Wright 1929",
    "W. D. Wright’s mean of ten observers. Our copy is from a document on the web that seems to "
    "reproduce A. D. Broadbent’s tables of 2004. We have checked it against the plot in Wright’s "
    "paper, but not against his table.",
    "measured",
)
GUILD = Credit(
    "Guild 1931",
    "J. Guild’s Table 4, which merges his seven observers with Wright’s ten. Our copy is from "
    "Table 2 of Service (2016).",
    "measured",
)
WRIGHT_PLOT = Credit(
    "Wright 1929, plot",
    "W. D. Wright’s plot of his ten observers, as Zhu (2020) reproduces it in his Fig. 2. An AI "
    "model read the outermost curves, to about 0.01.",
    "model-read from a plot",
)
GUILD_PLOT = Credit(
    "Guild 1931, plot",
    "J. Guild’s plot of his seven observers, as Zhu (2020) reproduces it in his Fig. 3. An AI "
    "model read the outermost curves, to about 0.01, or 0.03 where they are steep.",
    "model-read from a plot",
)
BROADBENT_PLOT = Credit(
    "Broadbent 2004, plot",
    "A. D. Broadbent’s plot of Guild’s mean, as Zhu (2020) reproduces it in his Fig. 4. An AI "
    "model read the lines by their color, with a program. At 435 nm and from 665 nm the axis hides "
    "g, which we give as 1 − r − b.",
    "model-read from a plot",
)
NPL_WHITE = Credit(
    "Broadbent 2004",
    "A. D. Broadbent’s reconstruction of the NPL white from Guild’s Table 1. Our copy is from "
    "Table 1 of Service (2016).",
    "measured",
)
CIE_1924 = Credit("CIE 1924", f"The luminous efficiency function. {_COLOUR}", "adopted by the CIE")
CIE_1931_ADOPTED = Credit(
    "CIE 1931 chromaticities",
    "Our copy is from Table 5 of Service (2016), with g at 630 nm mended from 0.0353 to 0.0354.",
    "adopted by the CIE",
)
CIE_1931_RGB = Credit(
    "CIE 1931 RGB",
    f"{_COLOUR} We mend r at 500 nm from −0.07137 to −0.07173, and at 580 nm from 0.24562 to "
    "0.24526.",
    "adopted by the CIE",
)
CIE_1931 = Credit(
    "CIE 1931 XYZ",
    f"The 2° standard observer, DOI 10.25039/CIE.DS.xvudnb9b. {_COLOUR}",
    "adopted by the CIE",
)
CIE_1964 = Credit("CIE 1964", f"The 10° standard observer. {_COLOUR}", "adopted by the CIE")
CIE_2006 = Credit(
    "CIE 2006",
    f"The cone fundamentals of Stockman and Sharpe (2000). {_COLOUR}",
    "adopted by the CIE",
)
CIE_2006_PARTS = Credit(
    "CIE 2006 components",
    "The pigments of Stockman, Sharpe and Fach (1999), the macula of Bone et al. (1992) and the "
    "ocular media, as the CIE adopted them. Our copy is from Psychtoolbox (MIT license), with two "
    "rows and the method from the committee’s calculator, ciefunctions.",
    "adopted by the CIE",
)
CIE_2015 = Credit(
    "CIE 2015", f"The observers based on the cone fundamentals. {_COLOUR}", "adopted by the CIE"
)
CIE_ILLUMINANTS = Credit(
    "CIE illuminants", f"{_COLOUR} Values below 380 nm are left out.", "adopted by the CIE"
)
STILES_BURCH_1955 = Credit(
    "Stiles and Burch 1955", f"Their mean for a 2° field. {_COLOUR}", "measured"
)
STILES_BURCH_INDIVIDUALS = Credit(
    "Stiles and Burch 1955, individuals",
    "Our copy is from the spreadsheets of the Colour & Vision Research Laboratory, as ISETBio (MIT "
    "license) holds them. The sheets state no license.",
    "measured",
)
STILES_BURCH_1959 = Credit(
    "Stiles and Burch 1959", f"Their mean for a 10° field. {_COLOUR}", "measured"
)
JUDD_VOS = Credit(
    "Vos 1978",
    "Judd’s observer of 1951, with Vos’s corrections. Our copy is from Psychtoolbox (MIT license).",
    "published by others",
)
OHTA = Credit("Ohta 1997", f"Measurements of the ColorChecker chart. {_COLOUR}", "measured")
FAIRMAN = Credit(
    "Fairman et al. 1997",
    "The method and the committee’s choices: H. S. Fairman, M. H. Brill and H. Hemmendinger, "
    "Color Research and Application 22, 11–23, with Brill’s erratum of 1998.",
    "published by others",
)
WOLD = Credit(
    "Wold and Valberg 1999",
    "The method, and the cone fundamentals of Stockman et al. (1993) that it uses.",
    "published by others",
)
