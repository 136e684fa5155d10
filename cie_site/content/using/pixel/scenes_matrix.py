"""The matrices of an RGB space, from four points that the reader moves."""

from functools import partial

from cie_site.core.color.rgb_matrices import RgbMatrices, rgb_space
from cie_site.core.color.rgb_spaces import RGB_SPACES
from cie_site.core.math.algebra import IDENTITY, ONES, Matrix
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import listed
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.color_chart import standard
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.parameters import Handle, Point, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import path

LANGUAGES = {"numpy": "NumPy", "javascript": "JavaScript", "glsl": "GLSL"}
XY = Window(XY_WINDOW.x, (-0.1, 1.02))  # Tall enough for the primaries of ACES 2065-1.

_SRGB = RGB_SPACES["srgb"]


def as_code(name: str, matrix: Matrix, language: str, decimals: int) -> str:
    """The statement that declares a matrix."""

    def lines(rows: Matrix, template: str) -> str:
        return ",\n".join(
            template.format(", ".join(f"{entry: z.{decimals}f}" for entry in row)) for row in rows
        )

    if language == "numpy":
        return f"{name} = np.array([\n{lines(matrix, '    [{}]')}])"
    if language == "javascript":
        return f"const {name} = [\n{lines(matrix, '  [{}]')}];"
    return f"const mat3 {name} = mat3( // By columns.\n{lines(matrix.transposed(), '  {}')});"


def _both_as_code(space: RgbMatrices, points: dict[str, Pair], language: str) -> str:
    described = "; ".join(f"{key} {x:.6g}, {y:.6g}" for key, (x, y) in points.items())
    opening = "import numpy as np\n\n#" if language == "numpy" else "//"
    return (
        f"{opening} For linear RGB with {described}.\n"
        f"{as_code('RGB_TO_XYZ', space.to_xyz, language, 10)}\n"
        f"{as_code('XYZ_TO_RGB', space.from_xyz, language, 10)}\n"
    )


def _primary(name: str, index: int) -> Point:
    return Point(name, _SRGB.primaries[index][:2], XY, Handle("xy", name[0], name.lower()))


@scene(
    red=_primary("Red", 0),
    green=_primary("Green", 1),
    blue=_primary("Blue", 2),
    white=Point("White", _SRGB.white[:2], XY, Handle("xy", "W"), step=0.001),
)
def rgb_matrix(red: Pair, green: Pair, blue: Pair, white: Pair) -> Frame:
    space = rgb_space(red=red, green=green, blue=blue, white=white)
    strengths = space.to_xyz.transposed().apply(ONES)
    warning = "" if min(strengths) > 0 else "No mixture makes it: it is outside the triangle."
    points = {"red": red, "green": green, "blue": blue, "white": white}
    arguments = "".join(f"    {key}=({x:.10g}, {y:.10g}),\n" for key, (x, y) in points.items())
    return Frame(
        {
            **diagram("xy", standard(), IDENTITY, XY),
            "srgb": path(_SRGB.primaries, closed=True),
            "gamut": path((red, green, blue), closed=True),
        },
        {
            "to_xyz": readouts.matrix(space.to_xyz, 6),
            "from_xyz": readouts.matrix(space.from_xyz, 6),
            "white": readouts.measure(listed(space.to_xyz.apply(ONES), 5), warning),
        },
        exports={key: partial(_both_as_code, space, points, key) for key in LANGUAGES},
        python=f"from cie_site import rgb_space\n\nrgb_space(\n{arguments})\n",
    )
