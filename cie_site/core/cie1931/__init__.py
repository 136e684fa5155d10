"""From Wright and Guild to the standard of 1931.

`wright` leads up to the table of chromaticities, and `seventeen` has the people behind it. From
that table, `derivation` runs `matching`, `white` with `luminance`, `triangle` and `adjustment`.
`principles` judges the result. `what_if`, `yellowing` and `conjecture` vary it.
"""
