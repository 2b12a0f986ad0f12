"""Django settings. The environment variables are listed in docs/running.md."""

import os
from urllib.parse import urlsplit

import dj_database_url
from csp.constants import NONE, SELF, UNSAFE_INLINE

from configurator import environment
from configurator.desk.settings import *  # noqa: F403

DATA_DIR = environment.data_dir()
SECRET_KEY = environment.secret_key(DATA_DIR)
DEBUG = environment.one_of("SLIDEWAY_DEBUG", "off", "on") == "on"
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.listed("SLIDEWAY_ALLOWED_HOSTS")]
RATE_LIMITS = environment.one_of("SLIDEWAY_RATE_LIMITS", "on", "off") == "on"
PAPER_SIZE = environment.one_of("SLIDEWAY_PAPER", "A4", "Letter")

if PUBLIC_URL := environment.site_url("SLIDEWAY_PUBLIC_URL"):
    ALLOWED_HOSTS.append(urlsplit(PUBLIC_URL).hostname or "")
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
IS_BEHIND_TLS = PUBLIC_URL.startswith("https:")
TRUSTED_PROXIES = environment.whole_number("SLIDEWAY_PROXIES", int(IS_BEHIND_TLS), 0, 10)
if IS_BEHIND_TLS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 86_400
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
# An address can be long or hold a quotation's secret. "no-referrer" would fail the CSRF check.
SECURE_REFERRER_POLICY = "strict-origin"
DATA_UPLOAD_MAX_MEMORY_SIZE = 2**20
DATA_UPLOAD_MAX_NUMBER_FIELDS = 3000  # each process force is ten fields
CSRF_FAILURE_VIEW = "configurator.guards.errors.stale_form"

INSTALLED_APPS = [
    "configurator",
    "configurator.browse",
    "configurator.desk",
    "configurator.guards",
    "configurator.inspection",
    "configurator.prices",
    "configurator.sales",
    "configurator.systems",
    "catalog",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_htmx",
    "ninja",
    "template_partials",
]
MIDDLEWARE = [
    "configurator.guards.long_addresses.forward_by_page",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "configurator.guards.middleware.log_requests",
    "django.middleware.gzip.GZipMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "configurator.guards.middleware.Limits",
    "configurator.pages.preferences.unit_system",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "configurator.checkout.reopening.reopened_line",
    "configurator.desk.middleware.seller_time_zone",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "configurator.urls"
WSGI_APPLICATION = "configurator.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [environment.ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "template_partials.templatetags.partials",
                "configurator.templatetags.slideway",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "configurator.pages.basket.basket_size",
            ],
        },
    }
]

if database_url := os.environ.get("DATABASE_URL"):
    DATABASES = {"default": dj_database_url.parse(database_url)}
else:
    DATABASES = {
        "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": str(DATA_DIR / "slideway.sqlite3")}
    }
DATABASES["default"].update({"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True})
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # Immediate transactions queue for the write lock; deferred ones fail with "locked" when they upgrade.
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("it", "Italiano"), ("pt", "Português")]
LOCALE_PATHS = [DATA_DIR / "locale"]  # compiled there from configurator/locale by `prepare`
FORMAT_MODULE_PATH = "configurator.formats"
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATIC_ROOT = DATA_DIR / "static"
STATIC_ROOT.mkdir(exist_ok=True)
STATICFILES_DIRS = [environment.ASSETS_DIR / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "configurator.operations.static_files.StaticStorage"},
}
WHITENOISE_USE_FINDERS = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:", "blob:"],
        "style-src-attr": [UNSAFE_INLINE],  # Plotly and the utilisation bars set widths
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "line": {
            "class": "configurator.guards.logs.RedactingFormatter",
            "format": "%(asctime)s %(levelname)s %(process)d %(message)s",
        }
    },
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        "fontTools": {"level": "ERROR"},
        "slideway": {"level": environment.one_of("SLIDEWAY_LOG", "info", "warning").upper()},
    },
}
