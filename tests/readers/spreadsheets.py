"""Rows saved as each kind of workbook, by other libraries than the one that reads them."""

import io

import openpyxl
import xlwt
from odf import opendocument, table, text


def xlsx(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    return _saved(book)


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Log")
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    return _saved(book)


def ods(rows):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Log")
    for row in rows:
        line = table.TableRow()
        for value in row:
            cell = table.TableCell(valuetype="string")
            cell.addElement(text.P(text=value))
            line.addElement(cell)
        sheet.addElement(line)
    book.spreadsheet.addElement(sheet)
    return _saved(book)


def _saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
