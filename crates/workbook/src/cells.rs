//! One cell's value as text.

use calamine::Data;

/// The days from 1900 to the end of 9999, beyond which a spreadsheet shows no date.
const LAST_DAY: f64 = 2_958_465.0;

pub fn text(value: &Data, is_percentage: bool) -> String {
    match value {
        Data::Int(value) => number(*value as f64, is_percentage),
        Data::Float(value) => number(*value, is_percentage),
        Data::DateTime(date) if (0.0..=LAST_DAY).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        Data::DateTime(date) => number(date.as_f64(), false),
        other => other.to_string().trim().into(),
    }
}

pub fn number(value: f64, is_percentage: bool) -> String {
    let (value, sign) = if is_percentage { (100.0 * value, "%") } else { (value, "") };
    // Spreadsheets show 15 figures, which hides the error of binary fractions.
    let shown: f64 = format!("{value:.14e}").parse().unwrap_or(value);
    format!("{shown}{sign}")
}

/// A quoted or escaped sign is only a label, and does not multiply by 100.
pub fn shows_percentage(format: &str) -> bool {
    let mut characters = format.chars();
    while let Some(character) = characters.next() {
        match character {
            '%' => return true,
            '"' => _ = characters.find(|&next| next == '"'),
            '\\' | '_' | '*' => _ = characters.next(),
            _ => {}
        }
    }
    false
}
