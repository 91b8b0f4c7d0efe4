//! The workbook reader, for the page.

use js_sys::Array;
use wasm_bindgen::prelude::*;

/// Each sheet as its name and its rows. An error is the name of its cause in lf-import.
#[wasm_bindgen(unchecked_return_type = "[string, string[][]][]")]
pub fn read_workbook(bytes: &[u8]) -> Result<Array, String> {
    let cells = |row: &Vec<String>| row.iter().map(JsValue::from).collect::<Array>();
    let sheet = |(name, rows): (String, Vec<Vec<String>>)| {
        Array::of2(&name.into(), &rows.iter().map(cells).collect::<Array>())
    };
    Ok(lf_workbook::read(bytes).map_err(|error| error.name().to_owned())?.into_iter().map(sheet).collect())
}
