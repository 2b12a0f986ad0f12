from django.db import models


class FirstManagerLink(models.Model):
    """The digest of a link that `serve` printed. All of them go when the first manager is made."""

    digest = models.CharField(primary_key=True, max_length=64)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return str(self.created_at)
