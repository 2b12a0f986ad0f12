"""Makers and series at the desk: hiding them, their workbooks, and importing or withdrawing an own one."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from catalog.models import Hidden, OwnSeries
from catalog.own_series import Sheets, copied, set_hidden, sheets_of
from catalog.problems import SeriesError
from configurator.desk.models import SeriesUpload
from configurator.desk.price_lists import SHORT_PAGE_ROWS, page_of
from configurator.desk.series_list import SeriesList
from configurator.desk.uploads import decide, no_longer_waiting, send_to_preview
from configurator.families import FAMILIES
from configurator.guards.handlers import form_page
from configurator.intake.exports import file_response
from configurator.intake.limits import TableError
from configurator.intake.tables import read_file
from configurator.own_series.importing import (
    Preview,
    apply_series_file,
    checked_file,
    withdraw_series,
)
from configurator.own_series.reading import LIMITS, SeriesFile
from configurator.pages.access import manager_required, staff_name
from configurator.pages.forms import WORKBOOK_FILES


class UploadForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("Workbook (XLSX, XLS or ODS)"), widget=WORKBOOK_FILES)


class TemplateForm(forms.Form):
    series = forms.ChoiceField(label=gettext_lazy("The most similar series"))
    name = forms.CharField(label=gettext_lazy("New name"), max_length=60)
    maker = forms.CharField(label=gettext_lazy("Maker"), max_length=40)

    def __init__(self, listed: SeriesList, data: Any = None) -> None:
        super().__init__(data)
        self.fields["series"].choices = [  # type: ignore[attr-defined]
            (title, [(row.series.code, f"{row.series.letters} · {row.series.maker_id}") for row in rows])
            for title, rows in listed.families
        ]


def _overview(request: HttpRequest, **context: Any) -> HttpResponse:
    listed = SeriesList()
    blank = {"upload_form": UploadForm(), "template_form": TemplateForm(listed)}
    return render(request, "desk/series/list.html", {"listed": listed, "limits": LIMITS, **blank, **context})


@manager_required
@form_page
def series_list(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _overview(request)
    listed = SeriesList()
    series = {row.series.code for row in listed.rows} & set(request.POST.getlist("series"))
    makers = set(listed.makers) & set(request.POST.getlist("maker"))
    set_hidden(
        [*series, *listed.hidden_unlisted[Hidden.SERIES]], [*makers, *listed.hidden_unlisted[Hidden.MAKER]]
    )
    messages.success(request, _("Saved. Visitors see only the series that are on offer."))
    return redirect("desk_series")


@manager_required
@require_safe
def series_workbook(request: HttpRequest) -> HttpResponse:
    try:
        return _download(sheets_of(request.GET.get("series", "")))
    except SeriesError as error:
        messages.error(request, str(error))
        return redirect("desk_series")


@manager_required
@require_safe
def series_template(request: HttpRequest) -> HttpResponse:
    form = TemplateForm(SeriesList(), request.GET or None)
    if form.is_valid():
        chosen = form.cleaned_data
        try:
            return _download(copied(sheets_of(chosen["series"]), chosen["name"], chosen["maker"]))
        except SeriesError as error:
            for problem in error.problems:
                form.add_error("maker" if problem.column == "maker" else "name", problem.message)
    return _overview(request, template_form=form)


def _download(sheets: Sheets) -> HttpResponse:
    from configurator.own_series.writing import workbook_bytes  # openpyxl is slow to import

    return file_response(str(sheets["series"][0]["code"]), "xlsx", workbook_bytes(sheets))


@manager_required
@form_page
def series_upload(request: HttpRequest) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if not form.is_valid():
        return _overview(request, upload_form=form)
    upload = form.cleaned_data["file"]
    try:
        file = checked_file(read_file(upload, LIMITS))
    except TableError as error:
        return _overview(request, problems=error.problems)
    return send_to_preview(SeriesUpload, upload.name, file)


@manager_required
@form_page
def series_preview(request: HttpRequest, pk: int) -> HttpResponse:
    if request.method == "POST":
        return _decide(request, pk)
    if not (upload := SeriesUpload.objects.filter(pk=pk).first()):
        return no_longer_waiting(request, "desk_series")
    preview = Preview(SeriesFile.model_validate_json(upload.content))
    doubts = [(preview.file.place(doubt), doubt.message) for doubt in preview.doubts]
    context = {
        "upload": upload,
        "preview": preview,
        "family": FAMILIES[str(preview.series["kind"])],
        "doubts": page_of(request, doubts, "doubts", SHORT_PAGE_ROWS),
        "changes": page_of(request, preview.changes, "changes"),
    }
    return render(request, "desk/series/preview.html", context)


def _decide(request: HttpRequest, pk: int) -> HttpResponse:
    def apply(content: str, previewed: str) -> str:
        file = SeriesFile.model_validate_json(content)
        apply_series_file(file, staff_name(request), previewed)
        return _("%(series)s was imported.") % {"series": file.series["code"]}

    try:
        return decide(request, SeriesUpload, pk, "desk_series", apply)
    except TableError as error:  # another series has since taken its codes
        return _overview(request, problems=error.problems)


@manager_required
@form_page
def series_withdrawal(request: HttpRequest) -> HttpResponse:
    code, problems = request.GET.get("series", ""), []
    if not OwnSeries.objects.filter(code=code).exists():
        messages.info(request, _("There is no such own series. It may have been withdrawn already."))
        return redirect("desk_series")
    if request.method == "POST":
        try:
            withdraw_series(code)
        except SeriesError as error:
            problems = [problem.message for problem in error.problems]
        else:
            messages.success(request, _("%(series)s was withdrawn.") % {"series": code})
            return redirect("desk_series")
    return render(request, "desk/series/withdrawal.html", {"code": code, "problems": problems})
