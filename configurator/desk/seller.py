"""The seller's settings."""

from decimal import Decimal
from functools import cache
from io import BytesIO
from zoneinfo import available_timezones

from django import forms
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from configurator.desk.fields import PercentField
from configurator.pages.access import manager_required
from configurator.pages.forms import TextField, line_field
from configurator.seller.models import Seller

MOST_LOGO_BYTES = 2 * 2**20
MOST_LOGO_PIXELS = 10**7
LOGO_BOX = (600, 200)  # 400 dpi in a PDF's header


@cache
def _time_zones() -> list[tuple[str, str]]:
    names = sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc/"))
    return [(name, name.replace("_", " ")) for name in ("UTC", *names)]


class SellerForm(forms.ModelForm):  # type: ignore[type-arg]
    name = line_field(_("Name"))
    address = TextField(
        _("Address"), 500, rows=4, help_text=_("As it is to be printed, with the tax number.")
    )
    logo = forms.FileField(
        label=_("Logo"),
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp"}),
        help_text=_("PNG, JPEG or WebP, up to 2 MB and 10 megapixels."),
    )
    removes_logo = forms.BooleanField(label=_("Remove the logo"), required=False)
    language = forms.ChoiceField(label=_("Language of mail to the desk"), choices=lambda: settings.LANGUAGES)
    time_zone = forms.ChoiceField(label=_("Time zone"), choices=_time_zones)
    currency = line_field(_("Currency"), 3, help_text=_("Only prices in this currency are used."))
    tax_percent = PercentField(_("Tax, %"))
    terms = TextField(_("Terms"), 4000, rows=6)

    class Meta:
        model = Seller
        fields = (
            *("name", "address", "email", "language", "time_zone", "currency", "tax_percent"),
            *("validity_days", "number_prefix", "order_prefix", "terms"),
        )
        help_texts = {"email": _("It hears of requests and orders, and receives customers’ replies.")}

    def clean_currency(self) -> str:
        return str(self.cleaned_data["currency"]).upper()

    def clean_tax_percent(self) -> Decimal:
        return self.cleaned_data["tax_percent"] or Decimal(0)

    def clean_logo(self) -> bytes:
        """Re-encodes the image as a small PNG, so that nothing else in the file reaches a PDF."""
        from PIL import Image, ImageOps

        if not (upload := self.cleaned_data["logo"]):
            return b""
        too_large = forms.ValidationError(_("The logo may have up to 2 MB and 10 megapixels."))
        if upload.size > MOST_LOGO_BYTES:
            raise too_large
        try:
            image = Image.open(upload, formats=("PNG", "JPEG", "WEBP"))
            if image.width * image.height > MOST_LOGO_PIXELS:
                raise too_large
            logo = ImageOps.exif_transpose(image).convert("RGBA")
        except Image.DecompressionBombError:
            raise too_large from None
        except (OSError, SyntaxError, ValueError):
            raise forms.ValidationError(_("This is not a PNG, JPEG or WebP picture.")) from None
        logo.thumbnail(LOGO_BOX)
        logo.info.clear()
        logo.save(png := BytesIO(), "PNG", optimize=True)
        return png.getvalue()


@manager_required
def seller_settings(request: HttpRequest) -> HttpResponse:
    seller = Seller.current()
    form = SellerForm(request.POST or None, request.FILES or None, instance=seller)
    if form.is_valid():
        if form.cleaned_data["logo"] or form.cleaned_data["removes_logo"]:
            seller.logo_png = form.cleaned_data["logo"]
        seller.save()
        messages.success(request, _("The settings are saved. Issued quotations do not change."))
        return redirect("desk_settings")
    return render(request, "desk/settings.html", {"form": form, "logo_url": seller.logo_url})
