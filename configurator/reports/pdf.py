"""HTML to PDF. The renderer can read the shipped fonts and inline images, and nothing else: no file, no network."""

import atexit
import re
import threading
from functools import cache
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils.http import content_disposition_header

from configurator.environment import ASSETS_DIR

STYLESHEETS = sorted((ASSETS_DIR / "static" / "css" / "print").glob("*.css"))
FONTS = {path.as_uri(): path for path in (ASSETS_DIR / "static" / "vendor" / "inter").glob("*.woff2")}
MISSING_LIBRARIES = """WeasyPrint, which makes the PDFs, cannot load its system libraries. Install Pango:
  Debian, Ubuntu  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango
  Windows         in MSYS2: pacman -S mingw-w64-x86_64-pango"""

# Pango's font map is shared between documents, and is not safe across threads.
_rendering = threading.Lock()


def require_pdf_libraries() -> None:
    try:
        import weasyprint  # noqa: F401
    except OSError as error:
        raise ImproperlyConfigured(MISSING_LIBRARIES) from error


def render_pdf(template: str, context: dict[str, Any], **options: Any) -> bytes:
    """`options` are WeasyPrint's, such as `pdf_variant`."""
    return html_to_pdf(render_to_string(template, context), **options)


def html_to_pdf(html: str, **options: Any) -> bytes:
    from weasyprint import HTML
    from weasyprint.urls import URLFetcher

    with _rendering:
        stylesheet, fonts = _style(settings.PAPER_SIZE)
        document = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols=("data",)))
        return bytes(document.write_pdf(stylesheets=[stylesheet], font_config=fonts, **options))


@cache
def _style(paper_size: str) -> tuple[Any, Any]:
    """Parsed once: unpacking the fonts takes longer than laying out a page."""
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class FontFetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            return URLFetcherResponse(url, FONTS[url].read_bytes(), {"Content-Type": "font/woff2"})

    fonts = FontConfiguration()
    atexit.register(_style.cache_clear)  # the fonts' temporary files cannot be removed any later
    text = (
        "".join(path.read_text(encoding="utf-8") for path in STYLESHEETS) + f"@page {{ size: {paper_size} }}"
    )
    return CSS(
        string=text, base_url=STYLESHEETS[0].as_uri(), url_fetcher=FontFetcher(), font_config=fonts
    ), fonts


def pdf_response(pdf: bytes, title: str) -> HttpResponse:
    name = re.sub(r"[^\w.+-]+", "-", title)
    disposition = content_disposition_header(as_attachment=False, filename=f"{name}.pdf")
    return HttpResponse(pdf, "application/pdf", headers={"Content-Disposition": disposition or "inline"})
