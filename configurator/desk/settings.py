"""The settings for staff accounts and mail. The variables are listed in docs/sales-desk.md."""

import os
from datetime import timedelta

from configurator import environment

# Where links in mail and in issued PDFs lead. A request's Host header has no say in it.
_host = os.environ.get("SLIDEWAY_HOST", "")
_host = "127.0.0.1" if _host in ("", "0.0.0.0", "::") else f"[{_host}]" if ":" in _host else _host
SITE_URL = environment.site_url("SLIDEWAY_PUBLIC_URL") or f"http://{_host}:{os.environ.get('PORT') or 8000}"

LOGIN_URL = "/login/"
LOGIN_REDIRECT_URL = "/desk/"
LOGOUT_REDIRECT_URL = LOGIN_URL
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
_VALIDATION = "django.contrib.auth.password_validation"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"{_VALIDATION}.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": f"{_VALIDATION}.CommonPasswordValidator"},
    {"NAME": f"{_VALIDATION}.NumericPasswordValidator"},
    {"NAME": f"{_VALIDATION}.UserAttributeSimilarityValidator"},
]
PASSWORD_RESET_TIMEOUT = 24 * 60 * 60

# By account and address together, so that a stranger cannot lock a colleague out of the office.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_TEMPLATE = "registration/locked_out.html"
AXES_USERNAME_CALLABLE = "configurator.desk.accounts.attempted_username"
AXES_CLIENT_IP_CALLABLE = "configurator.guards.clients.client_address"
AXES_DISABLE_ACCESS_LOG = True
AXES_VERBOSE = False

DEFAULT_FROM_EMAIL = os.environ.get("SLIDEWAY_MAIL_FROM") or "slideway@localhost"
EMAIL_FILE_PATH = environment.data_dir() / "mail"
EMAIL_HOST = os.environ.get("SLIDEWAY_SMTP_HOST", "")
EMAIL_BACKEND = (
    "django.core.mail.backends.smtp.EmailBackend"
    if EMAIL_HOST
    else "configurator.sales.mail_files.FileBackend"
)
_security = environment.one_of("SLIDEWAY_SMTP_SECURITY", "starttls", "tls", "none")
EMAIL_USE_TLS = _security == "starttls"
EMAIL_USE_SSL = _security == "tls"
EMAIL_PORT = environment.whole_number(
    "SLIDEWAY_SMTP_PORT", {"starttls": 587, "tls": 465, "none": 25}[_security], 1, 65535
)
EMAIL_HOST_USER = os.environ.get("SLIDEWAY_SMTP_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("SLIDEWAY_SMTP_PASSWORD", "")
EMAIL_TIMEOUT = 10
