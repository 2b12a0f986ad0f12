"""The real settings, on a throwaway data directory."""

import atexit
import os
import shutil
import tempfile

os.environ["SLIDEWAY_DATA_DIR"] = tempfile.mkdtemp(prefix="slideway-tests-")
os.environ["SLIDEWAY_RATE_LIMITS"] = "off"
POSTGRESQL = os.environ.get("SLIDEWAY_TEST_POSTGRESQL")  # set by scripts/with-postgresql
os.environ["DATABASE_URL"] = f"{POSTGRESQL}/postgres" if POSTGRESQL else ""
atexit.register(shutil.rmtree, os.environ["SLIDEWAY_DATA_DIR"], ignore_errors=True)

from configurator.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
