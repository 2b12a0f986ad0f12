"""Constants of earlier releases, kept for the programs that import them. Slideway reads none of them."""

ALIASES = {
    **{
        unit: unit
        for unit in ("mm", "cm", "m", "km", "in", "ft", "kg", "g", "t", "lb", "lbf", "kgf", "s", "min", "h")
    },
    **{
        "n": "N",
        "kn": "kN",
        "dan": "daN",
        "w": "W",
        "kw": "kW",
        "lbs": "lb",
        "kgs": "kg",
        "ton": "t",
        "tons": "t",
    },
    **{'"': "in", "″": "in", "”": "in", "'": "ft", "°": "deg", "º": "deg", "%": "percent", "um": "µm"},
    **dict.fromkeys(("c", "°c", "ºc", "℃"), "degC"),
    **dict.fromkeys(("f", "°f", "ºf"), "degF"),
}
ALIASES_BY_FIELD_UNIT = {
    "N·m": {"nm": "N·m", "knm": "kN·m", "nmm": "N·mm", "ncm": "N·cm", "kgm": "kgf·m"},
    "m/s²": {"g": "standard_gravity"},
    "/min": {"hz": "/s", "cpm": "/min"},
    "kg·m²": {"kgm2": "kg·m²", "kgm²": "kg·m²", "kgcm2": "kg·cm²", "kgcm²": "kg·cm²"},
}
GRAVITY_POWER = {"kg": -1, "N": 1, "N·m": 1}
COUNTS = ("", "cycles", "HRC", "%")
SET_WORDS = ("", "x", "set", "sets", "pair", "pairs", "coppia", "coppie", "par", "pares", "kit")
