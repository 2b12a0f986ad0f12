import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0002_axis"),
    ]

    operations = [
        migrations.CreateModel(
            name="StageTolerance",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("applies_to", models.CharField(max_length=60)),
                ("characteristic", models.CharField(max_length=30)),
                ("quality", models.CharField(blank=True, max_length=10)),
                ("from_length_mm", models.FloatField(blank=True, null=True)),
                ("to_length_mm", models.FloatField(blank=True, null=True)),
                ("allowed", models.FloatField(blank=True, null=True)),
                ("least", models.FloatField(blank=True, null=True)),
                ("unit", models.CharField(max_length=5)),
                ("per_mille", models.FloatField(blank=True, null=True)),
                ("source", models.CharField(max_length=80)),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="StageSize",
            fields=[
                ("code", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("position", models.PositiveIntegerField(editable=False)),
                ("size", models.CharField(max_length=10)),
                ("width_mm", models.FloatField()),
                ("height_mm", models.FloatField()),
                ("block_width_mm", models.FloatField(blank=True, null=True)),
                ("rail_width_mm", models.FloatField(blank=True, null=True)),
                ("mate_width_mm", models.FloatField(blank=True, null=True)),
                ("spacing_mm", models.FloatField(blank=True, null=True)),
                ("carriage_length_mm", models.FloatField(blank=True, null=True)),
                ("band_width_mm", models.FloatField(blank=True, null=True)),
                ("element_mm", models.FloatField(blank=True, null=True)),
                ("element_rating_n", models.FloatField(blank=True, null=True)),
                ("hole_mm", models.FloatField()),
                ("hole_offset_mm", models.FloatField(blank=True, null=True)),
                ("hole_gauge_mm", models.FloatField(blank=True, null=True)),
                ("screw", models.CharField(blank=True, max_length=10)),
                ("options", models.CharField(blank=True, max_length=30)),
                ("source", models.CharField(max_length=80)),
                (
                    "series",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.series"),
                ),
            ],
            options={
                "ordering": ["position"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="StageRow",
            fields=[
                ("code", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("position", models.PositiveIntegerField(editable=False)),
                ("length_mm", models.FloatField()),
                ("stroke_mm", models.FloatField(blank=True, null=True)),
                ("rating_n", models.FloatField(blank=True, null=True)),
                ("rail_length_mm", models.FloatField(blank=True, null=True)),
                ("contact_length_mm", models.FloatField(blank=True, null=True)),
                ("mass_kg", models.FloatField(blank=True, null=True)),
                ("mate_mass_kg", models.FloatField(blank=True, null=True)),
                ("hole_pitch_mm", models.FloatField(blank=True, null=True)),
                ("hole_count", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("source", models.CharField(max_length=100)),
                (
                    "size",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.stagesize"),
                ),
            ],
            options={
                "ordering": ["position"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="StageEndPiece",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("token", models.CharField(max_length=5)),
                ("code", models.CharField(max_length=20)),
                ("horizontal_only", models.BooleanField()),
                ("source", models.CharField(max_length=80)),
                ("per_set", models.PositiveSmallIntegerField()),
                ("thickness_mm", models.FloatField()),
                ("suits_unequal_rails", models.BooleanField()),
                ("takes_wiper", models.BooleanField()),
                (
                    "size",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.stagesize"),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="StageCage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("token", models.CharField(max_length=5)),
                ("code", models.CharField(max_length=20)),
                ("horizontal_only", models.BooleanField()),
                ("source", models.CharField(max_length=80)),
                (
                    "element",
                    models.CharField(
                        choices=[("roller", "roller"), ("ball", "ball"), ("needle", "needle")], max_length=10
                    ),
                ),
                ("pitch_mm", models.FloatField()),
                ("rating_n", models.FloatField()),
                ("material", models.CharField(max_length=10)),
                (
                    "size",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.stagesize"),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
    ]
