from django.db import models


class RateWindow(models.Model):
    """How often one client has done one thing in a window of time. `key` is a keyed hash, not an address."""

    key = models.CharField(primary_key=True, max_length=40)
    ends_at_s = models.BigIntegerField(db_index=True)
    count = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.key}: {self.count}"
