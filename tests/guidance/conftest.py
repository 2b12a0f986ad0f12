import pytest

from catalog.models import Hidden, Revision, Series


@pytest.fixture
def hide(db):
    """Hides the series that match, as the desk does."""

    def hide_(**match):
        for series in Series.objects.filter(**match):
            Hidden.objects.create(kind=Hidden.SERIES, name=series.code)
        Revision.bump(Revision.CATALOGUE)

    return hide_
