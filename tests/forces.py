"""Applications with many process forces, and so with the longest links that the wizard makes."""

from urllib.parse import urlencode

from configurator.families.common_inputs import FORCES, MOST_FORCES
from configurator.families.inputs import Number

# Twelve decimals are the most that a link keeps.
LONGEST_NUMBER = "-12345.123456789011"
SMALL_NUMBER = "-0.000123456789"  # so that some part fits


def many_forces(number=LONGEST_NUMBER, count=MOST_FORCES):
    inputs = (input for index in range(count) for input in FORCES.row(index))
    return {input.name: number if isinstance(input, Number) else "back" for input in inputs}


def long_query(family, number=LONGEST_NUMBER, count=MOST_FORCES):
    start = {name: 1 if value is True else value for name, value in family.start.items()}
    return urlencode(start | many_forces(number, count))
