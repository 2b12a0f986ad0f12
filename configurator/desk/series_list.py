"""The makers and series as the desk lists them, hidden and set-aside ones included."""

from typing import NamedTuple

from catalog.models import Hidden, OwnSeries, Series
from catalog.snapshot import current_catalogue
from configurator.display.text import Text
from configurator.families import FAMILIES


class Listed(NamedTuple):
    series: Series
    own: OwnSeries | None
    is_hidden: bool
    is_on_offer: bool  # neither it nor its maker is hidden


class SeriesList:
    def __init__(self) -> None:
        catalogue = current_catalogue()
        own = OwnSeries.objects.defer("sheets").in_bulk(field_name="code")
        hidden = set(Hidden.objects.values_list("kind", "name"))
        self.rows = [
            Listed(
                series,
                own.get(code) if series.is_own else None,
                (Hidden.SERIES, code) in hidden,
                code in catalogue.series,
            )
            for code, series in catalogue.whole.series.items()
        ]
        self.makers = {
            row.series.maker_id: (Hidden.MAKER, row.series.maker_id) in hidden for row in self.rows
        }
        self.set_aside = catalogue.set_aside
        # These have no tick box, and must still be hidden when they come back.
        self.hidden_unlisted = {
            kind: [name for each, name in hidden if each == kind and name not in listed]
            for kind, listed in ((Hidden.SERIES, catalogue.whole.series), (Hidden.MAKER, self.makers))
        }

    @property
    def families(self) -> list[tuple[Text, list[Listed]]]:
        own_first = sorted(self.rows, key=lambda row: not row.own)
        return [
            (family.title, [row for row in own_first if row.series.kind == kind])
            for kind, family in FAMILIES.items()
        ]
