from catalog.solids import Role

COLOURS: dict[Role, str] = {
    "fixed": "#d3dae4",
    "middle": "#9aa8bb",
    "moving": "#4a8fe3",
    "rolling": "#e2c078",
    "fitting": "#6c798c",
}


def channels(role: Role) -> tuple[float, ...]:
    """Red, green and blue, each from 0 to 1."""
    return tuple(byte / 255 for byte in bytes.fromhex(COLOURS[role][1:]))
