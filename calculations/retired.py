"""Constants of earlier releases, kept for the programs that import them. Slideway reads none of them.

They describe the first release's series by name. Each series now states these things in its own data.
"""

ALWAYS_BOTH_WAYS = frozenset({"DSD", "DE..D"})
MADE_FOR_VERTICAL = frozenset({"TLQ", "TQN", "TQAX"})
HAS_DRIVEN_MIDDLE_MEMBER = frozenset({"ASN", "HTT", "DE..D", "DE..Z"})
LOAD_ON_LOWER_MEMBER = frozenset(
    {"DSS", "DSS..S", "DSB", "DSD", "DSE", "DMS", "TLR", "TLN", "TLN..HP", "TLAX"}
)
HAS_A_TOP = LOAD_ON_LOWER_MEMBER | MADE_FOR_VERTICAL
SIZES_ON_REQUEST = frozenset({"H1T150", "HGT120", "HGT150", "HGT200", "HGT240"})
OPEN_LOCK_SIZES, OPEN_LOCK_SHIFT_MM = ("HVC050", "HVC058", "HVC075"), 35.0
TORX_KITS = {"M5": "KIT-40.VC-SP01.0510.ZB", "M8": "KIT-40.VC-SP01.0816.ZB"}

ROSA_SERIES = "Rosa TV"
LETTERS = {"TH": "H", "TT": "T", "TV": "V", "TK": "K"}
LARGER_TH_SIZES = (110, 145)
MISPLACED_KITS = ("G000319", "G000363")
SLIDING_BODIES = ("TV2N", "TV3N")
SUPPORTED_AT_ONE_END = frozenset({"TV00", "TV0", "TV01", "TV1"})
TK_SPEED_SOURCE = "Rollon Precision System, Tab. 139"

BUILD_NAMES = {
    **dict.fromkeys(("GR", "NG", "RM/RV"), "CAGED_RAILS"),
    **dict.fromkeys(("M/V", "RM/RVA"), "SLIDING_RAILS"),
    **dict.fromkeys(("RK", "RKD"), "BLOCKS"),
    **dict.fromkeys(("TR", "TRL"), "ROLLER_TABLE"),
    "GRD": "DOUBLE_RAIL",
    "TRKD": "BLOCK_TABLE",
}
MATCHED_HEIGHT_UM = 10.0
NEEDLE_RAILS = {"TR9": "RM/RV 92025"}
RAIL_KINDS = {"RM/RV": ("RV", "RM"), "RM/RVA": ("RM", "RVA"), "M/V": ("M", "V")}

LAYOUT_OPTIONS = {"HCR": "outer_radius_mm", "HMG": "shape"}
