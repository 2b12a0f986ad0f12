"""The guard on what has been issued."""

from typing import Any, NoReturn

from django.db import models


class IssuedError(Exception):
    """An attempt to change or delete something that was issued."""


class IssuedQuerySet(models.QuerySet[Any]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise IssuedError

    def delete(self) -> NoReturn:
        raise IssuedError

    def overwrite(self, **kwargs: Any) -> int:
        """The one way round the guard: for erasing personal data, and for storing an order's PDF."""
        return super().update(**kwargs)


class IssuedManager(models.Manager[Any]):
    """Written out, because mypy loses a generated manager in its cache."""

    def get_queryset(self) -> IssuedQuerySet:
        return IssuedQuerySet(self.model, using=self._db)

    def filter(self, *args: Any, **kwargs: Any) -> IssuedQuerySet:
        return self.get_queryset().filter(*args, **kwargs)

    def overwrite(self, **kwargs: Any) -> int:
        return self.get_queryset().overwrite(**kwargs)


class Unchangeable(models.Model):
    objects = IssuedManager()

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise IssuedError
        kwargs["force_insert"] = True
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise IssuedError
