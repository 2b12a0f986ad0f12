"""A part's envelope as a DXF file."""

from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from catalog.codes.common import CodeError
from catalog.snapshot import current_catalogue
from configurator.guards.long_addresses import redirect_to
from configurator.guards.rate_limits import spend
from configurator.pages.downloads import drawing_download
from configurator.pages.state import Wizard
from configurator.parts import links
from configurator.parts.dossier import Dossier
from configurator.parts.listing import Listing


@require_safe
def envelope_file(request: HttpRequest) -> HttpResponse:
    """Takes the same query as the part page, and redirects there if it is invalid, to show the error."""
    from configurator.drawings.envelope_dxf import envelope_dxf

    catalogue, query = current_catalogue(), request.GET
    try:
        listing = Listing(catalogue, catalogue.find(query.get("code", ""), links.read_options(query))[1])
    except CodeError:
        return redirect_to(f"{reverse('part')}?{query.urlencode()}")
    wizard = Wizard(request, listing.family)
    if not wizard.is_blank:
        if wizard.method is None:
            return redirect_to(f"{reverse('wizard', args=[listing.family.kind, 'part'])}?{query.urlencode()}")
        listing = Dossier(catalogue, listing.part, wizard.method)
    if listing.envelope is None:
        raise Http404
    spend(request, "pdf")
    code = listing.part.code
    return drawing_download(
        envelope_dxf(listing.envelope, listing.with_maker(code)), "image/vnd.dxf", f"{code}.dxf"
    )
