"""A model as a STEP file: AP214, in millimetres, an assembly of named solids."""

import textwrap
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.solids import Frame, Model, Piece, Role, Solid
from configurator.solids.colours import channels
from configurator.solids.step_entities import Entities, listed, real, text
from configurator.solids.step_shapes import solid_entity

LONGEST_HEADER_TEXT = 120  # the standard allows 256, and an accent takes more than one


class _Product(NamedTuple):
    definition: str
    shape: str
    origin: str


def step_file(model: Model, positions_mm: Sequence[float], code: str, title: str) -> str:
    assembly = _Assembly()
    entities = assembly.entities
    # Equal pieces are one product, placed several times.
    products: dict[tuple[str, Solid], _Product] = {}
    variants: Counter[str] = Counter()
    for piece in model.pieces:
        if (piece.name, piece.solid) not in products:
            variants[piece.name] += 1
            suffix = f" {variants[piece.name]}" if variants[piece.name] > 1 else ""
            products[piece.name, piece.solid] = assembly.part(piece, piece.name + suffix, code)
    placements = [assembly.placement(piece.place.frame_at(positions_mm)) for piece in model.pieces]
    description = _("%(title)s, schematic model") % {"title": title}
    whole = assembly.product(
        code, f"{description}. {' '.join(model.statement)}", "SHAPE_REPRESENTATION", placements
    )
    for number, (piece, placement) in enumerate(zip(model.pieces, placements, strict=True), start=1):
        assembly.mount(products[piece.name, piece.solid], whole, placement, number, piece.name)
    entities.add(
        f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',{listed(assembly.styled)},{assembly.space()})"
    )
    remarks = [
        line for each in (description, *model.statement) for line in textwrap.wrap(each, LONGEST_HEADER_TEXT)
    ]
    header = [
        "FILE_DESCRIPTION((" + ",\n".join(map(text, remarks)) + "),'2;1');",
        f"FILE_NAME({text(code)},'{timezone.now():%Y-%m-%dT%H:%M:%S}',(''),(''),'Slideway','Slideway','');",
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    ]
    sections = ["ISO-10303-21;", "HEADER;", *header, "ENDSEC;", "DATA;", *entities.lines, "ENDSEC;"]
    return "\n".join([*sections, "END-ISO-10303-21;", ""])


class _Assembly:
    def __init__(self) -> None:
        self.entities = Entities()
        self._add = add = self.entities.add
        self.styled: list[str] = []
        application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')")
        add(
            f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})"
        )
        self._products = add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self._definitions = add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
        millimetre = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))")
        radian = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))")
        steradian = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())")
        self._units = listed((millimetre, radian, steradian))
        self._accuracy = add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),{millimetre},'distance_accuracy_value','')"
        )

    def space(self) -> str:
        """Each product has a coordinate space of its own."""
        return self._add(
            f"(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({self._accuracy})) "
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT({self._units}) REPRESENTATION_CONTEXT('','3D'))"
        )

    def placement(self, frame: Frame) -> str:
        return self.entities.placement(frame.origin, frame.z, frame.x)

    def part(self, piece: Piece, name: str, code: str) -> _Product:
        """Its name starts with the code, because CAD programs save each part as a file of that name."""
        solid = solid_entity(self.entities, piece.solid, name)
        self._paint(solid, piece.role)
        return self.product(f"{code} {name}", "", "ADVANCED_BREP_SHAPE_REPRESENTATION", [solid])

    def product(self, name: str, description: str, kind: str, items: Sequence[str]) -> _Product:
        add, origin = self._add, self.placement(Frame())
        product = add(f"PRODUCT({text(name)},{text(name)},{text(description)},({self._products}))")
        add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = add(f"PRODUCT_DEFINITION('design','',{formation},{self._definitions})")
        shape = add(f"{kind}({text(name)},{listed([origin, *items])},{self.space()})")
        of_product = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        add(f"SHAPE_DEFINITION_REPRESENTATION({of_product},{shape})")
        return _Product(definition, shape, origin)

    def mount(self, part: _Product, whole: _Product, placement: str, number: int, name: str) -> None:
        add = self._add
        usage = add(
            f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{number}',{text(name)},'',{whole.definition},{part.definition},$)"
        )
        move = add(f"ITEM_DEFINED_TRANSFORMATION('','',{part.origin},{placement})")
        relation = add(
            f"(REPRESENTATION_RELATIONSHIP('','',{part.shape},{whole.shape}) "
            f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move}) SHAPE_REPRESENTATION_RELATIONSHIP())"
        )
        of_usage = add(f"PRODUCT_DEFINITION_SHAPE('','',{usage})")
        add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{of_usage})")

    def _paint(self, solid: str, role: Role) -> None:
        style = self._add(f"COLOUR_RGB('',{','.join(real(round(share, 3)) for share in channels(role))})")
        for wrapper in (
            "FILL_AREA_STYLE_COLOUR('',{})",
            "FILL_AREA_STYLE('',({}))",
            "SURFACE_STYLE_FILL_AREA({})",
            "SURFACE_SIDE_STYLE('',({}))",
            "SURFACE_STYLE_USAGE(.BOTH.,{})",
            "PRESENTATION_STYLE_ASSIGNMENT(({}))",
        ):
            style = self._add(wrapper.format(style))
        self.styled.append(self._add(f"STYLED_ITEM('color',({style}),{solid})"))
