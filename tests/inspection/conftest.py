from tests.desk.staff import engineer  # noqa: F401
