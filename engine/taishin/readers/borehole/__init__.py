"""The national borehole exchange XML (ボーリング交換用データ) and its soil test file."""

from taishin.readers.borehole.log import Borehole, read_borehole
from taishin.readers.borehole.site import ResolvedSite, site_from_borehole

__all__ = ["Borehole", "ResolvedSite", "read_borehole", "site_from_borehole"]
