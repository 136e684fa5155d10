"""An XYZ space for any observer (Wold and Valberg 1999), and CIE 2015, which descends from it.

`derivation` runs the steps, which are `diagram`, `reference`, `mixtures`, `sides` and `criteria`.
Section and equation numbers are the paper's.
"""
