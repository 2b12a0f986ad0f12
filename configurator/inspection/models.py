"""Neither table holds anything of the customer's, so erasing personal data leaves them as they are."""

import uuid
from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from pydantic import TypeAdapter

from calculations.inspection import Inspection, Reading, Remark
from configurator.sales.models import Order, Unchangeable

INSPECTION_JSON = TypeAdapter(Inspection)
REMARKS_JSON = TypeAdapter(list[Remark])


class Record(models.Model):
    part = models.TextField()  # a part reference
    code = models.TextField()
    order = models.ForeignKey(Order, models.PROTECT, null=True)
    serial_number = models.CharField(_("serial number"), max_length=40)
    inspected_on = models.DateField(_("date"))
    temperature_c = models.FloatField()
    inspector = models.CharField(_("inspector"), max_length=80)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.code} {self.serial_number}"


class Draft(Record):
    """Measurements that can still be corrected. They are judged anew whenever they are shown."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    values = models.JSONField(default=dict)
    notes = models.JSONField(default=list)  # the remarks on the report that the values came from
    saved_at = models.DateTimeField(auto_now=True)

    def get_absolute_url(self) -> str:
        return reverse("inspection", args=[self.id])

    @property
    def readings(self) -> dict[str, list[Reading]]:
        return {id: [Reading(*pair) for pair in pairs] for id, pairs in self.values.items()}

    @property
    def remarks(self) -> list[Remark]:
        return REMARKS_JSON.validate_python(self.notes)


class Certificate(Record, Unchangeable):
    """`snapshot` is the `Inspection` with the limits of its day, and `pdf` the very bytes that were issued."""

    number = models.CharField(max_length=40, unique=True)
    draft_id = models.UUIDField(unique=True)  # so that a form sent twice finds the first certificate
    kind = models.CharField(max_length=20)
    verdict = models.CharField(max_length=12)
    replaces = models.OneToOneField("self", models.PROTECT, null=True, related_name="replacement")
    issued_at = models.DateTimeField(default=timezone.now)
    issued_by = models.CharField(max_length=160)
    snapshot = models.JSONField()
    has_traces = models.BooleanField()
    pdf = models.BinaryField()

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("desk_certificate", args=[self.number])

    @cached_property
    def inspection(self) -> Inspection:
        return INSPECTION_JSON.validate_python(self.snapshot)


def listed_certificates() -> models.QuerySet[Certificate]:
    """Newest first, without the large fields, and with the numbers of their order and replacement."""
    numbers = {"order_number": models.F("order__number"), "replaced_by": models.F("replacement__number")}
    listed: models.QuerySet[Certificate] = Certificate.objects.defer("pdf", "snapshot").annotate(**numbers)
    return listed.order_by("-id")
