"""Reading a figure's frame."""

import numpy as np


def three(frame, name):
    """The heights of three curves, a column for each. A break in a curve becomes NaN."""
    return np.array([frame.series[f"{name}.{index}"].y for index in range(3)], float).T


def points(frame, name):
    return np.column_stack([frame.series[name].x, frame.series[name].y])


def text(frame, name):
    return frame.readouts[name].text
