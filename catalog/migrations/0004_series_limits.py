from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0003_fill_series_columns"),
    ]

    operations = [
        migrations.AddField(
            model_name="series",
            name="max_acceleration_m_s2",
            field=models.FloatField(blank=True, default=None, null=True),
        ),
        migrations.AddField(
            model_name="series",
            name="max_speed_m_s",
            field=models.FloatField(blank=True, default=None, null=True),
        ),
        migrations.AddField(
            model_name="series",
            name="max_temperature_c",
            field=models.FloatField(blank=True, default=None, null=True),
        ),
        migrations.AddField(
            model_name="series",
            name="min_temperature_c",
            field=models.FloatField(blank=True, default=None, null=True),
        ),
    ]
