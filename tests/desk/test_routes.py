"""Every route of the URLconf, judged by its prefix, as a stranger, another customer and both kinds of staff."""

import copy
import re
import uuid

import pytest
from django.contrib.auth.models import User
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver

from configurator.prices.models import PriceImport
from configurator.sales.access import mailbox_proof
from tests.inspection.records import make_certificate, make_draft
from tests.sales.helpers import make_order, make_quotation

SECRET_PREFIX = "/quotes/<slug:number>/<slug:secret>/"
PRIVATE = {"name": "Private Person", "company": "Private Works", "email": "private@example.com"}
ANY_VALUE = {"int": 1, "uuid": uuid.UUID(int=1)}


def routes(patterns=None, prefix="/"):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(pattern.pattern).strip("^$")
        yield from routes(pattern.url_patterns, route) if isinstance(pattern, URLResolver) else [route]


def starting(prefix, unless=()):
    found = [
        route
        for route in dict.fromkeys(routes())
        if route.startswith(prefix) and not route.startswith(unless)
    ]
    assert found
    return found


class Site:
    """One customer's order, and who might ask for it."""

    def __init__(self, engineer, manager):
        self.order = make_order(("LRS71-0400", ""), reference="Private reference", **PRIVATE)
        self.quotation = self.order.quotation
        self.others = make_quotation(email="other@example.com")
        customer = Client()
        customer.post("/basket/add/", {"part": "DSS43-0690", "quantity": 1})
        assert customer.get(self.others.get_absolute_url()).status_code == 200
        self.outsiders, self.engineer, self.manager = [Client(), customer], engineer, manager
        counts = dict.fromkeys(("added", "changed", "removed", "unchanged", "left_out"), 0)
        self.values = {
            "number": self.quotation.number,
            "secret": self.quotation.secret,
            "letter": "A",
            "proof": mailbox_proof(self.quotation),
            "customer_id": self.quotation.customer_id,
            "user_id": User.objects.first().pk,
            "draft_id": make_draft(self.order).id,
            "certificate": make_certificate(self.order).number,
            "name": "certificate",
            "extension": "pdf",
            "pk": PriceImport.objects.create(**counts).pk,
            "kind": "telescopic",
            "page": "results",
        }

    def path(self, route, **values):
        """An argument that is not known here gets any value of its type."""
        values = self.values | values
        if route.startswith("/desk/orders/"):
            values["number"] = self.order.number
        if route.startswith("/desk/prices/"):
            values["extension"] = "csv"
        route = re.sub(r"\(\?P<\w+>[^)]*\)", "sales", route)
        return re.sub(
            r"<(?:(\w+):)?(\w+)>", lambda part: str(values.get(part[2], ANY_VALUE.get(part[1], "1"))), route
        )

    def answers(self, client, path):
        """To a GET and to a POST, neither of which leaves a trace."""
        answers = []
        for ask in (client.get, client.post):
            cookies = copy.deepcopy(client.cookies)
            with transaction.atomic():
                answers.append(ask(path))
                transaction.set_rollback(True)
            client.cookies = cookies
        return answers

    def leaks(self, response):
        words = (*PRIVATE.values(), self.order.reference, self.quotation.secret)
        return [word for word in words if word.encode() in response.getvalue() + response.serialize_headers()]


@pytest.fixture
def site(engineer, manager, quick_pdfs):
    return Site(engineer, manager)


def is_let_in(response):
    return response.status_code in (200, 302, 404, 405, 422) and "/login/" not in response.get("Location", "")


def test_the_desk_needs_a_login_and_its_management_a_manager(site):
    for route in starting("/desk/"):
        path = site.path(route)
        for outsider in site.outsiders:
            for response in site.answers(outsider, path):
                assert response.status_code == 302, route
                assert response.url.startswith("/login/?next="), route
        for response in site.answers(site.engineer, path):
            assert (
                response.status_code == 403 if route.startswith("/desk/manage/") else is_let_in(response)
            ), route
        get, post = site.answers(site.manager, path)
        assert is_let_in(get), route
        assert is_let_in(post), route
        assert "no-store" in get["Cache-Control"], route


def test_an_account_that_is_not_staff_is_kept_out(site):
    User.objects.update(is_staff=False, is_superuser=False)
    assert {site.engineer.get(site.path(route)).status_code for route in starting("/desk/")} == {403}


def test_a_wrong_secret_and_an_unknown_number_look_the_same(site):
    assert starting("/quotes/") == starting(SECRET_PREFIX)
    misses = ({"secret": "guess"}, {"secret": site.others.secret}, {"number": "Q-2000-00001"})
    for route in starting(SECRET_PREFIX):
        for client in (*site.outsiders, site.engineer, site.manager):
            gets, posts = zip(
                *(site.answers(client, site.path(route, **miss)) for miss in misses), strict=True
            )
            assert gets[0].status_code == 404, route
            assert posts[0].status_code in (404, 405), route
            for alike in (gets, posts):
                assert len({(each.status_code, each.content, tuple(each.headers)) for each in alike}) == 1, (
                    route
                )
                assert not any(map(site.leaks, alike)), route
        with_the_secret = site.outsiders[0].get(site.path(route), follow=True)
        assert with_the_secret.status_code == 200, route
        assert "no-store" in with_the_secret["Cache-Control"], route


def test_another_customers_link_reaches_nothing_of_ours(site):
    for route in starting(SECRET_PREFIX):
        path = site.path(route, number=site.others.number, secret=site.others.secret)
        assert not any(map(site.leaks, site.answers(site.outsiders[1], path))), route


def test_no_other_route_shows_a_quotation(site):
    for route in starting("/", unless=("/desk/", "/quotes/", "/admin/")):
        for client in (*site.outsiders, site.engineer, site.manager):
            for response in site.answers(client, site.path(route, secret="guess")):
                assert response.status_code < 500, route
                assert not site.leaks(response), route


def test_the_admin_is_for_managers(site):
    for route in starting("/admin/", unless=("/admin/login/", "/admin/logout/")):
        assert site.outsiders[0].get(site.path(route)).url.startswith("/admin/login/"), route
    assert site.engineer.get("/admin/auth/user/").status_code == 403
    assert site.manager.get("/admin/catalog/").status_code == 200
