from datetime import datetime, timedelta, tzinfo
from functools import cached_property
from zoneinfo import ZoneInfo

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from configurator.guards.handlers import Handler
from configurator.seller.models import Seller


class SellerZone(tzinfo):
    """Looked up on first use, so that sizing, which shows no date, makes no query for it."""

    @cached_property
    def _zone(self) -> ZoneInfo:
        return Seller.current().zone

    def __str__(self) -> str:
        return self._zone.key

    def utcoffset(self, moment: datetime | None) -> timedelta | None:
        return self._zone.utcoffset(moment)

    def dst(self, moment: datetime | None) -> timedelta | None:
        return self._zone.dst(moment)

    def tzname(self, moment: datetime | None) -> str | None:
        return self._zone.tzname(moment)

    def fromutc(self, moment: datetime) -> datetime:
        return self._zone.fromutc(moment.replace(tzinfo=self._zone))


def seller_time_zone(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        with timezone.override(SellerZone()):
            return get_response(request)

    return middleware
