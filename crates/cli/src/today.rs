//! The date, by this computer's clock.

use lf_core::records::Today;

pub fn today() -> Today {
    let now = jiff::Zoned::now();
    Today { year: now.year().into(), month: now.month() as u32 }
}
