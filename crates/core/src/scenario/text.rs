//! From a file's bytes to JSON, however an editor saved it.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use super::fields::shortened;
use crate::{Cause, Problem};

pub const MAX_FILE_BYTES: usize = 50_000_000;

/// Lets a caller refuse a file before reading it.
pub fn refuse_oversize(bytes: u64) -> Result<(), Problem> {
    if bytes > MAX_FILE_BYTES as u64 {
        return Err(Cause::TooLarge { megabytes: MAX_FILE_BYTES / 1_000_000 }.into());
    }
    Ok(())
}

/// Refuses a file that is too large, or that gives a key twice.
pub fn parse_json(bytes: &[u8]) -> Result<Value, Problem> {
    refuse_oversize(bytes.len() as u64)?;
    let text = decode_text(bytes).ok_or(Cause::NotText)?;
    if text.trim().is_empty() {
        return Err(Cause::Empty.into());
    }
    let mut check = StructureCheck::default();
    let surveyed = (&mut check).deserialize(&mut serde_json::Deserializer::from_str(&text));
    surveyed.and_then(|()| serde_json::from_str(&text)).map_err(|error| match check.repeated_key {
        Some(key) => Cause::RepeatedKey { key, line: error.line() }.into(),
        None if check.values > StructureCheck::MOST_VALUES => {
            Cause::TooManyEntries { most: StructureCheck::MOST_VALUES }.into()
        }
        None if check.depth > StructureCheck::DEEPEST => Cause::TooDeep { line: error.line() }.into(),
        None if error.is_eof() => Cause::CutShort.into(),
        None => Cause::NotJson { line: error.line(), column: error.column() }.into(),
    })
}

/// The text of a file in UTF-8, or in UTF-16 with a byte-order mark.
pub fn decode_text(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = bytes.as_chunks().0.iter().copied().map(unit);
        char::decode_utf16(units).collect::<Result<String, _>>().ok().map(Cow::Owned)
    };
    match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => str::from_utf8(rest).ok().map(Cow::Borrowed),
    }
}

/// A first pass that builds nothing. It stops at a key given twice, of which
/// `Value` would silently keep one, and at more values or levels than any scenario holds.
#[derive(Default)]
struct StructureCheck {
    values: usize,
    depth: usize,
    repeated_key: Option<String>,
}

impl StructureCheck {
    const MOST_VALUES: usize = 100_000;
    const DEEPEST: usize = 64;
}

impl<'de> DeserializeSeed<'de> for &mut StructureCheck {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        (self.values, self.depth) = (self.values + 1, self.depth + 1);
        if self.values > StructureCheck::MOST_VALUES || self.depth > StructureCheck::DEEPEST {
            return Err(de::Error::custom("too many values"));
        }
        deserializer.deserialize_any(&mut *self)?;
        self.depth -= 1;
        Ok(())
    }
}

macro_rules! accept {
    ($($visit:ident($($kind:ty)?)),+) => {$(
        fn $visit<E>(self $(, _: $kind)?) -> Result<(), E> {
            Ok(())
        }
    )+};
}

impl<'de> Visitor<'de> for &mut StructureCheck {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    accept!(visit_unit(), visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_str(&str));

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        while list.next_element_seed(&mut *self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let mut keys = BTreeSet::new();
        while let Some(key) = object.next_key::<String>()? {
            if let Some(key) = keys.replace(key) {
                self.repeated_key = Some(shortened(&key));
                return Err(de::Error::custom("repeated key"));
            }
            object.next_value_seed(&mut *self)?;
        }
        Ok(())
    }
}
