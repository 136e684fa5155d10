"""The values that story/matching.md quotes, and the claims that it makes."""

from cie_site import Spectrum, figure
from cie_site.content.story.matching.scenes import BLUE_GREEN_NM, FUNCTIONS, surface_amounts
from cie_site.content.story.matching.scenes_adding_lights import imitation_daylight, lamp
from cie_site.content.story.matching.scenes_split_field import TOLERANCE as TOLERANCE
from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.matching import filtered, tristimulus
from cie_site.core.math.algebra import plus, scaled
from cie_site.core.printing import listed
from cie_site.publish.claims import claim

red_nm, green_nm, blue_nm = inputs.NPL_PRIMARIES_NM
rose = surface_amounts("moderate-red")
r, g, b = FUNCTIONS.at(BLUE_GREEN_NM)
rows = FUNCTIONS.wavelengths
red_negative = [nm for nm, row in FUNCTIONS.items() if round(row[0], 4) < 0]
lowest_green_or_blue = min(min(row[1:]) for row in FUNCTIONS.rows)
daylight, bands, tungsten = (
    tristimulus(FUNCTIONS, light) for light in (lamp("D65"), imitation_daylight(), lamp("A"))
)
orange, blue = FUNCTIONS.at(600), FUNCTIONS.at(490)
pair = plus(orange, scaled(blue, 3))
needed = -r / orange[0]
rescued = plus((r, g, b), scaled(orange, needed))


def green_behind_glass(light: Spectrum) -> float:
    """The glass passes only what lies between the blue band and the green one."""
    return tristimulus(FUNCTIONS, filtered(light, 480, 510, passes=True))[1]


def verdict(name: str, **values: object) -> str:
    return figure(name, **values).readouts["verdict"].text


claim("You want less than no red", r < 0 < min(g, b))
claim("the knob reaches zero", "Stuck" in verdict("crossing-over", solve=True))
claim("Now there is a match", "A match" in verdict("crossing-over", side="left", solve=True))
claim("still no line appears", "A match" in verdict("grassmann", added=1.2, nm=460, dimmer=40))
claim("does the match break", "No match" in verdict("grassmann", added=1.2, onto="left"))
claim("those dips are too small to see here", -0.002 < lowest_green_or_blue < 0)
claim("Tungsten has far more $R$ than $B$", tungsten[0] > 3 * tungsten[2])
claim("whose three values are much closer", max(daylight) < 1.3 * min(daylight))
claim("both give $R$, $G$ and $B$ of", listed(daylight, 3) == listed(bands, 3))
claim(
    "Nearly every spectral light needs one",
    all(min(FUNCTIONS.at(nm)) < 0 for nm in range(410, 641, 10)),
)
claim("All three amounts are positive", min(pair) > 0)
claim("the green and blue primaries alone can match the result", min(rescued[1:]) > 0)
claim(
    "lets some daylight through, and almost nothing from the other lamp",
    green_behind_glass(lamp("D65")) > 5 * green_behind_glass(imitation_daylight()),
)
