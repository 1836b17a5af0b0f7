//! Tests that each format of file gives the expected rows.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format};
use zip::write::SimpleFileOptions;

use super::delimited;
use super::sheet::{CellPosition, Sheet};
use super::workbook::Workbook;
use crate::input::diagnostics::{Diagnostic, Diagnostics};

fn cells(sheet: &Sheet) -> Vec<String> {
    sheet.rows.iter().map(|row| row.cells.join("|")).collect()
}

fn csv(text: &str) -> Result<Sheet, Diagnostic> {
    delimited::read("a.csv", text.as_bytes(), None, &mut Diagnostics::default())
}

fn first_sheet(bytes: &[u8]) -> Result<Sheet, Diagnostic> {
    let mut workbook = Workbook::open("a", bytes.into())?;
    workbook.sheet(&workbook.tabs()[0].name, "a")
}

fn ods(rows: &str) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("content.xml", SimpleFileOptions::default()).unwrap();
    write!(archive, r#"<o:document><t:table t:name="a">{rows}</t:table></o:document>"#).unwrap();
    archive.finish().unwrap().into_inner()
}

/// Removes the values of the formulas, as in a workbook that a script has written.
fn without_results(xlsx: Vec<u8>) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(Cursor::new(xlsx)).unwrap();
    let mut new = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..old.len() {
        let part = old.by_index(index).unwrap();
        new.start_file(String::from_utf8_lossy(part.name_raw()), SimpleFileOptions::default())
            .unwrap();
        new.write_all(
            std::io::read_to_string(part).unwrap().replace("</f><v>0</v>", "</f><v/>").as_bytes(),
        )
        .unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[test]
fn an_open_quotation_mark_does_not_swallow_rows() {
    for rows in [
        "a,M,\"Eva\nb,M,Jan\n",
        "a,M,\"Eva\nb,M,Jan\"\nc,M,Ida\n",
        "a,M,\"late\nb,M\nc,M,5\" disk\nd,M\n",
    ] {
        let fault = csv(&format!("id,subject1,name\n{rows}")).err().expect(rows);
        assert!(fault.to_string().contains("line 2: A quotation mark"), "{rows}");
    }
}

#[test]
fn a_quoted_cell_may_hold_lines_commas_and_marks() {
    let sheet =
        csv("id,address,subject1\nS1,\"Hlavná 1, byt \"\"2\"\"\nKošice, SK\",M\nS2,5\" disk,F\n")
            .unwrap();
    assert_eq!(cells(&sheet)[1..], ["S1|Hlavná 1, byt \"2\"\nKošice, SK|M", "S2|5\" disk|F"]);
}

#[test]
fn a_web_page_is_called_that() {
    assert!(csv("\n<HTML><table><tr><td>id</td>").err().unwrap().to_string().contains("web page"));
}

#[test]
fn xlsx_gives_merges_hidden_rows_times_and_formulas_with_no_value() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    let plain = Format::new();
    sheet.merge_range(0, 0, 0, 2, "A title", &plain).unwrap();
    sheet.merge_range(1, 0, 3, 0, "Košice", &plain).unwrap();
    let time = ExcelDateTime::from_hms(8, 30, 0).unwrap();
    sheet.write_with_format(1, 1, &time, &Format::new().set_num_format("hh:mm")).unwrap();
    sheet.write_with_format(2, 1, 1.5, &Format::new().set_num_format("[h]:mm")).unwrap();
    sheet.set_row_hidden(2).unwrap().write_formula(1, 2, "=1+1").unwrap();
    let sheet = first_sheet(&without_results(book.save_to_buffer().unwrap())).unwrap();
    assert_eq!(cells(&sheet), ["A title", "Košice|08:30", "Košice|36:00"]);
    assert_eq!(
        (sheet.hidden_lines, sheet.uncomputed),
        (vec![3], vec![CellPosition { line: 2, column: 2 }])
    );
}

#[test]
fn ods_gives_merges_hidden_rows_times_and_formulas_with_no_value() {
    let sheet = first_sheet(&ods(r#"<t:table-row>
        <t:table-cell t:number-rows-spanned="2"><o:annotation><x:p>no</x:p></o:annotation><x:p>A&amp;<x:s/>B</x:p></t:table-cell>
        <t:table-cell o:value-type="time" o:time-value="PT08H30M"><x:p>08:30</x:p></t:table-cell>
        <t:table-cell t:formula="of:=1+1"/></t:table-row>
        <t:table-row t:visibility="filter"><t:covered-table-cell/>
        <t:table-cell o:value-type="float" o:value="2"><x:p>2,00</x:p></t:table-cell></t:table-row>"#))
    .unwrap();
    assert_eq!(cells(&sheet), ["A& B|08:30", "A& B|2"]);
    assert_eq!(
        (sheet.hidden_lines, sheet.uncomputed),
        (vec![2], vec![CellPosition { line: 1, column: 2 }])
    );
}

#[test]
fn xls_gives_merges_hidden_rows_and_times() {
    let sheet = first_sheet(include_bytes!("../../../tests/fixtures/merged.xls")).unwrap();
    assert_eq!(cells(&sheet), ["Košice|08:30", "Košice|2"]);
    assert_eq!(sheet.hidden_lines, [2]);
}

#[test]
fn a_far_cell_costs_nothing_and_a_repeated_one_meets_the_limit() {
    let block = |cell: &str| {
        format!(
            r#"<t:table-row t:number-rows-repeated="400000"><t:table-cell t:number-columns-repeated="900">{cell}</t:table-cell></t:table-row>"#
        )
    };
    let far = block("") + "<t:table-row><t:table-cell><x:p>far</x:p></t:table-cell></t:table-row>";
    assert_eq!(
        first_sheet(&ods(&far)).unwrap().rows.iter().map(|row| row.line).collect::<Vec<_>>(),
        [400_001]
    );
    let long = format!("<x:p>{}</x:p>", "x".repeat(30_000));
    assert!(first_sheet(&ods(&block(&long))).err().unwrap().to_string().contains("over the limit"));
}
