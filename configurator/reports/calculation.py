"""The calculation report of one part."""

from configurator.parts.dossier import Dossier
from configurator.reports.pdf import render_pdf
from configurator.seller.models import Seller


def calculation_report(dossier: Dossier, site_url: str) -> bytes:
    seller = Seller.current()
    context = {"dossier": dossier, "seller": seller, "date": seller.today}
    return render_pdf("reports/calculation.html", {**context, "site_url": site_url.rstrip("/")})
