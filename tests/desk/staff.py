"""Logged-in staff, for the test client and for Chromium."""

import re

import pytest
from django.contrib.auth.models import User
from django.test import Client

PASSWORD = "a long test password"


def logged_in(role):
    """`engineer` or `manager`."""
    email = f"{role}@example.com"
    user = User.objects.create_user(
        email,
        email,
        PASSWORD,
        first_name=f"Test {role.title()}",
        is_staff=True,
        is_superuser=role == "manager",
    )
    client = Client()
    client.force_login(user)
    return client


@pytest.fixture
def engineer(db):
    return logged_in("engineer")


@pytest.fixture
def manager(db):
    return logged_in("manager")


def browser_manager(server, page):
    """The first caller uses the link that the server printed, and later ones log in."""
    if page.goto(re.findall(r"http\S+/first-manager/\S+", server.log)[-1]).ok:
        page.get_by_label("Name", exact=True).fill("Test Manager")
        page.get_by_label("Email").fill("manager@example.com")
        page.get_by_label("New password", exact=True).fill(PASSWORD)
        page.get_by_label("New password confirmation").fill(PASSWORD)
        page.get_by_role("button", name="Create the account").click()
        page.get_by_role("button", name="Log out").wait_for()
    else:
        browser_login(page, "manager@example.com")


def browser_login(page, email):
    page.goto("/login/")
    page.get_by_label("Email").fill(email)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("button", name="Log out").wait_for()
