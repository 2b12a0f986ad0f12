"""Who is asking, and at what address."""

from ipaddress import IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str:
    """Each trusted proxy appends the address that it saw. Earlier entries come from the client, and may be false."""
    peer = str(request.META.get("REMOTE_ADDR", ""))
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    if not 0 < settings.TRUSTED_PROXIES <= len(forwarded):
        return peer
    text = forwarded[-settings.TRUSTED_PROXIES].strip()
    try:
        return str(ip_address(_without_port(text)))
    except ValueError:
        return peer


def _without_port(text: str) -> str:
    if text.startswith("["):
        return text[1:].partition("]")[0]
    return text.partition(":")[0] if text.count(":") == 1 else text


def client_network(request: HttpRequest) -> str:
    """One IPv6 subscriber has a whole /64 to choose addresses from."""
    address = client_address(request)
    if ":" not in address:
        return address
    return str(IPv6Address(address).ipv4_mapped or ip_network((address, 64), strict=False))


def site_url(request: HttpRequest) -> str:
    """The start of a link for a PDF or a mail."""
    return str(settings.PUBLIC_URL) or f"{request.scheme}://{request.get_host()}"
