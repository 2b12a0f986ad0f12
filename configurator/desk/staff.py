"""A manager's view of the accounts."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from configurator.desk import accounts
from configurator.pages.access import manager_required
from configurator.pages.forms import ONE_LINE, line_field


class PersonForm(forms.Form):
    name = line_field(_("Name"))
    email = forms.EmailField(label=_("Email"), max_length=accounts.LONGEST_USERNAME, validators=[ONE_LINE])

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user

    def clean_email(self) -> str:
        email = accounts.as_username(self.cleaned_data["email"])
        if User.objects.filter(username=email).exclude(pk=self.user.pk).exists():
            raise forms.ValidationError(_("Another account has this address."))
        return email

    def fill_in(self) -> User:
        self.user.first_name, self.user.last_name = self.cleaned_data["name"], ""
        self.user.username = self.user.email = self.cleaned_data["email"]
        return self.user


class AccountForm(PersonForm):
    role = forms.ChoiceField(
        label=_("Role"),
        choices={"engineer": _("Sales engineer"), "manager": _("Manager")},
        help_text=_("A manager also looks after prices, settings and accounts."),
    )
    is_active = forms.BooleanField(label=_("May log in"), required=False)


@manager_required
def staff_list(request: HttpRequest) -> HttpResponse:
    users = User.objects.filter(is_staff=True).order_by("-is_active", "first_name", "username")
    return render(request, "desk/staff.html", {"accounts": users, "locked": accounts.locked_usernames()})


@manager_required
def account(request: HttpRequest, user_id: int | None = None) -> HttpResponse:
    """Nobody chooses a colleague's password. The link is also shown, for a site that sends no mail yet."""
    is_new = user_id is None
    user = User(is_staff=True) if is_new else get_object_or_404(User, pk=user_id, is_staff=True)
    if not is_new and "unlock" in request.POST:
        accounts.unlock(user)
        messages.success(request, _("The account is unlocked."))
        return redirect("desk_staff")
    if not is_new and "link" in request.POST:
        return _password_link(request, user)
    initial = {"name": user.get_full_name(), "email": user.email, "is_active": user.is_active}
    initial["role"] = "manager" if user.is_superuser else "engineer"
    form = AccountForm(user, request.POST or None, initial=initial)
    # Managers cannot demote or deactivate themselves, so one always remains.
    form.fields["role"].disabled = user == request.user
    form.fields["is_active"].disabled = user == request.user or is_new
    if not form.is_valid():
        context = {"form": form, "account": user, "is_locked": user.username in accounts.locked_usernames()}
        return render(request, "desk/account.html", context)
    user.is_superuser, user.is_active = form.cleaned_data["role"] == "manager", form.cleaned_data["is_active"]
    if is_new:
        user.set_unusable_password()
    form.fill_in().save()
    if is_new:
        return _password_link(request, user)
    messages.success(request, _("The account is saved."))
    return redirect("desk_staff")


def _password_link(request: HttpRequest, user: User) -> HttpResponse:
    link = accounts.mail_password_link(user, is_invitation=not user.has_usable_password())
    return render(request, "desk/password_link.html", {"account": user, "link": link})
