"""A file's tables, whatever program saved it."""

from generator.readers.decoding import decode, split_lines
from generator.readers.refusals import Limits
from generator.readers.sheets.rows import Table, delimited_table

WORKBOOK_SIGNATURES = (b"PK\3\4", b"PK\5\6", b"\xd0\xcf\x11\xe0")


def read_tables(data: bytes, limits: Limits) -> list[Table]:
    if data.startswith(WORKBOOK_SIGNATURES):
        from generator.readers.sheets.workbooks import read_workbook  # few contests need it, and it is slow to import

        return read_workbook(data, limits)
    return [delimited_table(split_lines(decode(data, limits), limits))]
