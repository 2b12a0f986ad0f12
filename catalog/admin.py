"""Staff read the catalogue here and enter chart figures. Ratings change only in the CSV files."""

from typing import Any

from django.contrib import admin
from django.db.models import Model
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from catalog.loading import tables
from catalog.models import ChartPoint, LostChart

MOST_COLUMNS = 12


class FixedRowsAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class ReadOnlyAdmin(FixedRowsAdmin):
    def __init__(self, model: type[Model], site: admin.AdminSite) -> None:
        super().__init__(model, site)
        names = [field.name for field in model._meta.fields if field.name not in ("id", "position")]
        self.list_display = tuple(names[:MOST_COLUMNS])

    def get_search_fields(self, request: HttpRequest) -> list[str]:
        return [field.name for field in self.opts.fields if field.name in ("code", "applies_to")]

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class ChartPointInline(admin.TabularInline):  # type: ignore[type-arg]
    model = ChartPoint
    extra = 5


@admin.register(LostChart)
class LostChartAdmin(FixedRowsAdmin):
    list_display = ("title", "source", "points_entered")
    fields = readonly_fields = ("title", "source", "x_label", "y_label")
    inlines = (ChartPointInline,)

    @admin.display(description=_("points entered"))
    def points_entered(self, chart: LostChart) -> int:
        return chart.points.count()


for loaded_model in dict.fromkeys(model for model, _path in tables()):
    if loaded_model is not LostChart:
        admin.site.register(loaded_model, ReadOnlyAdmin)
