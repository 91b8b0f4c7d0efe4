//! Turns a text file's bytes into text.

use yore::code_pages::CP1252;

/// `None` if the bytes are not text. Lines end in `\n`.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let zeros = |parity| bytes.iter().take(1000).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let many = bytes.len().min(1000) / 4;
    let text = match bytes {
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ if zeros(1) > many => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) > many => utf16(bytes, u16::from_be_bytes),
        _ => utf8_or_windows(bytes),
    };
    let controls = text.bytes().take(4000).filter(|&byte| byte < b' ' && !byte.is_ascii_whitespace()).count();
    if controls > 1 + text.len().min(4000) / 16 {
        return None;
    }
    let is_invisible = |character| matches!(character, '\0' | '\u{1a}' | '\u{200b}' | '\u{feff}');
    Some(text.replace(is_invisible, "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Byte by byte, since a file edited on two computers can hold both.
fn utf8_or_windows(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| CP1252.decode_byte(byte)));
    }
    text
}
