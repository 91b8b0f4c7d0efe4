//! Reads a shapefile's .dbf file. Every field is taken as text, so that an odd date or number in a field that we do not
//! use cannot spoil the rest, and a deleted record keeps its place.

use encoding_rs::Encoding;

const DESCRIPTOR_BYTES: usize = 32;
const DELETED: u8 = b'*';
/// The marks in a file's header that stand for a code page of Windows. Any other is read as UTF-8 or Windows-1252.
const MARKS: [(u8, &str); 6] =
    [(0xc8, "1250"), (0xc9, "1251"), (0xca, "1254"), (0xcb, "1253"), (0x7e, "1256"), (0x7c, "874")];

pub type Properties = Vec<(String, String)>;

/// A .cpg file has a name such as "UTF-8", "ISO-8859-1", "ANSI 1252" or "88591".
fn encoding_named(name: &str) -> Option<&'static Encoding> {
    let name = name.trim().trim_start_matches("ANSI").trim();
    let spellings = [name.to_owned(), format!("windows-{name}"), format!("iso{name}")];
    spellings.iter().find_map(|label| Encoding::for_label(label.as_bytes()))
}

/// Files are often marked wrongly, and other text is hardly ever valid UTF-8.
fn text(bytes: &[u8], encoding: &'static Encoding) -> String {
    let bytes = bytes.split(|&byte| byte == 0).next().unwrap_or_default().trim_ascii();
    let own = if encoding == encoding_rs::UTF_8 { encoding_rs::WINDOWS_1252 } else { encoding };
    str::from_utf8(bytes).map_or_else(|_| own.decode_without_bom_handling(bytes).0.into(), String::from)
}

/// One for each shape, or `None` for a record that is deleted. The whole is `None` if the file is damaged.
pub fn records(table: &[u8], code_page: Option<&[u8]>, most: usize) -> Option<Vec<Option<Properties>>> {
    let header: &[u8; DESCRIPTOR_BYTES] = table.first_chunk()?;
    let count = u32::from_le_bytes(*header[4..].first_chunk()?) as usize;
    let [start, length] =
        [8, 10].map(|place| usize::from(u16::from_le_bytes([header[place], header[place + 1]])));
    let marked = MARKS.into_iter().find(|(mark, _)| *mark == header[29]).map(|(_, name)| name);
    let encoding = code_page
        .and_then(|name| str::from_utf8(name).ok())
        .or(marked)
        .and_then(encoding_named)
        .unwrap_or(encoding_rs::UTF_8);
    let descriptors = table
        .get(DESCRIPTOR_BYTES..start)?
        .as_chunks::<DESCRIPTOR_BYTES>()
        .0
        .iter()
        .take_while(|field| field[0] != b'\r');
    let fields: Vec<(String, bool, usize)> = descriptors
        .map(|field| {
            (text(&field[..11], encoding), matches!(field[11], b'C' | b'N' | b'F'), field[16].into())
        })
        .collect();
    if fields.iter().map(|field| field.2).sum::<usize>() >= length {
        return None;
    }
    let record = |record: &[u8]| {
        let mut rest = &record[1..];
        let values = fields
            .iter()
            .filter_map(|(name, is_text, width)| Some((name, *is_text, rest.split_off(..*width)?)));
        let filled = values.filter(|&(_, is_text, value)| is_text && !value.trim_ascii().is_empty());
        (record[0] != DELETED)
            .then(|| filled.map(|(name, _, value)| (name.clone(), text(value, encoding))).collect())
    };
    Some(
        table[start..]
            .get(..count.checked_mul(length)?)?
            .chunks_exact(length)
            .take(most)
            .map(record)
            .collect(),
    )
}
