"""Forwarding addresses, for a heading or a figure that has left its page.

`!moved ANCHOR: ADDRESS` keeps the old anchor, and js/figure/links.js sends its visitors on. A
figure's anchor is `figure-NAME`. An address without an anchor of its own gets the visitor's, and so
a figure keeps its state. Without JavaScript the visitor stays at this line, so put it by a link.
"""

import re

MOVED = re.compile(r"^!moved (?P<anchor>[\w-]+): (?P<address>\S+)$", re.MULTILINE)

# An ordinary link, so that the site's generator resolves and checks it.
_FORWARDER = r"\n[](\g<address>){ hidden }\n{ #\g<anchor> .cie-moved }\n"


def with_forwarders(page: str) -> str:
    return MOVED.sub(_FORWARDER, page)
