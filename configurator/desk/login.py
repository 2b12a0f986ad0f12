"""Logging in, passwords, and the first manager."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth import views
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm, SetPasswordForm
from django.contrib.auth.models import User
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.decorators import method_decorator
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from configurator.desk import accounts
from configurator.desk.staff import PersonForm
from configurator.guards.rate_limits import counts_as_login, spend
from configurator.pages.forms import ONE_LINE


class LoginForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("The email address or the password is wrong."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("Email")

    def clean_username(self) -> str:
        return accounts.as_username(self.cleaned_data["username"])


@method_decorator(counts_as_login, name="dispatch")
class Login(views.LoginView):
    form_class = LoginForm
    extra_context = {"needs_first_manager": lambda: not accounts.managers().exists()}


class NewPasswordMixin:
    """Django's help is a list in HTML; one sentence says the same."""

    fields: dict[str, forms.Field]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _("At least 10 characters, and not easy to guess.")
        self.fields["new_password2"].help_text = ""


class NewPasswordForm(NewPasswordMixin, SetPasswordForm):  # type: ignore[type-arg]
    pass


class ChangePasswordForm(NewPasswordMixin, PasswordChangeForm):
    pass


@method_decorator(counts_as_login, name="dispatch")
class ChangePassword(views.PasswordChangeView):
    form_class = ChangePasswordForm
    template_name = "desk/password.html"
    success_url = reverse_lazy("desk")

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, _("Your password is changed."))
        return super().form_valid(form)


class SetPassword(views.PasswordResetConfirmView):
    form_class = NewPasswordForm
    template_name = "registration/password_set.html"
    success_url = reverse_lazy("login")

    def form_valid(self, form: Any) -> HttpResponse:
        accounts.unlock(form.user)
        messages.success(self.request, _("Your password is set. You can log in with it."))
        return super().form_valid(form)


class ForgottenForm(forms.Form):
    email = forms.EmailField(label=_("Email"), validators=[ONE_LINE])


@never_cache
def forgotten_password(request: HttpRequest) -> HttpResponse:
    """The answer is the same whether or not there is such an account."""
    form = ForgottenForm(request.POST or None)
    if not form.is_valid():
        return render(request, "registration/password_forgotten.html", {"form": form})
    spend(request, "login")
    for user in User.objects.filter(email__iexact=form.cleaned_data["email"], is_staff=True, is_active=True):
        accounts.mail_password_link(user)
    messages.info(request, _("If that address has an account, a link to set its password is on its way."))
    return redirect("login")


@never_cache
@sensitive_post_parameters()
def first_manager(request: HttpRequest, token: str) -> HttpResponse:
    if not accounts.is_first_manager_token(token):
        raise Http404
    user = User()
    person = PersonForm(user, request.POST or None)
    if person.is_valid():
        person.fill_in()  # first, so that a password too like the name is refused
    password = NewPasswordForm(user, request.POST or None)
    if not (person.is_valid() and password.is_valid()):
        return render(request, "registration/first_manager.html", {"person": person, "form": password})
    if not accounts.save_first_manager(password.save(commit=False)):
        raise Http404
    auth.login(request, user, settings.AUTHENTICATION_BACKENDS[-1])
    messages.success(request, _("Your account is ready. Next, say who the seller is."))
    return redirect("desk_settings")
