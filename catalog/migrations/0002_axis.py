import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("catalog", "0001_initial")]

    operations = [
        migrations.CreateModel(
            name="AxisBody",
            fields=[
                ("code", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("position", models.PositiveIntegerField(editable=False)),
                ("size", models.PositiveSmallIntegerField()),
                ("width_mm", models.FloatField(blank=True, null=True)),
                ("height_mm", models.FloatField(blank=True, null=True)),
                ("ix_mm4", models.FloatField(blank=True, null=True)),
                ("iy_mm4", models.FloatField(blank=True, null=True)),
                (
                    "cover",
                    models.CharField(
                        choices=[
                            ("standard", "standard"),
                            ("option", "option"),
                            ("no", "no"),
                            ("unknown", "unknown"),
                        ],
                        max_length=10,
                    ),
                ),
                ("grease_g", models.FloatField(blank=True, null=True)),
                ("relubrication_km", models.FloatField(blank=True, null=True)),
                ("relubrication_months", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("fixing_screw", models.CharField(blank=True, max_length=10)),
                ("tightening_aluminium_nm", models.FloatField(blank=True, null=True)),
                ("tightening_steel_nm", models.FloatField(blank=True, null=True)),
                ("source", models.CharField(max_length=80)),
                (
                    "series",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.series"),
                ),
            ],
            options={
                "verbose_name_plural": "axis bodies",
                "ordering": ["position"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="AxisAccessory",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=80)),
                ("kind", models.CharField(max_length=20)),
                ("code", models.CharField(max_length=20)),
                ("designation", models.CharField(blank=True, max_length=40)),
                ("pilot_mm", models.FloatField(blank=True, null=True)),
                ("bolt_circle_mm", models.FloatField(blank=True, null=True)),
                ("min_shaft_mm", models.FloatField(blank=True, null=True)),
                ("max_shaft_mm", models.FloatField(blank=True, null=True)),
                ("carriages", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("carries", models.CharField(blank=True, max_length=10)),
                (
                    "body",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.axisbody"),
                ),
            ],
            options={
                "verbose_name_plural": "axis accessories",
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="AxisScrew",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=80)),
                ("designation", models.CharField(max_length=20)),
                ("accuracy_class", models.CharField(blank=True, max_length=2)),
                ("is_standard", models.BooleanField()),
                ("kind", models.CharField(choices=[("ball", "ball"), ("plain", "plain")], max_length=5)),
                ("diameter_mm", models.FloatField()),
                ("lead_mm", models.FloatField()),
                ("static_n", models.FloatField(blank=True, null=True)),
                ("dynamic_n", models.FloatField(blank=True, null=True)),
                ("is_doubtful", models.BooleanField()),
                ("speed_factor", models.FloatField(blank=True, null=True)),
                ("nut_speed_m_s", models.FloatField(blank=True, null=True)),
                ("max_stroke_mm", models.FloatField(blank=True, null=True)),
                ("accuracy_um", models.FloatField(blank=True, null=True)),
                ("repeatability_mm", models.FloatField()),
                ("axial_play_um", models.FloatField(blank=True, null=True)),
                ("no_load_torque_nm", models.FloatField(blank=True, null=True)),
                ("grease_g", models.FloatField(blank=True, null=True)),
                (
                    "body",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.axisbody"),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="AxisSize",
            fields=[
                ("code", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("position", models.PositiveIntegerField(editable=False)),
                ("carriages", models.PositiveSmallIntegerField()),
                ("fy_static_n", models.FloatField()),
                ("fy_dynamic_n", models.FloatField()),
                ("fz_static_n", models.FloatField()),
                ("fz_dynamic_n", models.FloatField()),
                ("mx_static_nm", models.FloatField()),
                ("mx_dynamic_nm", models.FloatField(blank=True, null=True)),
                ("my_static_nm", models.FloatField()),
                ("my_dynamic_nm", models.FloatField(blank=True, null=True)),
                ("mz_static_nm", models.FloatField()),
                ("mz_dynamic_nm", models.FloatField(blank=True, null=True)),
                ("carriage_kg", models.FloatField(blank=True, null=True)),
                ("carriage_length_mm", models.FloatField(blank=True, null=True)),
                ("max_stroke_mm", models.FloatField(blank=True, null=True)),
                ("allowance_mm", models.FloatField(blank=True, null=True)),
                ("zero_stroke_kg", models.FloatField(blank=True, null=True)),
                ("per_100_mm_kg", models.FloatField(blank=True, null=True)),
                ("source", models.CharField(max_length=80)),
                (
                    "body",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.axisbody"),
                ),
            ],
            options={
                "ordering": ["position"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="AxisLength",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=80)),
                ("length_mm", models.FloatField()),
                ("stroke_mm", models.FloatField()),
                ("bellows_stroke_mm", models.FloatField(blank=True, null=True)),
                ("mass_kg", models.FloatField()),
                ("guide_length_mm", models.FloatField(blank=True, null=True)),
                ("hole_rows", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("hole_edge_mm", models.FloatField(blank=True, null=True)),
                ("is_certified", models.BooleanField()),
                ("is_provisional", models.BooleanField()),
                (
                    "size",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.axissize"),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="AxisSpeed",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=80)),
                ("screw", models.CharField(max_length=20)),
                ("accuracy_class", models.CharField(max_length=2)),
                ("guide_length_mm", models.FloatField()),
                ("speed_m_s", models.FloatField(blank=True, null=True)),
                (
                    "body",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.axisbody"),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="AxisTolerance",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=80)),
                ("characteristic", models.CharField(max_length=30)),
                ("allowed_um", models.FloatField()),
                (
                    "body",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.axisbody"),
                ),
            ],
            options={
                "ordering": ["pk"],
                "abstract": False,
            },
        ),
    ]
