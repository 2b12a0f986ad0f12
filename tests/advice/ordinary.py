"""Everyday applications, as a customer would state them. Model-written."""


def pull_out(stroke_mm, payload_kg, **more):
    return {"kind": "telescopic", "stroke_mm": stroke_mm, "payload_kg": payload_kg, **more}


def axis(stroke_mm, payload_kg, **more):
    return {"kind": "axis", "stroke_mm": stroke_mm, "payload_kg": payload_kg, **more}


def slide(stroke_mm, payload_kg, **more):
    return {"kind": "stage", "stroke_mm": stroke_mm, "payload_kg": payload_kg, **more}


def track(radius_mm, payload_kg, **more):
    return {"kind": "curved", "radius_mm": radius_mm, "payload_kg": payload_kg, **more}


def high(z_mm):
    return {"centre_of_gravity_mm": {"x": 0, "y": 0, "z": z_mm}}


def timed(move_time_s, cycles_per_minute=None):
    return {"move_time_s": move_time_s} | (
        {"cycles_per_minute": cycles_per_minute} if cycles_per_minute else {}
    )


def ramped(speed_m_s, acceleration_m_s2):
    return {"speed_m_s": speed_m_s, "acceleration_m_s2": acceleration_m_s2}


def pushing(force_n, z_mm):
    return {"forces": [{"fx_n": -force_n, "during": "out", "at_mm": {"x": 0, "y": 0, "z": z_mm}}]}


# The rules were written with these in view.
FIRST_THIRTY = {
    "bus battery": pull_out(700, 180, conditions="harsh", max_length_mm=750),
    "van generator": pull_out(800, 110, conditions="harsh"),
    "server shelf": pull_out(600, 25, max_height_mm=50),
    "pallet rack": pull_out(1200, 800, rail_spacing_mm=900),
    "machine guard": pull_out(650, 30, cycles_per_minute=2),
    "wash-down tray": pull_out(500, 35, material="stainless"),
    "cold store": pull_out(700, 90, temperature_c=-18),
    "fire engine": pull_out(600, 120, lock=True, conditions="harsh"),
    "flat camera mount": pull_out(300, 12, orientation="flat"),
    "printer": pull_out(450, 20, max_width_mm=20),
    "tool board": pull_out(500, 25, orientation="vertical"),
    "transformer": pull_out(750, 150, max_deflection_mm=2),
    "picker lift": axis(400, 25, orientation="vertical", **timed(0.8, 20), **high(60)),
    "drill feed": axis(200, 30, cycles_per_minute=4, **ramped(0.05, 0.5), **pushing(1200, 80), **high(70)),
    "fixture transfer": axis(1000, 80, **timed(3, 5), **high(100)),
    "indexer": axis(300, 40, **timed(0.7, 25), **high(100)),
    "sampler": axis(150, 1.5, speed_m_s=0.1),
    "grinder infeed": axis(100, 120, repeatability_mm=0.005, **ramped(0.02, 0.2), **high(120)),
    "overhead gripper": axis(700, 18, orientation="inverted", **timed(1.6, 12), **high(150)),
    "microscope": slide(50, 2),
    "press tool": slide(80, 20, **timed(0.4, 40), **high(50)),
    "lens focus": slide(30, 1.5, orientation="vertical"),
    "hand fixture": slide(120, 20),
    "measuring table": slide(400, 80, speed_m_s=0.1),
    "tool carriage": slide(250, 500, **ramped(0.05, 0.3), **high(150)),
    "camera arc": track(500, 6, arc_deg=90, speed_m_s=0.2),
    "turntable": track(750, 300, arc_deg=360, blocks=6, **ramped(0.3, 0.3), **high(150)),
    "oval pallet": track(300, 8, arc_deg=360, straight_mm=3000, **ramped(0.4, 1), **high(40)),
    "pipe sensor": track(300, 3, arc_deg=360, speed_m_s=0.1),
    "goniometer": track(150, 4, arc_deg=60, **high(50)),
}

# These were written afterwards, to try the rules.
SIXTY_MORE = {
    "workbench drawer": pull_out(500, 60),
    "keyboard tray": pull_out(300, 5),
    "filing drawer": pull_out(550, 40, damping=True),
    "die store": pull_out(900, 500, rail_spacing_mm=700),
    "camper fridge": pull_out(600, 45, vehicle=True),
    "service van floor": pull_out(1100, 200, vehicle=True, rail_spacing_mm=1000),
    "train inverter": pull_out(650, 250, conditions="harsh"),
    "oven tray": pull_out(500, 30, temperature_c=140),
    "freezer basket": pull_out(450, 25, temperature_c=-25),
    "dairy tray": pull_out(700, 60, material="stainless"),
    "galley stowage": pull_out(400, 15, material="aluminium"),
    "pass-through tray": pull_out(600, 50, double_stroke=True),
    "cash machine cassette": pull_out(550, 35, max_length_mm=600, required_life_cycles=50_000),
    "loading drawer of a cell": pull_out(600, 40, cycles_per_minute=0.5),
    "test adapter": pull_out(250, 8, cycles_per_minute=1),
    "sheet store": pull_out(1500, 600, rail_spacing_mm=1500),
    "control cabinet": pull_out(400, 30, max_height_mm=40),
    "coffee machine": pull_out(350, 18, max_width_mm=15),
    "compressor skid": pull_out(1000, 300),
    "scanner table": pull_out(450, 45, max_deflection_mm=1),
    "glue head": axis(300, 4, **timed(1, 10)),
    "labeller lift": axis(250, 8, orientation="vertical", **timed(1)),
    "palletiser lift": axis(800, 60, orientation="vertical", **timed(3, 4), **high(120)),
    "vision scan": axis(500, 3, speed_m_s=0.2),
    "screwdriver feed": axis(120, 6, orientation="vertical", **timed(0.5, 15), **high(50)),
    "bearing press": axis(150, 15, cycles_per_minute=3, **ramped(0.03, 0.3), **pushing(2500, 40), **high(50)),
    "welding torch": axis(900, 12, speed_m_s=0.02),
    "saw stop": axis(1200, 10, **timed(4)),
    "format change": axis(200, 50),
    "wall-mounted printer": axis(400, 7, orientation="wall", **timed(1.2, 10), **high(80)),
    "laser focus": axis(100, 5, orientation="vertical", repeatability_mm=0.01, **timed(0.5)),
    "engine test bed": axis(600, 300, **timed(6), **high(250)),
    "dusty router feed": axis(500, 35, covered=True, **ramped(0.15, 1), **high(100)),
    "tray loader": axis(600, 20, dwell_s=2, **timed(1.5), **high(80)),
    "pipette head": axis(100, 1, orientation="vertical", **timed(0.4, 20)),
    "hanging sprayer": axis(800, 9, orientation="inverted", speed_m_s=0.3),
    "fibre aligner": slide(10, 0.3),
    "probe station": slide(100, 6, max_parallelism_um=5),
    "bonding head": slide(25, 0.8, orientation="vertical", **timed(0.15, 60), **high(20)),
    "surface grinder": slide(350, 150, wipers=True, **timed(1.5, 15), **high(120)),
    "optical bench": slide(200, 10, supply="table"),
    "gauge slide": slide(60, 3, cycles_per_minute=10),
    "spark eroder": slide(150, 40, orientation="vertical", speed_m_s=0.02, **high(90)),
    "wafer shuttle": slide(300, 5, **timed(1, 12), **high(40)),
    "tool presetter": slide(250, 25, orientation="wall", rail_spacing_mm=150, **high(70)),
    "hardness tester": slide(75, 12, supply="table"),
    "mould carrier": slide(500, 800, **ramped(0.05, 0.2), **high(200)),
    "crimper": slide(40, 4, **timed(0.3, 30)),
    "lamp swing": track(400, 10, travel_deg=60),
    "x-ray arm": track(
        1000, 120, travel_deg=120, orientation="wall", blocks=2, block_spacing_mm=300, **high(80)
    ),
    "round door": track(1500, 60, travel_deg=90, orientation="inverted", blocks=2, block_spacing_mm=500),
    "welding positioner": track(600, 800, travel_deg=360, blocks=6, speed_m_s=0.05, **high(300)),
    "antenna": track(1200, 400, travel_deg=360, blocks=4, **ramped(0.2, 0.2), **high(600)),
    "assembly oval": track(
        500,
        25,
        travel_deg=360,
        straight_mm=6000,
        blocks=2,
        block_spacing_mm=150,
        **ramped(0.5, 1),
        **high(50),
    ),
    "corner transfer": track(400, 10, travel_deg=90, straight_mm=1500, **timed(5), **high(30)),
    "tilting mirror": track(100, 2, travel_deg=30),
    "spray arc": track(750, 15, travel_deg=140, **timed(3, 6), **high(100)),
    "orbital welder": track(300, 6, travel_deg=360, orientation="wall", speed_m_s=0.01),
    "u-turn shuttle": track(
        750, 50, travel_deg=180, straight_mm=4000, blocks=2, block_spacing_mm=200, speed_m_s=0.3
    ),
    "display plinth": track(800, 150, travel_deg=360, blocks=3, speed_m_s=0.1),
}
