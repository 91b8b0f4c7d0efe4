//! Workbooks of each format, whole, oversized and damaged.

use std::io::{Cursor, Read, Write};

use lf_workbook::{Error, UNCALCULATED, open, read};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

type Parts = Vec<(String, Vec<u8>)>;

fn xlsx() -> Vec<u8> {
    let mut workbook = Workbook::new();
    let format = |code: &str| Format::new().set_num_format(code);
    let sheet = workbook.add_worksheet().set_name("Enquêtes").unwrap();
    sheet.merge_range(1, 0, 1, 2, "Title", &Format::new()).unwrap();
    sheet.merge_range(2, 0, 3, 0, "2004", &Format::new()).unwrap();
    sheet.write_with_format(2, 1, 0.649, &format("0.0%")).unwrap();
    sheet.write_with_format(2, 2, 0.07, &Format::new().set_num_format_index(9)).unwrap();
    sheet.write_with_format(2, 3, 64.9, &format("0.0\"%\"")).unwrap();
    sheet.write_with_format(3, 1, ExcelDateTime::from_ymd(2024, 5, 9).unwrap(), &format("d-mmm")).unwrap();
    sheet.write(3, 2, Formula::new("1/0").set_result("#DIV/0!")).unwrap();
    sheet.write(3, 3, 0.1 + 0.2).unwrap();
    sheet.write_blank(900_000, 9000, &format("0%")).unwrap();
    workbook.add_worksheet().set_hidden(true).write(0, 0, "Hidden").unwrap();
    workbook.save_to_buffer().unwrap()
}

fn zipped(parts: &Parts) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        writer.start_file(name.as_str(), options).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn unzipped(bytes: &[u8]) -> Parts {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).unwrap();
    let part = |name: &str| {
        let mut bytes = Vec::new();
        archive.by_name(name).unwrap().read_to_end(&mut bytes).unwrap();
        (name.to_string(), bytes)
    };
    let names = [
        "_rels/.rels",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/styles.xml",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet1.xml",
    ];
    names.map(part).into()
}

fn ods(rows: &str) -> Parts {
    let content = format!(
        r#"<office:document-content><office:body><office:spreadsheet><table:table table:name="Rounds">{rows}</table:table></office:spreadsheet></office:body></office:document-content>"#
    );
    vec![
        ("mimetype".into(), "application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml".into(), "<manifest:manifest/>".into()),
        ("content.xml".into(), content.into()),
    ]
}

const ODS_ROWS: &str = r#"<table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>
    <table:table-row><table:table-cell/>
    <table:table-cell office:value-type="string"><text:p>IA</text:p></table:table-cell>
    <table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="69.6"/>
    <table:table-cell table:number-columns-repeated="16000"/></table:table-row>
    <table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>"#;

/// The records of a sheet with a string split over two records, a number, a formula and a packed number
/// at each of the given places.
fn xls_records(places: &[(u16, u16)]) -> Vec<u8> {
    let record =
        |kind: u16, body: &[u8]| [&kind.to_le_bytes(), &(body.len() as u16).to_le_bytes(), body].concat();
    let start = |kind: u8| record(0x809, &[0, 6, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let globals = |sheet_offset: u32| {
        let sheet = record(0x85, &[&sheet_offset.to_le_bytes()[..], b"\0\0\x06\0Rounds"].concat());
        let strings =
            [record(0xfc, b"\x01\0\0\0\x01\0\0\0\x02\0\x08\x01\0I"), record(0x3c, b"\x01A\0\0\0\0\0")]
                .concat();
        [
            start(5),
            record(0x42, &1200u16.to_le_bytes()),
            record(0xe0, &[0; 20]),
            sheet,
            strings,
            record(10, &[]),
        ]
        .concat()
    };
    let mut records = [globals(globals(0).len() as u32), start(16)].concat();
    for &(row, column) in places {
        let place = |column: u16| [row.to_le_bytes(), column.to_le_bytes(), [0, 0]].concat();
        records.extend(record(0xfd, &[&place(column)[..], &[0; 4]].concat()));
        records.extend(record(0x203, &[&place(column + 1)[..], &69.6f64.to_le_bytes()].concat()));
        let expression = b"\0\0\0\0\0\0\x03\0\x1e\x07\0";
        records.extend(record(0x06, &[&place(column + 2)[..], &7f64.to_le_bytes(), expression].concat()));
        let packed = [&place(column + 3)[..], &(8u32 << 2 | 2).to_le_bytes(), &(column + 3).to_le_bytes()];
        records.extend(record(0xbd, &packed.concat()));
        records.extend(record(0xe5, &[1, row, row, column, column].map(u16::to_le_bytes).concat()));
    }
    [records, record(10, &[])].concat()
}

fn compound_file(stream: &str, bytes: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream(stream).unwrap().write_all(bytes).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn cells_read_as_they_are_shown_and_where_they_are() {
    let sheets = read(&xlsx()).unwrap();
    let expected: [&[&str]; 4] =
        [&[], &["Title"], &["2004", "64.9%", "7%", "64.9"], &["2004", "2024-05-09", "#DIV/0!", "0.3"]];
    assert_eq!((sheets.len(), sheets[0].0.as_str()), (1, "Enquêtes"));
    assert_eq!(sheets[0].1, expected);
}

#[test]
fn older_and_open_formats_keep_their_row_numbers() {
    let expected: [&[&str]; 3] = [&[], &[], &["", "IA", "69.6", "69.6"]];
    assert_eq!(read(&zipped(&ods(ODS_ROWS))).unwrap()[0].1, expected);
    let expected: [&[&str]; 3] = [&[], &[], &["", "IA", "69.6", "7", "8"]];
    assert_eq!(read(&compound_file("Workbook", &xls_records(&[(2, 1)]))).unwrap()[0].1, expected);
}

#[test]
fn a_password_is_told_from_damage() {
    assert_eq!(read(&compound_file("EncryptedPackage", &[7; 64])), Err(Error::Protected));
    assert_eq!(read(&xlsx()[..900]), Err(Error::Damaged));
    assert_eq!(read(b""), Err(Error::Damaged));
}

#[test]
fn a_small_file_cannot_unfold_into_a_huge_one() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for row in 0..400 {
        sheet.write(row, 16_000, 1).unwrap();
    }
    assert_eq!(read(&workbook.save_to_buffer().unwrap()), Err(Error::TooLarge));
    assert_eq!(
        read(&compound_file("Workbook", &xls_records(&[(0, 0), (65_000, 250)]))),
        Err(Error::TooLarge)
    );

    let repeated = |rows: u32, text: &str| {
        zipped(&ods(&format!(
            r#"<table:table-row table:number-rows-repeated="{rows}"><table:table-cell table:number-columns-repeated="90" office:value-type="string"><text:p>{text}</text:p></table:table-cell></table:table-row>"#
        )))
    };
    assert_eq!(read(&repeated(1_000_000, "a")), Err(Error::TooLarge));
    assert_eq!(read(&repeated(1000, r#"<text:s text:c="30000"/>"#)), Err(Error::TooLarge));
}

#[test]
fn a_part_is_held_to_its_stated_size() {
    let stating = |size: u32| {
        let mut bytes = xlsx();
        let entry = bytes.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        read(&bytes)
    };
    assert_eq!([stating(3_000_000_000), stating(10)], [Err(Error::TooLarge), Err(Error::Damaged)]);
}

fn mutated(bytes: &[u8], random: &mut ChaCha8Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..random.random_range(1..4) {
        let place = random.random_range(0..bytes.len());
        match random.random_range(0..5) {
            0 => bytes[place] = random.random(),
            1 => bytes[place] = random.random_range(0..12),
            2 => _ = bytes.remove(place),
            _ => {
                let digit =
                    (place..bytes.len()).find(|&index| bytes[index].is_ascii_digit()).unwrap_or(place);
                let number =
                    ["0", "-1", "99999", "4294967295", "1e308", "ZZZZZZZ"][random.random_range(0..6)];
                bytes.splice(digit..=digit, number.bytes());
            }
        }
    }
    bytes
}

#[test]
fn no_damage_makes_the_reader_panic() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let records = xls_records(&[(0, 0), (2, 1)]);
    let whole = [xlsx(), compound_file("Workbook", &records)];
    let archives = [unzipped(&whole[0]), ods(ODS_ROWS)];
    let (mut accepted, mut refused) = (0, 0);
    for round in 0..1500 {
        let bytes = match round % 5 {
            format @ (0 | 1) => mutated(&whole[format], &mut random),
            2 => compound_file("Workbook", &mutated(&records, &mut random)),
            format => {
                let mut parts = archives[format - 3].clone();
                let part = random.random_range(0..2 * parts.len()).min(parts.len() - 1);
                parts[part].1 = mutated(&parts[part].1, &mut random);
                zipped(&parts)
            }
        };
        *if read(&bytes).is_ok() { &mut accepted } else { &mut refused } += 1;
    }
    assert!(accepted > 100 && refused > 100, "{accepted} and {refused}");
}

#[test]
fn hidden_rows_columns_and_sheets_are_reported() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("A & B").unwrap();
    sheet.write_row_matrix(0, 0, [[1, 2, 3]; 5]).unwrap();
    sheet.set_row_hidden(2).unwrap().set_row_hidden(4).unwrap().set_row_hidden(90).unwrap();
    sheet.set_column_hidden(1).unwrap();
    workbook.add_worksheet().set_hidden(true).write(0, 0, "Lists").unwrap();
    let sheets = open(&workbook.save_to_buffer().unwrap()).unwrap();
    assert_eq!((&sheets[0].hidden_rows[..], &sheets[0].hidden_columns[..]), (&[2, 4][..], &[1][..]));
    assert!(!sheets[0].is_hidden && sheets[1].is_hidden && sheets[1].rows == [["Lists"]]);
}

#[test]
fn a_formula_without_a_result_is_not_a_zero() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, 0).unwrap().write(0, 1, Formula::new("22+16")).unwrap();
    sheet.write(0, 2, Formula::new("6+3").set_result("9")).unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    assert_eq!(read(&bytes).unwrap()[0].1, [["0", UNCALCULATED, "9"]]);

    let changed = |old: &str, new: &str| {
        let mut parts = unzipped(&xlsx());
        let archive = &mut ZipArchive::new(Cursor::new(&bytes)).unwrap();
        for (name, part) in &mut parts {
            if let Ok(own) = archive.by_name(name) {
                let text = std::io::read_to_string(own).unwrap();
                *part = text.replace(r#" fullCalcOnLoad="1""#, "").replace(old, new).into();
            }
        }
        read(&zipped(&parts)).unwrap().remove(0).1
    };
    assert_eq!(changed("<v>9</v>", "<v/>"), [["0", "0", UNCALCULATED]]);
}

#[test]
fn ods_keeps_percentages_merged_cells_and_hidden_rows() {
    let rows = r#"<table:table-row>
        <table:table-cell table:number-rows-spanned="2" office:value-type="float" office:value="2004"/>
        <table:table-cell table:number-columns-repeated="2" office:value-type="percentage" office:value="0.005"/>
        </table:table-row><table:table-row table:visibility="filter"><table:covered-table-cell/>
        <table:table-cell table:formula="of:=1+1"/></table:table-row>"#;
    let sheet = open(&zipped(&ods(rows))).unwrap().remove(0);
    let expected: [&[&str]; 2] = [&["2004", "0.5%", "0.5%"], &["2004", UNCALCULATED]];
    assert!(sheet.rows == expected && sheet.hidden_rows == [1], "{sheet:?}");
}

#[test]
fn xls_keeps_percentages_and_hidden_rows() {
    let mut records = xls_records(&[(2, 1)]);
    let cell_format = records.windows(4).position(|window| window == [0xe0, 0, 20, 0]).unwrap();
    records[cell_format + 6] = 10;
    let end = records.len() - 4;
    records.splice(end..end, [8, 2, 16, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x20, 1, 0, 0]);
    let sheet = open(&compound_file("Workbook", &records)).unwrap().remove(0);
    assert!(sheet.rows[2] == ["", "IA", "6960%", "700%", "800%"] && sheet.hidden_rows == [2], "{sheet:?}");
}
