"""The three ways in which a part's or a system's model is served."""

from collections.abc import Iterable
from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.cache import patch_cache_control
from django.utils.translation import gettext as _

from calculations.application import Application
from catalog.solids import Model, Travel
from configurator.display.quantities import quantity, unit_label
from configurator.display.unit_systems import to_shown
from configurator.families.fields import NumberField
from configurator.families.inputs import Number
from configurator.guards.rate_limits import spend
from configurator.pages.downloads import drawing_download
from configurator.solids.scene import scene
from configurator.solids.step import step_file
from configurator.solids.still import still

PICTURE_KEPT_S = 3600
OPENING_SHARE = 0.6  # of the stroke: where the view on the page starts


def refusal(request: HttpRequest, problems: Iterable[str]) -> HttpResponse:
    context = {"title": _("Check these inputs"), "advice": " ".join(problems)}
    return render(request, "error.html", context, status=400)


def step_download(request: HttpRequest, model: Model, code: str, title: str) -> HttpResponse:
    positions_mm, problems = [], []
    for travel in model.travels:
        name = _position_name(travel)
        field = NumberField(Number(name, name, travel.least_mm, travel.most_mm), ".")
        try:
            position_mm = field.clean(request.GET.get(name))
            positions_mm.append(travel.rest_mm if position_mm is None else position_mm)
        except ValidationError as error:
            problems.append(f"{name}: {error.messages[0]}")
    if problems:
        return refusal(request, problems)
    spend(request, "pdf")
    return drawing_download(step_file(model, positions_mm, code, title), "model/step", f"{code}.step")


def picture_response(model: Model) -> HttpResponse:
    response = HttpResponse(still(model), "image/svg+xml")
    patch_cache_control(response, max_age=PICTURE_KEPT_S)
    return response


def scene_response(model: Model, application: Application | None) -> HttpResponse:
    data = scene(model, application)
    data["travels"] = [_slider(travel) for travel in model.travels]
    data["unit"] = {"label": unit_label("mm"), "per_mm": to_shown(1, "mm")}
    if application:
        caption = (
            _("%(mass)s at its centre of gravity")
            if application.centre_of_gravity_mm
            else _("%(mass)s, taken as centred")
        )
        data["payload"]["caption"] = caption % {"mass": quantity(application.payload_kg, "kg")}
    return JsonResponse(data, json_dumps_params={"separators": (",", ":")})


def _position_name(travel: Travel) -> str:
    """Like a system's other inputs, those of X have no prefix."""
    return "position_mm" if travel.axis in ("", "x") else f"{travel.axis}.position_mm"


def _slider(travel: Travel) -> dict[str, Any]:
    return {
        "label": travel.axis.upper() or _("Position"),
        "least_mm": travel.least_mm,
        "most_mm": travel.most_mm,
        "start_mm": travel.shown_mm if travel.axis else max(travel.shown_mm, OPENING_SHARE * travel.most_mm),
    }
