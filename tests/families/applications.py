"""Seeded random applications for any family: its examples, with some inputs changed."""

import random

from calculations.application import InputError
from configurator.families.inputs import Choice, Switch

PLAUSIBLE = {
    "speed_m_s": (0.02, 1.5),
    "acceleration_m_s2": (0.2, 8),
    "cycles_per_minute": (0.1, 5),
    "dwell_s": (0, 3),
    "temperature_c": (-30, 130),
    "required_life_cycles": (1e3, 1e6),
    "required_life_km": (10, 5000),
    "max_deflection_mm": (0.05, 5),
    "max_height_mm": (20, 200),
    "max_length_mm": (300, 3000),
    **{f"centre_of_gravity_mm.{axis}": (-80, 80) for axis in "xyz"},
}
FORCES = {
    **{f"forces.0.f{axis}_n": (-200, 200) for axis in "xyz"},
    **{f"forces.0.m{axis}_nm": (-10, 10) for axis in "xyz"},
}


def random_methods(catalogue, family, count, with_forces=True):
    chance, made = random.Random(family.kind), 0
    inputs = {
        each.name: each for section in family.sections if not section.repeats for each in section.inputs
    }
    ranges = {name: span for name, span in PLAUSIBLE.items() if name in inputs} | (
        FORCES if with_forces else {}
    )
    while made < count:
        values = dict(chance.choice([family.start, *(example.values for example in family.examples)]))
        values["payload_kg"] = round(values["payload_kg"] * 10 ** chance.uniform(-1, 0.7), 3)
        values |= {
            name: round(chance.uniform(*span), 3) for name, span in ranges.items() if chance.random() < 0.2
        }
        for name, each in inputs.items():
            if isinstance(each, Choice) and "." not in name and chance.random() < 0.35:
                values[name] = chance.choice(list(each.choices))
            elif isinstance(each, Switch) and "." not in name and chance.random() < 0.1:
                values[name] = True
        try:
            yield catalogue.families[family.kind].method(family.application(values))
        except InputError:
            continue
        made += 1


def some_candidates(catalogue, method, count):
    candidates = catalogue.families[method.application.kind].candidates(method.application)
    return random.Random(repr(method.application)).sample(list(candidates), min(count, len(candidates)))
