"""The one rating by which each family's parts are listed and filtered."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from catalog.families.base import PartFacts
from configurator.display.text import Text


class LoadRating(NamedTuple):
    names: tuple[str, ...]  # among a part's ratings. Where it has several, the lowest counts
    basis: Text  # a few words to stand beside a figure
    meaning: Text

    def of(self, facts: PartFacts) -> float | None:
        stated = (value for name in self.names if (value := facts.ratings.get(name)) is not None)
        return min(stated, default=None)


LOAD_RATINGS = {
    "telescopic": LoadRating(
        ("c0_radial_n",),
        _("static, per pair"),
        _(
            "The load rating is the static radial rating C0rad of a pair of rails. "
            "Height and width are those of one upright rail."
        ),
    ),
    "axis": LoadRating(
        ("fz_static_n",),
        _("static, per axis"),
        _(
            "The load rating is the guide’s static rating Fz, for a load that presses on the carriage. "
            "The screw has its own rating, for thrust."
        ),
    ),
    "stage": LoadRating(
        ("c0_radial_n", "set_rating_n"),
        _("C, per set or table"),
        _(
            "The load rating is C, which serves for both static load and life. That of a set is worked out from "
            "its rolling elements or its lining, at its longest stroke. The width of loose rails is that of one side."
        ),
    ),
    "curved": LoadRating(
        ("c0_n", "c0_curve_n"),
        _("static, per block"),
        _(
            "The load rating is the static rating C0 of one block, in the curve. "
            "A track has no stroke of its own."
        ),
    ),
}
