//! Bytes into text, however the file was saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const NO_BREAK_SPACE: u8 = 0xa0;
/// These start kana and common kanji, whose second byte may be plain. Western text all but never has them.
const SHIFT_JIS_LEADS: [u8; 8] = [0x81, 0x82, 0x83, 0x88, 0x8d, 0x8f, 0x90, 0x9d];

/// The encoding to assume for a file that is neither UTF-8 nor UTF-16.
#[derive(Debug, Clone, Copy, Default)]
pub struct CodePage(Option<&'static Encoding>);

impl CodePage {
    pub fn named(label: &str) -> Option<Self> {
        Encoding::for_label_no_replacement(label.as_bytes()).map(|encoding| Self(Some(encoding)))
    }
}

/// Decodes a text file and makes its line breaks `\n`. The error is the cause, in words.
pub fn decode(bytes: &[u8], code_page: CodePage) -> Result<String, String> {
    let (encoding, body) = encoding_of(bytes, code_page)?;
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(body)
        .ok_or_else(|| format!("it is not valid {} text", encoding.name()))?;
    if text.contains('\0') {
        return Err("it is not a text file".into());
    }
    // Joined files repeat the mark, and old DOS tools end a file with Ctrl-Z.
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}');
    Ok(text
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// A file's encoding, and its bytes after any byte order mark.
pub fn encoding_of(
    bytes: &[u8],
    code_page: CodePage,
) -> Result<(&'static Encoding, &[u8]), String> {
    match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => Ok((encoding, &bytes[mark..])),
        None => Ok((unmarked_encoding(bytes, code_page)?, bytes)),
    }
}

fn unmarked_encoding(bytes: &[u8], code_page: CodePage) -> Result<&'static Encoding, String> {
    let head = &bytes[..bytes.len().min(400)];
    let zeros = |first: usize| {
        head.iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    if zeros(1) * 8 > head.len() {
        return Ok(UTF_16LE);
    }
    if zeros(0) * 8 > head.len() {
        return Ok(UTF_16BE);
    }
    if std::str::from_utf8(bytes).is_ok() {
        return Ok(UTF_8);
    }
    if let Some(encoding) = code_page.0 {
        return Ok(encoding);
    }
    // Western text has a few accents among plain letters. Long runs of high bytes are
    // Cyrillic, Greek or East Asian, or UTF-8 with a stray byte, and would come out garbled.
    let is_high = |byte: &u8| *byte >= 0x80 && *byte != NO_BREAK_SPACE;
    let has_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    let is_japanese = bytes.iter().any(|byte| SHIFT_JIS_LEADS.contains(byte));
    if has_utf8 || is_japanese || bytes.windows(3).any(|run| run.iter().all(is_high)) {
        return Err("its code page is neither UTF-8 nor Western European".into());
    }
    Ok(WINDOWS_1252)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let text = "title: Béton 40 N/mm²\nb: 1\n";
        let utf16 = |to: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to).collect::<Vec<_>>();
        let forms = [
            [b"\xef\xbb\xbf", text.as_bytes()].concat(),
            [vec![0xff, 0xfe], utf16(u16::to_le_bytes)].concat(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            WINDOWS_1252.encode(text).0.into_owned(),
        ];
        for bytes in forms {
            assert_eq!(decode(&bytes, CodePage::default()).as_deref(), Ok(text));
        }
    }

    #[test]
    fn any_other_code_page_is_read_only_when_named() {
        for (label, text) in [
            ("windows-1251", "Стена"),
            ("euc-kr", "내벽"),
            ("shift_jis", "コア"),
            ("gbk", "剪力墙"),
        ] {
            let named = CodePage::named(label).unwrap();
            let bytes = named.0.unwrap().encode(text).0;
            assert!(decode(&bytes, CodePage::default()).is_err(), "{label}");
            assert_eq!(decode(&bytes, named).as_deref(), Ok(text));
        }
    }
}
