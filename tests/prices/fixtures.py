import io

import pytest
from django.core.management import call_command

from configurator.prices.price_list import current_prices


@pytest.fixture
def import_prices(db, tmp_path):
    """Run the command on a text or on bytes. Gives the rows that it printed, and its remarks."""

    def run(content, *flags):
        path, printed, remarks = tmp_path / "list.csv", io.StringIO(), io.StringIO()
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        call_command("import_prices", path, *flags, stdout=printed, stderr=remarks)
        return printed.getvalue().splitlines(), remarks.getvalue()

    return run


@pytest.fixture
def pieces(catalogue):
    def bill_of_materials(code, **options):
        products, part = catalogue.find(code, options)
        return products.bill_of_materials(part, None)

    return bill_of_materials


@pytest.fixture
def set_price(pieces):
    return lambda code, sets=1, **options: current_prices().set_price(pieces(code, **options), sets)
