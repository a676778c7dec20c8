//! Delimited text, JSON and workbooks.

#![no_main]

use formats::delimited::{Dialect, Sheet};
use formats::json::{self, Style};
use formats::xlsx::{self, Workbook};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if xlsx::is_workbook(bytes) {
        let Ok(mut book) = Workbook::open(bytes) else { return };
        if let Ok(mut cells) = book.cells(0) {
            cells.pop_first();
            _ = (book.set_cells(0, &cells), book.add_sheet("new"));
        }
        return;
    }
    let text = String::from_utf8_lossy(bytes);
    if let Ok(value) = json::decode(&text) {
        _ = json::encode(&value, Style { is_indented: false, nulls_non_finite: true }, &mut |value| Ok(value.clone()));
    }
    let comment = bytes.len().is_multiple_of(2).then(|| "%".into());
    if let Ok(sheet) = Sheet::parse(&text, &Dialect { comment, ..Dialect::default() }) {
        sheet.outline();
    }
});
