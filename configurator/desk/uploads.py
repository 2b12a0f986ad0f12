"""A price list or a series' workbook that has been read, and awaits a manager's confirmation."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from pydantic import BaseModel

from configurator.desk.models import SeriesUpload
from configurator.intake.limits import shortened
from configurator.prices.models import PriceUpload

UPLOAD_LIFE = timedelta(days=1)


def send_to_preview(model: type[PriceUpload | SeriesUpload], file_name: str, file: BaseModel) -> HttpResponse:
    """Keeps the file, and drops those that nobody confirmed in time."""
    model.objects.filter(uploaded_at__lt=timezone.now() - UPLOAD_LIFE).delete()
    return redirect(model.objects.create(file_name=shortened(file_name), content=file.model_dump_json()))


def no_longer_waiting(request: HttpRequest, back_to: str) -> HttpResponse:
    messages.info(request, _("That file has already been applied or discarded."))
    return redirect(back_to)
