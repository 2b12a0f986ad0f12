"""The styles of an ODS workbook: which hide a sheet, and which give a number its unit."""

from configurator.intake.spreadsheets.number_formats import LONGEST_FORMAT, PLAIN, Style, style_of
from configurator.intake.spreadsheets.sheets import MOST_FORMATS, MOST_STYLES
from configurator.intake.spreadsheets.xml_files import Attributes

OFFICE, TABLE, TEXT, STYLE, NUMBER = (
    f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0 "
    for name in ("office", "table", "text", "style", "datastyle")
)
MOST_ANCESTORS = 10
_DIGITS = {f"{NUMBER}{name}" for name in ("number", "scientific-number", "fraction")}


class OdsStyles:
    """Is told of each element outside the sheets, and rewrites a number style as Excel's format."""

    def __init__(self) -> None:
        self.hiding: set[str] = set()
        self._cell_styles: dict[str, tuple[str, str]] = {}  # the number style and the parent
        self._formats: dict[str, str] = {}
        self._name = self._format = self._positive = self._text = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        self._text = ""
        if tag == f"{STYLE}style":
            self._name = attributes.get(f"{STYLE}name", "")
            if attributes.get(f"{STYLE}family") == "table-cell" and len(self._cell_styles) < MOST_STYLES:
                own, parent = (attributes.get(f"{STYLE}{name}-style-name", "") for name in ("data", "parent"))
                self._cell_styles[self._name] = own, parent
        elif tag == f"{STYLE}table-properties" and attributes.get(f"{TABLE}display") == "false":
            self.hiding.add(self._name)
        elif _is_number_style(tag):
            self._name, self._format, self._positive = attributes.get(f"{STYLE}name", ""), "", ""
        elif tag == f"{NUMBER}number" and attributes.get(f"{NUMBER}decimal-places") == "0":
            digits = attributes.get(f"{NUMBER}min-integer-digits", "")
            self._format += "0" * (
                int(digits) - 1 if digits.isascii() and digits.isdigit() and len(digits) < 3 else 0
            )
        elif tag == f"{STYLE}map" and not self._positive:  # the first is for positive numbers
            self._positive = self._formats.get(attributes.get(f"{STYLE}apply-style-name", ""), "")

    def text(self, text: str) -> None:
        self._text = (self._text + text)[:LONGEST_FORMAT]

    def end(self, tag: str) -> None:
        if tag in _DIGITS:
            self._format += "0"
        elif tag == f"{NUMBER}currency-symbol":
            self._format += f"[${self._text}]"
        elif tag == f"{NUMBER}text":
            self._format += '"{}"'.format(self._text.replace('"', ""))
        elif _is_number_style(tag) and len(self._formats) < MOST_FORMATS:
            self._formats[self._name] = ";".join(filter(None, (self._positive, self._format)))[
                :LONGEST_FORMAT
            ]
        self._format = self._format[:LONGEST_FORMAT]

    def of_cell(self, name: str) -> Style:
        for _ancestor in range(MOST_ANCESTORS):
            number_style, name = self._cell_styles.get(name, ("", ""))
            if number_style or not name:
                return style_of(self._formats.get(number_style, ""))
        return PLAIN


def _is_number_style(tag: str) -> bool:
    return tag.startswith(NUMBER) and tag.endswith("-style")
