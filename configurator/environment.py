"""Settings read from the environment. A value that makes no sense stops the start, and names itself."""

import os
import re
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

import platformdirs
from django.core.exceptions import ImproperlyConfigured

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates and static files inside the package; a checkout has them beside it.
IS_INSTALLED = (PACKAGE_DIR / "templates").is_dir()
ASSETS_DIR = PACKAGE_DIR if IS_INSTALLED else PACKAGE_DIR.parent


def one_of(name: str, *choices: str) -> str:
    """The first choice is the default."""
    value = os.environ.get(name) or choices[0]
    for choice in choices:
        if choice.lower() == value.lower():
            return choice
    raise ImproperlyConfigured(f"{name} is “{value}”, but must be one of: {', '.join(choices)}.")


def whole_number(name: str, default: int, least: int, most: int) -> int:
    value = os.environ.get(name) or str(default)
    if not (value.isdecimal() and least <= int(value) <= most):
        raise ImproperlyConfigured(f"{name} is “{value}”, but must be a whole number from {least} to {most}.")
    return int(value)


def listed(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def site_url(name: str) -> str:
    value = os.environ.get(name, "").rstrip("/").lower()
    if value and not re.fullmatch(r"https?://[a-z0-9.-]+(:[0-9]{1,5})?", value):
        raise ImproperlyConfigured(
            f"{name} is “{value}”, but must be like https://quotes.example.com, with no path."
        )
    return value


def data_dir() -> Path:
    default = platformdirs.user_data_path("slideway") if IS_INSTALLED else ASSETS_DIR / ".data"
    path = Path(os.environ.get("SLIDEWAY_DATA_DIR") or default).expanduser().resolve()
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"SLIDEWAY_DATA_DIR: cannot create {path}: {error.strerror}.") from error
    return path


def secret_key(directory: Path) -> str:
    if key := os.environ.get("SLIDEWAY_SECRET_KEY"):
        return key
    path = directory / "secret-key"
    if not path.exists():
        # A link appears whole or not at all, so processes that start together agree on one key.
        with tempfile.NamedTemporaryFile("w", dir=directory) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            with suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()
