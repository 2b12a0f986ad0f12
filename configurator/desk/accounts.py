"""Staff accounts. The username is the email address in lower case, and a manager is a superuser."""

import hashlib
import secrets
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode

from configurator.desk.models import FirstManagerLink
from configurator.sales import mail
from configurator.seller.models import Seller

LONGEST_USERNAME = 150


def as_username(text: str) -> str:
    """`createsuperuser` can make names that are no address. Those keep their case."""
    text = text.strip().replace("\0", "")[:LONGEST_USERNAME]
    return text.lower() if "@" in text else text


def attempted_username(request: HttpRequest, credentials: Mapping[str, Any] | None) -> str:
    """For django-axes, so that another spelling does not earn more tries."""
    return as_username((credentials or request.POST).get("username") or "")


def locked_usernames() -> set[str | None]:
    recent = AccessAttempt.objects.filter(
        failures_since_start__gte=settings.AXES_FAILURE_LIMIT,
        attempt_time__gt=timezone.now() - settings.AXES_COOLOFF_TIME,
    )
    return set(recent.values_list("username", flat=True))


def unlock(user: User) -> None:
    AccessAttempt.objects.filter(username=user.username).delete()


def managers() -> QuerySet[User]:
    return User.objects.filter(is_superuser=True, is_staff=True, is_active=True)


def mail_password_link(user: User, is_invitation: bool = False) -> str:
    """The link works once, and for a day."""
    arguments = [urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)]
    link = settings.SITE_URL + reverse("password_set", args=arguments)
    if user.email:
        context = {"link": link, "is_invitation": is_invitation, "seller": Seller.current(), "user": user}
        mail.send([mail.queue("registration/password_mail.txt", user.email, context)])
    return link


def first_manager_link() -> str | None:
    """A new link, unless there is a manager."""
    if managers().exists():
        return None
    token = secrets.token_urlsafe(24)
    FirstManagerLink.objects.create(digest=_digest(token))
    return settings.SITE_URL + reverse("first_manager", args=[token])


def is_first_manager_token(token: str) -> bool:
    oldest = timezone.now() - timedelta(seconds=settings.PASSWORD_RESET_TIMEOUT)
    links = FirstManagerLink.objects.filter(digest=_digest(token), created_at__gt=oldest)
    return links.exists() and not managers().exists()


@transaction.atomic
def save_first_manager(user: User) -> bool:
    """Of two who use a link at once, one deletes it and the other finds nothing to delete."""
    if not FirstManagerLink.objects.all().delete()[0]:
        return False
    user.is_staff = user.is_superuser = True
    user.save()
    return True


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
