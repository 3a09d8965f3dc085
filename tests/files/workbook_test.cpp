// The workbooks are written, and our own is read, by Python's openpyxl, xlwt and odfpy.
#include "files/maps/exporting.h"
#include "files/sheets/workbook.h"
#include "support/maps.h"
#include "support/process.h"

namespace coilbox::test {
namespace {

using Rows = std::vector<Texts>;

// The script saves under `path`.
std::string madeBy(const std::string& script) {
    const Scratch folder;
    const Finished made =
        run("/usr/bin/python3", {"-c", "import sys\npath = sys.argv[1]\n" + script, folder.path("book")});
    EXPECT_EQ(made.exitCode, 0) << made.errors;
    return contentOf(folder.path("book"));
}

// `book` has one empty `sheet`. `edit` may then change the XML of that sheet, as `xml`.
std::string xlsx(const std::string& script, const std::string& edit = "") {
    return madeBy("import io, openpyxl, zipfile\nbook = openpyxl.Workbook()\nsheet = book.active\n" + script + R"(
first = io.BytesIO()
book.save(first)
with zipfile.ZipFile(first) as old, zipfile.ZipFile(path, 'w', zipfile.ZIP_DEFLATED, compresslevel=1) as new:
    for name in old.namelist():
        xml = old.read(name)
        if name.endswith('sheet1.xml'):
            )" + (edit.empty() ? "pass" : edit) +
                  "\n        new.writestr(name, xml)");
}

Rows cellsOf(const std::string& bytes) {
    Rows rows;
    const std::vector<Sheet> sheets = must(readWorkbook(QByteArray::fromStdString(bytes)));
    std::ranges::transform(sheets.at(0).table.rows, std::back_inserter(rows), &CsvRow::cells);
    return rows;
}

Import likeliest(const std::string& bytes) {
    const MapFile file = must(mapFileOf(bytes));
    return interpretMap(file.sheets[file.likeliest], {});
}

TEST(Workbook, XlsxGivesTextsNumbersStoredResultsAndMergedCells) {
    EXPECT_EQ(cellsOf(xlsx(R"(
sheet.append(['Größe', 0.1, 40001, True, '=C1+1'])
sheet.append(['Pump', 1e-5, None, 'x'])
sheet.append([None, 0.1 + 0.2])
sheet.merge_cells('A2:A3'))",
                           R"(import re; xml = re.sub(rb'</f><v ?/>|</f><v></v>', b'</f><v>40002</v>', xml))")),
              (Rows{{"Größe", "0.1", "40001", "TRUE", "40002"}, {"Pump", "1e-05", "", "x"}, {"Pump", "0.3"}}));
}

TEST(Workbook, WhatASpreadsheetHasMadeOfACellIsNotTakenForAScale) {
    // A typed 1/10 becomes a date, and a formula that was never calculated has no result.
    const Import import = likeliest(xlsx(R"(
import datetime
for row in ['Register', 'Unit', 'Divisor'], [1, 'V', 10], [2, 'V', datetime.date(2024, 1, 10)], [3, 'V', '=C2'], [4, 'V', 10], [5, 'V', 10]:
    sheet.append(row))"));
    EXPECT_THAT(meaningOf(import), ElementsAre("holding 1 uint16 /10 V", "holding 2 uint16", "holding 3 uint16",
                                               "holding 4 uint16 /10 V", "holding 5 uint16 /10 V"));
    EXPECT_EQ(remarks(import, "cell-ignored").size(), 2U);
}

TEST(Workbook, AFormulaWithoutAResultIsNoEmptyCellInXls) {
    const Import import = likeliest(madeBy(R"(
import xlwt
book = xlwt.Workbook()
sheet = book.add_sheet('Map')
for row, cells in enumerate([['Register', 'Unit', 'Divisor'], [1, 'V', 10], [2, 'V', xlwt.Formula('C2*10')],
                             [3, 'V', xlwt.Formula('IF(A4>9;10;"")')], [4, 'V', 10], [5, 'V', 10],
                             [6, 'V', xlwt.Formula('C2')]]):
    for column, value in enumerate(cells):
        sheet.write(row, column, value)
book.save(path))"));
    EXPECT_THAT(meaningOf(import), ElementsAre("holding 1 uint16 /10 V", "holding 2 uint16", "holding 3 uint16 V",
                                               "holding 4 uint16 /10 V", "holding 5 uint16 /10 V", "holding 6 uint16"));
    EXPECT_THAT(remarks(import, "cell-ignored"), ElementsAre(HasSubstr("=?")));
}

TEST(Workbook, XlsGivesTheSameAndTextsThatSpanRecords) {
    const Rows rows = cellsOf(madeBy(R"(
import xlwt
book = xlwt.Workbook()
sheet = book.add_sheet('Map')
for column, value in enumerate(['Größe', 0.1, 40001, -2.5, '温度']):
    sheet.write(0, column, value)
sheet.write_merge(1, 2, 0, 0, 'Pump')
for row in range(1, 3000):
    sheet.write(row, 1, ('Name ' if row % 2 else '名称 ') + str(row))
book.save(path))"));
    ASSERT_EQ(rows.size(), 3000U);
    EXPECT_EQ(Rows(rows.begin(), rows.begin() + 3),
              (Rows{{"Größe", "0.1", "40001", "-2.5", "温度"}, {"Pump", "Name 1"}, {"Pump", "名称 2"}}));
    for (std::size_t row = 1; row < rows.size(); ++row)
        ASSERT_EQ(rows[row].at(1), (row % 2 == 1 ? "Name " : "名称 ") + std::to_string(row));
}

TEST(Workbook, OdsRepeatsRowsAndColumnsButNotItsEmptyRest) {
    EXPECT_EQ(cellsOf(madeBy(R"(
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P
def cell(text=None, **attributes):
    made = TableCell(**attributes)
    if text:
        made.addElement(P(text=text))
    return made
table = Table(name='Map')
for repeated, cells in [(1, [cell('a', numbercolumnsrepeated=2), cell(numbercolumnsrepeated=2), cell('0,13', valuetype='float', value=0.125)]),
                        (2, [cell('twice'), cell(numbercolumnsrepeated=16000)]),
                        (1, [cell('Pump', numberrowsspanned=2), cell('7', valuetype='float', value=7, formula='of:=3+4')]),
                        (1, [CoveredTableCell(), cell('x')]),
                        (1048000, [cell(numbercolumnsrepeated=16384)])]:
    row = TableRow(numberrowsrepeated=repeated)
    for each in cells:
        row.addElement(each)
    table.addElement(row)
book = OpenDocumentSpreadsheet()
book.spreadsheet.addElement(table)
book.save(path))")),
              (Rows{{"a", "a", "", "", "0.125"}, {"twice"}, {"twice"}, {"Pump", "7"}, {"Pump", "x"}}));
}

TEST(Workbook, AHeaderMayTakeTwoRows) {
    EXPECT_THAT(meaningOf(likeliest(xlsx(R"(
for row in ['Address', None, 'Name', 'Data'], ['Hex', 'Dec', None, 'Type'], ['10', 16, 'A', 'S16'], ['11', 17, 'B', 'U32']:
    sheet.append(row)
sheet.merge_cells('A1:B1')
sheet.merge_cells('C1:C2'))"))),
                ElementsAre("holding 16 int16", "holding 17 uint32"));
}

TEST(Workbook, TheLikeliestSheetIsReadOrThoseThatAreNamed) {
    const Scratch folder;
    const std::string path = folder.write("map.xlsx", xlsx(R"(
sheet.title = 'History'
for row in ['Version', 'Change'], [1, 'First'], [2, 'Second'], [3, 'Third']:
    sheet.append(row)
for title, name in ('Input registers', 'Flow'), ('Coils', 'Pump'):
    sheet = book.create_sheet(title)
    sheet.append(['Address', 'Name'])
    sheet.append([4, name]))"));
    const Finished alone = cli("import " + path);
    EXPECT_THAT(alone.output, testing::MatchesRegex("input 4 +uint16 +Flow\n"));
    EXPECT_THAT(alone.errors, testing::StartsWith("Rows read: 1. Not read: 0."));
    EXPECT_THAT(alone.errors, testing::AllOf(HasSubstr("sheets-unused"), HasSubstr("Not read: History, Coils")));
    EXPECT_THAT(cli("import " + path + " --json --sheet 2 --sheet coils").output,
                testing::ContainsRegex(R"("group":"Input registers".*"table":"coil","address":4.*"group":"Coils")"));
    EXPECT_THAT(cli("import " + path + " --sheet 4").errors, HasSubstr("3 (Coils)"));
}

TEST(Workbook, OneThatCannotBeReadIsRefusedByName) {
    const std::string whole = xlsx("sheet.append(['Address'])\nsheet.append([1])");
    EXPECT_EQ(keyOf(mapFileOf(whole.substr(0, whole.size() / 2))), "spreadsheet-file");
    EXPECT_EQ(keyOf(mapFileOf(xlsx("sheet.append([1])", "xml = xml[:-20]"))), "bad-workbook");
    EXPECT_THAT(causeOf(mapFileOf(xlsx("sheet.append([1])", "xml += b' ' * (257 << 20)"))),
                testing::AllOf(HasSubstr("unpacked workbook"), HasSubstr("256")));
    EXPECT_EQ(keyOf(mapFileOf("%PDF-1.7\n")), "map-in-pdf");

    // Office keeps an encrypted xlsx in a stream of this name; ODF says so in its manifest.
    EXPECT_EQ(keyOf(mapFileOf(madeBy(R"(
import io, xlwt
book = xlwt.Workbook()
book.add_sheet('Map')
plain = io.BytesIO()
book.save(plain)
entry = lambda name: (name + '\0').encode('utf-16-le').ljust(64, b'\0') + bytes([2 * len(name) + 2])
open(path, 'wb').write(plain.getvalue().replace(entry('Workbook'), entry('EncryptedPackage'))))"))),
              "encrypted-workbook");
    EXPECT_EQ(keyOf(mapFileOf(madeBy(R"(
import zipfile
with zipfile.ZipFile(path, 'w') as book:
    book.writestr('content.xml', bytes(range(256)))
    book.writestr('META-INF/manifest.xml', '<manifest><file-entry><encryption-data/></file-entry></manifest>'))"))),
              "encrypted-workbook");
}

TEST(Workbook, OurExportOpensElsewhereWithoutFormulasAndComesBackWhole) {
    const Scratch folder;
    const DeviceModel model =
        deviceOf("", {"holding 4 float32 name==1+1 unit=°C scale=10",
                      "input 0 uint64 name=007 value=18446744073709551615", "coil 3 name=_x000D_ group=Pumps"})
            .model;
    const std::string path = folder.path("registers.xlsx");
    must(exportRegisters(QString::fromStdString(path), model, RegisterKind::Ordinary));
    const Finished seen = run("/usr/bin/python3", {"-c", R"(
import openpyxl, sys
cells = [cell for row in openpyxl.load_workbook(sys.argv[1]).active for cell in row]
print(sum(cell.data_type == 'f' for cell in cells), [cell.value for cell in cells]))",
                                                   path});
    EXPECT_THAT(seen.output,
                testing::AllOf(testing::StartsWith("0 ['Address', 'Name'"),
                               HasSubstr("'007', 'uint64', '18446744073709551615'"), HasSubstr("400005, ")))
        << seen.errors;
    EXPECT_EQ(must(wholeMap(contentOf(path))), model.registers);
}

} // namespace
} // namespace coilbox::test
