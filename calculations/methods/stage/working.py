"""The printed working of the slide's checks. Built only for a part on display."""

from calculations.checks import Step
from calculations.life import cycles_step, km_to_cycles, mean_load_step
from calculations.loads import GRAVITY_M_S2
from calculations.methods.stage import formulas
from calculations.methods.stage.cautious import CautiousReading
from calculations.methods.stage.design import Design
from calculations.methods.stage.loading import LoadCase, Loading
from calculations.methods.stage.records import Row
from calculations.motion import Motion


def _loaded_length_step(row: Row, design: Design) -> Step:
    known = {"Lr": row.rail_length_mm or row.length_mm, "H": design.stroke_mm, "Lc": design.carriage_mm}
    return Step.using(
        "Lg", "{Lc}" if design.short else "{Lr} - {H} / 2", known, design.bearing.length_mm, "mm"
    )


def bearing_steps(row: Row, design: Design) -> list[Step]:
    """How many elements carry the load, and over what length."""
    bearing = design.bearing
    if design.cage:
        terms = {"Lg": bearing.length_mm, "t": design.cage.pitch_mm}
        return [_loaded_length_step(row, design), Step("NR", "floor({Lg} / {t})", terms, bearing.elements)]
    terms = {"Ct": bearing.elements * bearing.rating_n, "C": bearing.rating_n}
    count = Step("NR", "{Ct} / {C}", terms, bearing.elements)
    return [_loaded_length_step(row, design), count] if design.overhangs else [count]


def rating_steps(loading: Loading, hardness_factor: float, temperature_factor: float) -> list[Step]:
    terms = {"C": loading.bearing.rating_n, "Fd": hardness_factor, "Ft": temperature_factor}
    return [Step("Ce", "{C} * {Fd} * {Ft}", terms, loading.rating_n, "N")]


def _known(loading: Loading, case: LoadCase) -> dict[str, float | None]:
    bearing = loading.bearing
    cts = formulas.CONTACT_FACTOR[bearing.element] if bearing.element else None
    loads = {"F": case.force_n, "Mx": case.roll_nm, "M": case.tilt_nm}
    geometry = {"Q": loading.spacing_mm, "NR": bearing.elements, "Lg": bearing.length_mm, "CTS": cts}
    return {**loads, **geometry, "m": loading.moving_kg, "g": GRAVITY_M_S2}


def _moment_shares(loading: Loading, case: LoadCase) -> list[str]:
    _per_force, per_roll, per_tilt = loading.shares
    shares = []
    if per_roll and case.roll_nm:
        shares.append("1000 * {Mx} / ({Q} * floor({NR} / 2))")
    if per_tilt and case.tilt_nm:
        shares.append("1000 * {M} / ({Lg} * {CTS})")
    return shares


def element_steps(loading: Loading, case: LoadCase, preload: float, safety: float) -> list[Step]:
    applied_n = loading.applied_n(case)
    load_n = formulas.element_load_n(applied_n, loading.weight_n, preload)
    known = _known(loading, case) | {"k": preload, "Ce": loading.rating_n, "P": load_n}
    known |= {"P1": applied_n, "P2": loading.weight_n, "P3": preload * applied_n}
    return [
        Step.using("P1", " + ".join(["{F} / {NR}", *_moment_shares(loading, case)]), known, applied_n, "N"),
        Step.using("P2", "{m} * {g} / {NR}", known, loading.weight_n, "N"),
        Step.using("P3", "{k} * {P1}", known, preload * applied_n, "N"),
        Step.using("P", "{P1} + {P2} + {P3}", known, load_n, "N"),
        Step.using("S", "{Ce} / {P}", known, safety),
    ]


def lining_steps(
    row: Row,
    design: Design,
    loading: Loading,
    case: LoadCase,
    pressure_n_mm2: float,
    load_n: float,
    preload: float,
    safety: float,
) -> list[Step]:
    known = _known(loading, case)
    known |= {"k": preload, "Pl": load_n, "σ": pressure_n_mm2, "b": row.size.band_width_mm}
    return [
        _loaded_length_step(row, design),
        Step.using("Pl", "{F} * (1 + {k}) + {m} * {g}", known, load_n, "N"),
        Step.using("S", "{σ} * {b} * {Lg} / {Pl}", known, safety),
    ]


def stroke_end_steps(loading: Loading, case: LoadCase, stroke_mm: float, load_n: float) -> list[Step]:
    known = _known(loading, case) | {"H": stroke_mm, "Pe": load_n, "Ce": loading.rating_n}
    direct = "({F} + {m} * {g}) / {NR}" if loading.bearing.element else "({F} + {m} * {g})"
    shares = [direct + " * (1 + 1.5 * {H} / {Lg})", *_moment_shares(loading, case)]
    return [
        Step.using("Pe", " + ".join(shares), known, load_n, "N"),
        Step.using("u", "{Pe} / {Ce}", known, load_n / loading.rating_n),
    ]


def cautious_steps(reading: CautiousReading, case: LoadCase, stroke_mm: float) -> list[Step]:
    """`stroke_mm` is 0 where the load stays over the middle of what carries it."""
    loading, (fx_n, fy_n) = reading.loading, reading.forces
    applied_n, load_n = reading.applied_n(case), reading.load_n(case)
    known = _known(loading, case) | {"Fx": fx_n, "Fy": fy_n, "h": reading.depth_mm, "H": stroke_mm}
    known |= {"Q": reading.spacing_mm, "CTS": reading.cts, "k": reading.preload, "Ce": loading.rating_n}
    known |= {"P1": applied_n, "P2": loading.weight_n, "P": load_n}
    shares = ["{F} / {NR}"]
    if case.roll_nm or fy_n:
        shares.append("(1000 * {Mx} + {h} * {Fy}) / ({Q} * floor({NR} / 2))")
    if case.tilt_nm or fx_n:
        shares.append("(1000 * {M} + {h} * {Fx}) / ({Lg} * {CTS})")
    more = "max({k} * {P1}, ({F} / {NR} + {P2}) * 1.5 * {H} / {Lg})" if stroke_mm else "{k} * {P1}"
    return [
        Step.using("P1", " + ".join(shares), known, applied_n, "N"),
        Step.using("P", "{P1} + {P2} + " + more, known, load_n, "N"),
        Step.using("u", "{P} / {Ce}", known, load_n / loading.rating_n),
    ]


def life_steps(
    loading: Loading,
    loads_and_distances: list[tuple[float, float]],
    exponent: float,
    reliability_factor: float,
    service_factor: float,
    life_km: float,
    motion: Motion,
) -> list[Step]:
    loads = [(load_n, distance_mm) for load_n, distance_mm in loads_and_distances if distance_mm]
    steps = [mean_load_step("W", loads, exponent)] if len(loads) > 1 else []
    mean_n = steps[0].result if steps else loads[0][0]
    factors = {"FD": reliability_factor, "Ce": loading.rating_n, "fi": service_factor}
    terms = factors | {"W": mean_n, "p": exponent}
    steps.append(Step("L", "{FD} * 100 * ({Ce} / ({fi} * {W}))**{p}", terms, life_km, "km"))
    steps.append(cycles_step(life_km, motion.stroke_mm))
    if rate := motion.cycles_per_minute:
        cycles = km_to_cycles(life_km, motion.stroke_mm)
        steps.append(Step("Lh", "{n} / (60 * {Nc})", {"n": cycles, "Nc": rate}, cycles / (60 * rate), "h"))
    return steps


def averaged_life_step(
    loading: Loading,
    load_n: float,
    exponent: float,
    reliability_factor: float,
    service_factor: float,
    life_km: float,
) -> Step:
    factors = {"FD": reliability_factor, "Ce": loading.rating_n, "fi": service_factor}
    terms = factors | {"Ws": load_n, "p": exponent}
    return Step("Ls", "{FD} * 100 * ({Ce} / ({fi} * {Ws}))**{p}", terms, life_km, "km")
