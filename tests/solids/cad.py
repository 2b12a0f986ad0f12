"""STEP files as OpenCascade reads them. It shares no code with the writer."""

import tempfile
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GeomAbs import GeomAbs_Cylinder
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_ChildIterator
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_FACE, TopAbs_REVERSED, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool


class Body(NamedTuple):
    name: str
    shape: object

    @property
    def corners(self):
        box = Bnd_Box()
        BRepBndLib.AddOptimal_s(self.shape, box, False, False)
        return box.CornerMin().Coord(), box.CornerMax().Coord()

    @property
    def is_valid(self):
        is_solid = self.shape.ShapeType() == TopAbs_SOLID
        return is_solid and BRepCheck_Analyzer(self.shape).IsValid() and volume_mm3(self.shape) > 0

    @property
    def holes(self):
        """The diameter and one point on the axis of each hollow cylinder."""
        found, faces = set(), TopExp_Explorer(self.shape, TopAbs_FACE)
        while faces.More():
            surface = BRepAdaptor_Surface(TopoDS.Face(faces.Current()))
            if surface.GetType() == GeomAbs_Cylinder and faces.Current().Orientation() == TopAbs_REVERSED:
                cylinder = surface.Cylinder()
                found.add(
                    tuple(round(each, 3) for each in (2 * cylinder.Radius(), *cylinder.Location().Coord()))
                )
            faces.Next()
        return sorted(found)


def volume_mm3(shape):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return properties.Mass()


def _children(label):
    children = TDF_ChildIterator(label)
    while children.More():
        yield children.Value()
        children.Next()


def _name(label):
    name = TDataStd_Name()
    assert label.FindAttribute(TDataStd_Name.GetID_s(), name)
    return name.Get().ToExtString()


class Assembly:
    def __init__(self, content):
        reader, self._document = STEPCAFControl_Reader(), TDocStd_Document(TCollection_ExtendedString("XCAF"))
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "model.step"
            path.write_bytes(content)
            assert reader.ReadFile(str(path)) == IFSelect_RetDone
        assert reader.Transfer(self._document)
        shapes = XCAFDoc_DocumentTool.ShapesLabel_s(self._document.Main())
        (whole,) = filter(XCAFDoc_ShapeTool.IsFree_s, _children(shapes))
        assert XCAFDoc_ShapeTool.IsAssembly_s(whole)
        self.name = _name(whole)
        self.bodies = [Body(_name(label), XCAFDoc_ShapeTool.GetShape_s(label)) for label in _children(whole)]

    def named(self, name):
        return [body for body in self.bodies if body.name == name]

    @property
    def size_mm(self):
        """Along x, y and z."""
        lows, highs = zip(*(body.corners for body in self.bodies), strict=True)
        return [max(high[axis] for high in highs) - min(low[axis] for low in lows) for axis in range(3)]

    @property
    def faults(self):
        """Solids that are not valid, and pairs that share any volume."""
        found = [body.name for body in self.bodies if not body.is_valid]
        boxed = [(body, *body.corners) for body in self.bodies]
        for (one, low, high), (other, other_low, other_high) in combinations(boxed, 2):
            boxes_overlap = all(
                min(high[i], other_high[i]) - max(low[i], other_low[i]) > 1e-4 for i in range(3)
            )
            if boxes_overlap and volume_mm3(BRepAlgoAPI_Common(one.shape, other.shape).Shape()) > 1e-6:
                found.append(f"{one.name} × {other.name}")
        return found
