"""Writes small documents in each format that `shiprules import` reads."""

import re
from io import BytesIO
from xml.sax.saxutils import escape
from zipfile import ZipFile

import xlsxwriter
from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

from shiprules.api.documents.importing import import_uploads
from shiprules.common.paths import join_path, leaves

PARTICULARS = [
    ["Ship name", "NORTH STAR", "Flag", "Malta"],
    ["IMO No.", "9074729", "Ship type", "Bulk carrier"],
    ["Length overall", "189.99 m", "Deadweight", "56,800 t"],
    ["Main engine MCR", "9480 kW", "Net tonnage", "19,231"],
]
FIGURES = {
    "name": "NORTH STAR", "imo_number": "9074729", "flag": "Malta", "ship_type": "bulk_carrier",
    "hull.length_oa_m": 189.99, "hull.deadweight_t": 56800, "machinery.main_engines[0].mcr_kw": 9480,
}  # fmt: skip


def drafts(content, name="sheet.txt"):
    return import_uploads([(name, content.encode() if isinstance(content, str) else content)])


def figures(draft):
    return {join_path(steps): value for steps, value in leaves(draft["vessel"]) if steps != ("format",)}


def zipped(parts):
    content = BytesIO()
    with ZipFile(content, "w", compression=8) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def word_body(body):
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    return zipped({"word/document.xml": f'<w:document xmlns:w="{namespace}"><w:body>{body}</w:body></w:document>'})


def docx(rows):
    cell = "<w:tc><w:p><w:r><w:t>{}</w:t></w:r></w:p></w:tc>"
    table = "".join(f"<w:tr>{''.join(cell.format(escape(text)) for text in row)}</w:tr>" for row in rows)
    return word_body(f"<w:tbl>{table}</w:tbl>")


def xlsx(rows, hidden=()):
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        shown, other = book.add_worksheet("Data"), book.add_worksheet("Old")
        other.hide()
        for sheet, lines in ((shown, rows), (other, hidden)):
            for at, row in enumerate(lines):
                sheet.write_row(
                    at, 0, [float(x) if re.fullmatch(r"(0|[1-9][0-9]*)(\.[0-9]{1,2})?", x) else x for x in row]
                )
    return content.getvalue()


def ods(rows):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    table = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{x}="urn:oasis:names:tc:opendocument:xmlns:{x}:1.0"' for x in ("office", "table", "text"))
    body = f'<office:spreadsheet><table:table table:name="Data">{table}</table:table></office:spreadsheet>'
    content = f"<office:document-content {spaces}><office:body>{body}</office:body></office:document-content>"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": content,
        }
    )


def pdf_of(commands, pages=1, password=None):
    writer = PdfWriter()
    font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica", "/Encoding": "/WinAnsiEncoding"}
    fonts = {NameObject("/F"): DictionaryObject({NameObject(key): NameObject(x) for key, x in font.items()})}
    for _ in range(pages):
        page, stream = writer.add_blank_page(842, 595), DecodedStreamObject()
        page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): DictionaryObject(fonts)})
        stream.set_data(commands.encode("cp1252"))
        page.replace_contents(stream)
    if password:
        writer.encrypt(password)
    content = BytesIO()
    writer.write(content)
    return content.getvalue()


def printed(text, x, y, size=9):
    return f"BT /F {size} Tf {x} {y} Td <{text.encode('cp1252').hex()}> Tj ET\n"


def pdf(rows):
    """The cells are stored column by column, so that only their positions give the lines."""
    cells = [(column, line, text) for line, row in enumerate(rows) for column, text in enumerate(row)]
    return pdf_of("".join(printed(text, 30 + 160 * column, 560 - 14 * line) for column, line, text in sorted(cells)))


def csv(rows):
    return "\r\n".join(";".join([*row, ""]) for row in rows).encode("cp1251")


def markdown(rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in rows).encode()


WRITERS = {"pdf": pdf, "docx": docx, "xlsx": xlsx, "ods": ods, "csv": csv, "md": markdown}
