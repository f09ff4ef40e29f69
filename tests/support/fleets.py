"""Small fleets in files, and what is read from them."""

from io import BytesIO
from zipfile import ZipFile

from openpyxl import Workbook

from shiprules import InputError
from shiprules.vessel.tables.columns.column_map import read_column_map
from shiprules.vessel.tables.opening import open_fleet


def read_fleet(source, encoding=None, column_map=None):
    """By row number: the vessel, or its problems."""
    rows = {}
    with open_fleet(source, encoding, read_column_map(column_map)) as fleet:
        for row in fleet.rows:
            try:
                rows[row.number] = row.reader().data
            except InputError as error:
                rows[row.number] = [row.placed(problem) for problem in error.problems]
    return rows


def workbook_of(rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def open_document_sheet(rows):
    """The bytes of an .ods file."""

    def cell(value):
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={kind}><text:p>{value}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{x}="urn:oasis:names:tc:opendocument:xmlns:{x}:1.0"' for x in ("office", "table", "text"))
    with ZipFile(saved := BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Fleet">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return saved.getvalue()
