from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="OwnSeries",
            fields=[
                ("code", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("sheets", models.JSONField()),
                ("imported_at", models.DateTimeField(auto_now=True)),
                ("imported_by", models.CharField(blank=True, max_length=150)),
            ],
            options={
                "verbose_name_plural": "own series",
                "ordering": ["code"],
            },
        ),
        migrations.AddField(
            model_name="axisaccessory",
            name="is_doubtful",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="axisbody",
            name="can_slide",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="axisbody",
            name="is_screw_end_free",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="axisbody",
            name="replaces",
            field=models.CharField(blank=True, default="", max_length=60),
        ),
        migrations.AddField(
            model_name="series",
            name="code_pattern",
            field=models.CharField(default="", max_length=200),
        ),
        migrations.AddField(
            model_name="series",
            name="method",
            field=models.CharField(default="", max_length=20),
        ),
        migrations.AddField(
            model_name="series",
            name="traits",
            field=models.CharField(blank=True, default="", max_length=200),
        ),
        migrations.AddField(
            model_name="stagesize",
            name="blocks",
            field=models.CharField(blank=True, default="", max_length=200),
        ),
        migrations.AddField(
            model_name="stagesize",
            name="m_letters",
            field=models.CharField(blank=True, default="", max_length=40),
        ),
        migrations.AddField(
            model_name="stagesize",
            name="matched_height_um",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="stagesize",
            name="needle_rails",
            field=models.CharField(blank=True, default="", max_length=60),
        ),
        migrations.AddField(
            model_name="stagesize",
            name="partner",
            field=models.CharField(blank=True, default="", max_length=60),
        ),
        migrations.AddField(
            model_name="stagesize",
            name="v_letters",
            field=models.CharField(blank=True, default="", max_length=40),
        ),
        migrations.AddField(
            model_name="telescopicsize",
            name="coating_name",
            field=models.CharField(blank=True, default="", max_length=40),
        ),
        migrations.AddField(
            model_name="telescopicsize",
            name="on_request",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="telescopicsize",
            name="open_lock_shift_mm",
            field=models.FloatField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="telescopicsize",
            name="screw_kit",
            field=models.CharField(blank=True, default="", max_length=60),
        ),
        migrations.AlterField(
            model_name="axisaccessory",
            name="carries",
            field=models.CharField(blank=True, max_length=60),
        ),
        migrations.AlterField(
            model_name="axisaccessory",
            name="code",
            field=models.CharField(max_length=60),
        ),
        migrations.AlterField(
            model_name="axisaccessory",
            name="designation",
            field=models.CharField(blank=True, max_length=80),
        ),
        migrations.AlterField(
            model_name="curvedsize",
            name="metal_cap",
            field=models.CharField(blank=True, max_length=60),
        ),
        migrations.AlterField(
            model_name="curvedsize",
            name="resin_cap",
            field=models.CharField(max_length=60),
        ),
        migrations.AlterField(
            model_name="stagecage",
            name="code",
            field=models.CharField(max_length=60),
        ),
        migrations.AlterField(
            model_name="stageendpiece",
            name="code",
            field=models.CharField(max_length=60),
        ),
        migrations.AlterField(
            model_name="stagesize",
            name="screw",
            field=models.CharField(blank=True, max_length=60),
        ),
        migrations.AlterField(
            model_name="telescopictolerance",
            name="applies_to",
            field=models.CharField(max_length=60),
        ),
        migrations.CreateModel(
            name="Hidden",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(choices=[("series", "series"), ("maker", "maker")], max_length=10)),
                ("name", models.CharField(max_length=60)),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("kind", "name"), name="hidden_once")],
            },
        ),
    ]
