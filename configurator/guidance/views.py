"""The guided choice: one question a page. The answers so far are its URL, and every answer is a link."""

from collections.abc import Sequence
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from catalog.snapshot import current_catalogue
from configurator.guidance.destinations import DESTINATIONS, kinds_on_offer, url_of
from configurator.guidance.questions import FIRST_QUESTION, Answer, Outcome, Question


class Answered(NamedTuple):
    question: Question
    answer: Answer


@require_safe
def choose(request: HttpRequest) -> HttpResponse:
    """An answer that is unknown, or leads only to hidden series, is asked for again."""
    kinds = kinds_on_offer(current_catalogue())
    trail: list[Answered] = []
    place: Question | Outcome = FIRST_QUESTION
    while isinstance(place, Question):
        answers = {answer.value: answer for answer in place.answers_leading_to(kinds)}
        if (answer := answers.get(request.GET.get(place.name, ""))) is None:
            choices = [(each, _url([*trail, Answered(place, each)])) for each in answers.values()]
            return _page(request, trail, question=place, choices=choices)
        trail.append(Answered(place, answer))
        place = answer.then
    family = DESTINATIONS[place.kind]
    answered = {name: value for each in trail for name, value in each.answer.sets.items()}
    opening = family.application({**family.opening, **answered})
    url = url_of(opening, family.steps[0].slug)
    return _page(request, trail, family=family, why=place.why, sketch=family.sketch(opening, False), url=url)


def _page(request: HttpRequest, trail: Sequence[Answered], **context: Any) -> HttpResponse:
    answered = [(*each, _url(trail[:index])) for index, each in enumerate(trail)]
    back_url = _url(trail[:-1]) if trail else reverse("home")
    return render(request, "guidance/choose.html", {**context, "answered": answered, "back_url": back_url})


def _url(trail: Sequence[Answered]) -> str:
    query = urlencode([(question.name, answer.value) for question, answer in trail])
    return f"{reverse('choose')}?{query}" if query else reverse("choose")
