from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class SalesConfig(AppConfig):
    name = "configurator.sales"
    verbose_name = _("Sales")
