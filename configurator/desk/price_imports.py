"""A manager's way from a price list to new prices: upload it, say how it is meant, check it and apply it."""

import hashlib
import json

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.snapshot import current_catalogue
from configurator.desk.price_answers import PriceAnswersForm
from configurator.desk.price_lists import SHORT_PAGE_ROWS, page_of
from configurator.desk.uploads import no_longer_waiting, send_to_preview
from configurator.guards.handlers import form_page
from configurator.intake.limits import STANDARD_LIMITS, TableError
from configurator.intake.tables import read_file
from configurator.pages.access import manager_required, staff_name
from configurator.pages.forms import TABLE_FILES
from configurator.prices.answers import Answers, Keep, remembered_roles
from configurator.prices.importing import OutOfDate, Plan, apply_price_file, summary
from configurator.prices.models import PriceChange, PriceUpload
from configurator.prices.price_file import NeedsAnswer, PriceFile
from configurator.prices.reading import read_price_file
from configurator.seller.models import Seller


class PriceUploadForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("Price list (CSV, XLSX, XLS or ODS)"), widget=TABLE_FILES)


@manager_required
@form_page
def price_upload(request: HttpRequest) -> HttpResponse:
    form = PriceUploadForm(request.POST, request.FILES) if request.method == "POST" else PriceUploadForm()
    problems = []
    if form.is_valid():
        upload = form.cleaned_data["file"]
        try:
            data = read_file(upload)
            return send_to_preview(PriceUpload, upload.name, _read(data, Answers()), data=data)
        except TableError as error:
            problems = error.problems
    context = {
        "form": form,
        "problems": problems,
        "currency": Seller.current().currency,
        "limits": STANDARD_LIMITS,
    }
    return render(request, "desk/prices/upload.html", context)


def _read(data: bytes, answers: Answers) -> PriceFile:
    """Raises `TableError` only if no answer can help."""
    catalogue, currency = current_catalogue().whole, Seller.current().currency
    try:
        return read_price_file(data, catalogue, currency, answers, remembered_roles())
    except NeedsAnswer as question:
        return question.file


@manager_required
@form_page
def price_preview(request: HttpRequest, pk: int) -> HttpResponse:
    if not (upload := PriceUpload.objects.defer("data").filter(pk=pk).first()):
        return no_longer_waiting(request, "price_lists")
    file, answers = PriceFile.model_validate_json(upload.content), Answers.model_validate(upload.answers)
    is_deciding = request.method == "POST" and "discard" not in request.POST
    if is_deciding and request.POST.get("seen", _version(upload)) != _version(upload):
        messages.error(
            request, _("The file has been read in another way since that preview. Check it again.")
        )
        return redirect(upload)
    # Every button sends the answers, so that none that was typed is lost.
    form = PriceAnswersForm(file, answers, request.POST if is_deciding and "per" in request.POST else None)
    is_answer = form.is_bound and ("read" in request.POST or form.has_changed())
    if is_answer and form.is_valid():
        answers = form.new_answers()
        file = _read_again(upload, file, answers)
    if (name := request.POST.get("toggle")) in Keep._fields:
        answers.keep = answers.keep._replace(**{name: not getattr(answers.keep, name)})
    if (is_answer or name) and not form.errors:
        changed = {"content": file.model_dump_json(), "answers": answers.model_dump(mode="json")}
        PriceUpload.objects.filter(pk=pk).update(**changed)
        if "apply" in request.POST:
            messages.info(
                request, _("Nothing is applied yet, as your answers have changed. Check the preview again.")
            )
        return redirect(upload)
    if request.method == "POST" and not form.errors:
        return _decide(request, pk, _version(upload))
    context = {"upload": upload, "file": file, "form": form, "version": _version(upload)}
    if not file.problems:
        plan = Plan(file, answers.keep)
        changes = page_of(request, plan.changes, "changes")
        changes.object_list = [PriceChange(**change._asdict()) for change in changes]
        unknown_codes = page_of(request, file.unknown_codes, "unknown", SHORT_PAGE_ROWS)
        context |= {"plan": plan, "changes": changes, "unknown_codes": unknown_codes}
    return render(request, "desk/prices/preview.html", context)


def _read_again(upload: PriceUpload, before: PriceFile, answers: Answers) -> PriceFile:
    """Whatever an answer leads to, the manager can take it back."""
    try:
        return _read(bytes(upload.data), answers)
    except TableError as error:
        for table in before.tables:
            table.roles = answers.tables.get(table.key, table.roles)
        return NeedsAnswer(error.problems, before).file


def _version(upload: PriceUpload) -> str:
    """So that a preview left open elsewhere cannot apply what it does not show."""
    return hashlib.sha256(json.dumps(upload.answers, sort_keys=True).encode()).hexdigest()[:16]


@transaction.atomic
def _decide(request: HttpRequest, pk: int, version: str) -> HttpResponse:
    """Applies or discards the upload. Its row is locked, so that a double click applies it once."""
    if not (upload := PriceUpload.objects.select_for_update().defer("data").filter(pk=pk).first()):
        return no_longer_waiting(request, "price_lists")
    if "apply" in request.POST:
        file, keep = (
            PriceFile.model_validate_json(upload.content),
            Answers.model_validate(upload.answers).keep,
        )
        if file.problems or version != _version(upload):
            return redirect(upload)
        try:
            record = apply_price_file(
                file, upload.file_name, staff_name(request), request.POST["apply"], keep
            )
        except OutOfDate as error:
            messages.error(request, str(error))
            return redirect(upload)
        messages.success(request, summary(record))
    else:
        messages.info(request, _("The file was discarded. No price was changed."))
    upload.delete()
    return redirect("price_lists")
