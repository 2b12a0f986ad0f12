"""What the importer says of a price list where the file leaves it open."""

from decimal import Decimal
from typing import NamedTuple

from pydantic import BaseModel

from configurator.prices.models import ColumnChoice

NOT_READ = "ignore"
HIGHEST_TAX_PERCENT = 100
Roles = list[str]  # for each column, the name of what it holds, or NOT_READ


class Keep(NamedTuple):
    """What stays of a code's present prices where the file gives none."""

    lead_times: bool = False
    breaks: bool = False


class Answers(BaseModel):
    columns: list[tuple[str, str]] = []  # a role and a header or a column's letter, for any table that has it
    tables: dict[str, Roles] = {}  # by `headers_key`
    skipped_sheets: list[str] = []
    tax_percent: Decimal | None = None  # that the prices include
    per: str = ""  # what a price is for where neither its row nor its header says
    keep: Keep = Keep()


def remembered_roles() -> dict[str, Roles]:
    return dict(ColumnChoice.objects.values_list("headers_key", "roles"))
