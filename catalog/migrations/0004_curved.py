import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0003_stage"),
    ]

    operations = [
        migrations.CreateModel(
            name="CurvedParallelism",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("up_to_mm", models.FloatField()),
                ("normal_um", models.FloatField()),
                ("h_um", models.FloatField(blank=True, null=True)),
                ("source", models.CharField(max_length=120)),
                (
                    "series",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.series"),
                ),
            ],
            options={
                "verbose_name_plural": "curved parallelism bands",
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="CurvedSize",
            fields=[
                ("code", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("position", models.PositiveIntegerField(editable=False)),
                ("size", models.PositiveSmallIntegerField()),
                ("height_mm", models.FloatField()),
                ("width_mm", models.FloatField()),
                ("under_block_mm", models.FloatField()),
                ("block_holes_across_mm", models.FloatField()),
                ("block_screw", models.CharField(max_length=10)),
                ("rail_width_mm", models.FloatField()),
                ("rail_height_mm", models.FloatField()),
                ("rail_hole_mm", models.FloatField()),
                ("rail_screw", models.CharField(max_length=10)),
                ("straight_pitch_mm", models.FloatField(blank=True, null=True)),
                ("taper_length_mm", models.FloatField(blank=True, null=True)),
                ("ma_nm", models.FloatField()),
                ("mb_nm", models.FloatField()),
                ("mc_nm", models.FloatField()),
                ("ma_pair_nm", models.FloatField(blank=True, null=True)),
                ("mb_pair_nm", models.FloatField(blank=True, null=True)),
                ("c0_curve_n", models.FloatField(blank=True, null=True)),
                ("ma_curve_nm", models.FloatField(blank=True, null=True)),
                ("mb_curve_nm", models.FloatField(blank=True, null=True)),
                ("mc_curve_nm", models.FloatField(blank=True, null=True)),
                ("block_mass_kg", models.FloatField(blank=True, null=True)),
                ("rail_kg_per_m", models.FloatField(blank=True, null=True)),
                ("seal_drag_n", models.FloatField()),
                ("rail_shoulder_mm", models.FloatField()),
                ("block_shoulder_mm", models.FloatField()),
                ("rail_fillet_mm", models.FloatField()),
                ("block_fillet_mm", models.FloatField()),
                ("resin_cap", models.CharField(max_length=10)),
                ("metal_cap", models.CharField(blank=True, max_length=10)),
                ("clearance_least_um", models.FloatField()),
                ("clearance_most_um", models.FloatField()),
                ("c1_clearance_least_um", models.FloatField()),
                ("c1_clearance_most_um", models.FloatField()),
                ("height_tolerance_um", models.FloatField()),
                ("height_difference_um", models.FloatField()),
                ("h_height_difference_um", models.FloatField(blank=True, null=True)),
                ("width_tolerance_um", models.FloatField(blank=True, null=True)),
                ("width_difference_um", models.FloatField(blank=True, null=True)),
                ("joint_side_um", models.FloatField(blank=True, null=True)),
                ("joint_top_um", models.FloatField(blank=True, null=True)),
                ("joint_gap_um", models.FloatField(blank=True, null=True)),
                ("source", models.CharField(max_length=120)),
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
            name="CurvedRail",
            fields=[
                ("code", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("position", models.PositiveIntegerField(editable=False)),
                ("radius_mm", models.PositiveIntegerField()),
                ("arc_deg", models.FloatField()),
                ("on_request", models.BooleanField()),
                ("dynamic_n", models.FloatField()),
                ("c0_n", models.FloatField()),
                ("holes", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("first_hole_deg", models.FloatField(blank=True, null=True)),
                ("hole_pitch_deg", models.FloatField(blank=True, null=True)),
                ("block_holes_along_mm", models.FloatField(blank=True, null=True)),
                ("taper_depth_mm", models.FloatField(blank=True, null=True)),
                ("block_uu_mm", models.FloatField()),
                ("block_ss_mm", models.FloatField(blank=True, null=True)),
                ("block_dd_mm", models.FloatField(blank=True, null=True)),
                ("block_zz_mm", models.FloatField(blank=True, null=True)),
                ("block_kk_mm", models.FloatField(blank=True, null=True)),
                ("block_ll_mm", models.FloatField(blank=True, null=True)),
                ("block_rr_mm", models.FloatField(blank=True, null=True)),
                ("source", models.CharField(max_length=120)),
                (
                    "size",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to="catalog.curvedsize"),
                ),
            ],
            options={
                "ordering": ["position"],
                "abstract": False,
            },
        ),
    ]
