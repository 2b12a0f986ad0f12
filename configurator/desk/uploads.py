"""A price list or a workbook that has been read, and awaits a manager's confirmation."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from pydantic import BaseModel

from configurator.desk.models import MotorUpload, SeriesUpload
from configurator.intake.limits import shortened
from configurator.prices.importing import OutOfDate
from configurator.prices.models import PriceUpload

UPLOAD_LIFE = timedelta(days=1)


def send_to_preview(
    model: type[PriceUpload | SeriesUpload | MotorUpload], file_name: str, file: BaseModel, **more: Any
) -> HttpResponse:
    """Keeps the file, and drops those that nobody confirmed in time."""
    model.objects.filter(uploaded_at__lt=timezone.now() - UPLOAD_LIFE).delete()
    return redirect(
        model.objects.create(file_name=shortened(file_name), content=file.model_dump_json(), **more)
    )


def no_longer_waiting(request: HttpRequest, back_to: str) -> HttpResponse:
    messages.info(request, _("That file has already been applied or discarded."))
    return redirect(back_to)


@transaction.atomic
def decide(
    request: HttpRequest,
    model: type[SeriesUpload | MotorUpload],
    pk: int,
    back_to: str,
    apply: Callable[[str, str], str],
) -> HttpResponse:
    """Applies or discards a workbook; the lock makes a double click apply once. `apply` takes its content and
    the version that was previewed, and returns the message of success. Its `TableError` is passed on.
    """
    if not (upload := model.objects.select_for_update().filter(pk=pk).first()):
        return no_longer_waiting(request, back_to)
    if "apply" in request.POST:
        try:
            messages.success(request, apply(upload.content, request.POST["apply"]))
        except OutOfDate as error:
            messages.error(request, str(error))
            return redirect(upload)
    else:
        messages.info(request, _("The file was discarded. Nothing was changed."))
    upload.delete()
    return redirect(back_to)
