import io
import zipfile

from openpyxl import Workbook

SHEET, LINKS = "xl/worksheets/sheet1.xml", "xl/_rels/workbook.xml.rels"


def workbook(*rows, edit=lambda book: None):
    book, output = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    edit(book)
    book.save(output)
    return output.getvalue()


def with_sheet_changed(data, change, shared_strings=None):
    with zipfile.ZipFile(io.BytesIO(data)) as old:
        parts = {name: old.read(name) for name in old.namelist()}
    parts[SHEET] = change(parts[SHEET])
    if shared_strings:
        link = b'<Relationship Id="s" Type="types/sharedStrings" Target="texts.xml"/></Relationships>'
        parts |= {"xl/texts.xml": shared_strings, LINKS: parts[LINKS].replace(b"</Relationships>", link)}
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as new:
        for name, content in parts.items():
            new.writestr(name, content)
    return output.getvalue()
