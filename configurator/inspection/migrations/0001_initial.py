import uuid

import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("sales", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Certificate",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("part", models.TextField()),
                ("code", models.TextField()),
                ("serial_number", models.CharField(max_length=40, verbose_name="serial number")),
                ("inspected_on", models.DateField(verbose_name="date")),
                ("temperature_c", models.FloatField()),
                ("inspector", models.CharField(max_length=80, verbose_name="inspector")),
                ("number", models.CharField(max_length=40, unique=True)),
                ("draft_id", models.UUIDField(unique=True)),
                ("kind", models.CharField(max_length=20)),
                ("verdict", models.CharField(max_length=12)),
                ("issued_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("issued_by", models.CharField(max_length=160)),
                ("snapshot", models.JSONField()),
                ("has_traces", models.BooleanField()),
                ("pdf", models.BinaryField()),
                (
                    "order",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, to="sales.order"
                    ),
                ),
                (
                    "replaces",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="replacement",
                        to="inspection.certificate",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Draft",
            fields=[
                ("part", models.TextField()),
                ("code", models.TextField()),
                ("serial_number", models.CharField(max_length=40, verbose_name="serial number")),
                ("inspected_on", models.DateField(verbose_name="date")),
                ("temperature_c", models.FloatField()),
                ("inspector", models.CharField(max_length=80, verbose_name="inspector")),
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("values", models.JSONField(default=dict)),
                ("saved_at", models.DateTimeField(auto_now=True)),
                (
                    "order",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, to="sales.order"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
    ]
