"""What a look may say about its layout on a phone."""

from collections.abc import Sequence
from typing import NamedTuple


class Phone(NamedTuple):
    rows: Sequence[str] = ()
    """The panels by name, from the top: "a b" sets two side by side, and "a|b" gives each a tab.
    One or two panels may go without, and are then stacked in their order."""
    folded: Sequence[str] = ()
    """The readouts and parameters that wait under "More". Points and angles always do."""
    pinned: Sequence[str] = ()
    """For a figure with more controls than a screen holds: the few short readouts that stay in
    view, with the plots, while the controls scroll."""
