import base64
import re

import numpy as np

from cie_site import observer
from cie_site.core.math.algebra import IDENTITY
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram


def test_a_diagram_is_red_at_its_right_green_at_its_top_and_blue_at_its_bottom():
    image = diagram("xy", observer("cie-1931"), IDENTITY, XY_WINDOW)["xy.paint"].image
    svg = base64.b64decode(image.split(",")[1]).decode()
    bitmap = base64.b64decode(re.search('base64,([^"]+)', svg)[1])
    side = int.from_bytes(bitmap[18:22], "little")
    rgb = np.frombuffer(bitmap[54:], np.uint8).reshape(side, side, 3)[..., ::-1]
    right, top, bottom = rgb[side // 3, -3], rgb[-3, 3], rgb[1, side // 4]
    assert [right.argmax(), top.argmax(), bottom.argmax()] == [0, 1, 2]
