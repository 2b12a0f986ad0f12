"""A workbook of motors as sheets of typed rows."""

from functools import cache

from django.utils.translation import gettext as _

from catalog.motors.own import MOST_OWN_MOTORS
from catalog.motors.rows import MOTORS, SHEET_MODELS
from catalog.motors.rules import MOST_POINTS
from configurator.intake.limits import Limits, TableError
from configurator.own_series.columns import SheetColumns, model_columns
from configurator.own_series.reading import WorkbookFile, find_grid, read_grids, read_tables

# Whatever was imported can be exported in one file, and imported again.
LIMITS = Limits(file_mb=2, unpacked_mb=20, rows=MOST_OWN_MOTORS * (1 + MOST_POINTS))


@cache
def motor_columns() -> SheetColumns:
    return {sheet: model_columns(model) for sheet, model in SHEET_MODELS.items()}


def read_motor_file(data: bytes) -> WorkbookFile:
    """Raises `TableError` for a fault in the sheets or their headers. Bad cells are only noted."""
    grids = read_grids(
        data, LIMITS, _("This file is no XLSX, XLS or ODS workbook. Start from the template for motors.")
    )
    if find_grid(grids, MOTORS) is None:
        raise TableError(_("The workbook has no sheet “motors”. Start from the template for motors."))
    file = WorkbookFile()
    read_tables(
        file, grids, motor_columns(), _("This sheet holds neither motors nor points, and was not read.")
    )
    return file
