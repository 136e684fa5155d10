"""The values that downloads.md quotes, and the claims that it makes."""

import cie_site as cie_site
from cie_site.content.downloads import listing as listing
from cie_site.content.downloads.listing import html as html
from cie_site.content.downloads.listing import size as size
from cie_site.publish import package as package
from cie_site.publish.downloads import catalog

tables = [table for group in catalog.groups() for table in group.tables]
