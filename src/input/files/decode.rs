//! Bytes to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};

pub struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    /// A word that the other Windows code page would spell differently, when nothing tells them apart.
    pub doubtful_word: Option<String>,
}

pub fn encoding_named(name: &str) -> Result<&'static Encoding, String> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or_else(|| "try utf-8, utf-16, windows-1250 or windows-1252".to_owned())
}

/// `stated` settles files that neither carry a byte-order mark nor are valid UTF-8.
/// The error gives a line and what is wrong there.
pub fn decode(bytes: &[u8], stated: Option<&'static Encoding>) -> Result<Decoded, (usize, &'static str)> {
    const SAVE_AGAIN: &str = "this is not text in one encoding. Save the table again as CSV UTF-8 or XLSX.";
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_unicode(bytes));
    let (guess, sure) = if marked.is_none() { code_page(bytes) } else { (UTF_8, true) };
    let encoding = marked.or(stated).unwrap_or(guess);
    let (text, damaged) = encoding.decode_with_bom_removal(bytes);
    let text = if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into_owned()
    };
    if let Some(at) = text.find('\0').or_else(|| if damaged { text.find('\u{fffd}') } else { None }) {
        return Err((text[..at].matches('\n').count() + 1, SAVE_AGAIN));
    }
    let doubtful_word = if sure || stated.is_some() { None } else { doubtful_word(bytes, encoding) };
    Ok(Decoded { text, encoding, doubtful_word })
}

fn unmarked_unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(400)];
    let zeros = |offset| head.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    if zeros(1) * 4 > head.len() {
        return Some(UTF_16LE);
    }
    if zeros(0) * 4 > head.len() {
        return Some(UTF_16BE);
    }
    // Mostly UTF-8 with a stray byte is damaged UTF-8: a code page would garble every accent in silence.
    let (mut accents, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        accents += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        strays += chunk.invalid().len();
    }
    (accents >= strays).then_some(UTF_8)
}

/// The likelier Windows code page, and whether the letters settle it.
fn code_page(bytes: &[u8]) -> (&'static Encoding, bool) {
    const CENTRAL: &[u8] = b"\x8a\x8d\x8e\x9a\x9d\x9e\x9f\xa3\xb3\xb9\xbc\xbe\xdd\xfd";
    const WESTERN: &[u8] = b"\xc0\xc3\xc5\xc6\xd1\xe0\xe3\xe5\xe6\xe7\xea\xeb\xee\xf1";
    let seen = |letters: &[u8]| bytes.iter().filter(|byte| letters.contains(byte)).count();
    let (central, western) = (seen(CENTRAL), seen(WESTERN));
    if western > central { (WINDOWS_1252, false) } else { (WINDOWS_1250, central > western) }
}

fn doubtful_word(bytes: &[u8], chosen: &'static Encoding) -> Option<String> {
    let mut words = bytes.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic());
    let word = words.find(|word| WINDOWS_1250.decode(word).0 != WINDOWS_1252.decode(word).0)?;
    Some(chosen.decode(word).0.into_owned())
}
