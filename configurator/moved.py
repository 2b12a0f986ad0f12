"""Import paths of earlier releases. Each gives the very module or object that the new path gives.

Slideway's own code uses only the new paths. All paths here are relative to `configurator`.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

PREFIX = "configurator."

# Old module: new module.
MODULES = {
    "api.answers": "parts.answers",
    "charts.against_load": "families.against_load",
    "desk.access": "pages.access",
    "display.inputs": "families.input_texts",
    "dossier": "parts.dossier",
    "drawings.urls": "wizard.urls",
    "drawings.views": "wizard.envelope_views",
    "handlers": "guards.handlers",
    "health": "operations.health",
    "preferences": "pages.preferences",
    "prices.code_list_views": "checkout.code_list_views",
    "prices.code_lists": "checkout.code_lists",
    "prices.equivalent_views": "browse.equivalent_views",
    "prices.equivalents": "parts.equivalents",
    "prices.forms": "checkout.forms",
    "prices.urls": "desk.urls",
    "prices.views": "desk.price_lists",
    "sales.basket": "pages.basket",
    "sales.basket_views": "checkout.basket_views",
    "sales.downloads": "pages.downloads",
    "sales.forms": "pages.forms",
    "sales.urls": "checkout.urls",
    "sales.views": "checkout.quotation_views",
    "search": "prices.search",
    "static_files": "operations.static_files",
    "storage": "operations.storage",
    "text": "display.text",
    "translations": "operations.translations",
    "wizard.controls": "pages.controls",
    "wizard.fields": "families.fields",
    "wizard.forms": "families.forms",
    "wizard.links": "parts.links",
    "wizard.questions": "pages.questions",
    "wizard.state": "pages.state",
}

# A module, by its present path: {a module that took names from it: those names}.
NAMES = {
    "checkout.basket_views": {"pages.forms": ["posted_part"]},
    "checkout.code_lists": {"intake.retired": ["SET_WORDS"]},
    "checkout.forms": {"desk.price_imports": ["PriceUploadForm"], "pages.forms": ["TABLE_FILES"]},
    "desk.accounts": {"pages.access": ["staff_name"]},
    "desk.price_lists": {
        "desk.uploads": ["UPLOAD_LIFE"],
        "desk.price_imports": ["PriceUploadForm", "price_preview", "price_upload"],
    },
    "inspection.measurements": {
        "inspection.entries": ["LARGEST_VALUE", "MM_PER_UNIT", "UM_PER_UNIT"],
        "inspection.reader": ["REMARK", "SUMMARY"],
        "inspection.settling": ["UNIT_IN_TITLE"],
        "inspection.sheets": ["NO_MEASUREMENTS"],
    },
    "intake.units": {"intake.retired": ["ALIASES", "ALIASES_BY_FIELD_UNIT", "COUNTS", "GRAVITY_POWER"]},
    "intake.workbooks": {
        "intake.spreadsheets.number_formats": ["LOCAL_CURRENCY_FORMATS", "Style"],
        "intake.spreadsheets.sheets": ["MOST_MERGES", "MOST_SHEETS"],
        "intake.spreadsheets.xml_files": ["CHUNK_BYTES", "DEEPEST_XML", "Element"],
    },
    "pages.forms": {
        "checkout.forms": ["CheckoutForm", "QuantitiesForm"],
        "pages.answer": ["AcceptForm", "DeclineForm"],
    },
    "parts.dossier": {
        "parts.listing": [
            "CATALOGUE_DIGITS",
            "Figure",
            "Listing",
            "find_listing",
            "part_reference",
            "read_reference",
        ]
    },
    "prices.columns": {"checkout.reading.columns": ["CODE_LIST", "QUANTITY"]},
    "prices.reading": {
        "prices.basis": ["HARMLESS_WORDS"],
        "prices.breaks": ["HIGHEST_BREAK"],
        "prices.lead_times": ["IN_STOCK_WORDS", "LONGEST_LEAD_TIME_DAYS"],
        "prices.price_cells": ["ON_REQUEST_WORDS"],
        "prices.price_file": ["ON_REQUEST", "PriceRow", "UnknownCode"],
        "prices.row_reading": ["FINEST_PRICE"],
    },
    "sales.models.parties": {"seller.models": ["MOST_VALIDITY_DAYS", "Seller", "percent_field"]},
    "sales.orders": {"pages.answer": ["Answer"]},
}


class _OldPathFinder(MetaPathFinder):
    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not fullname.startswith(PREFIX):
            return None
        name = fullname.removeprefix(PREFIX)
        if name in MODULES:
            return ModuleSpec(fullname, _AliasLoader())
        if name in NAMES and (spec := PathFinder.find_spec(fullname, path)):
            spec.loader = _ForwardingLoader(fullname, str(spec.origin))
            return spec
        return None


class _AliasLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        """An import returns whatever its loader leaves in `sys.modules`."""
        new_path = MODULES[module.__name__.removeprefix(PREFIX)]
        sys.modules[module.__name__] = import_module(PREFIX + new_path)


class _ForwardingLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        """A name that moved is imported on first use, because its new module may import this one."""

        def find_moved_name(name: str) -> Any:
            for new_path, names in NAMES[module.__name__.removeprefix(PREFIX)].items():
                if name in names:
                    return getattr(import_module(PREFIX + new_path), name)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        vars(module)["__getattr__"] = find_moved_name
        super().exec_module(module)


def keep_old_paths() -> None:
    sys.meta_path.insert(0, _OldPathFinder())
