//! Reads the XML files inside the ZIP archives that XLSX and ODS workbooks are.

use std::io::{self, Cursor, Read};

use anyhow::{Result, anyhow};
use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::input::limits;
use crate::language::msg;

/// Whether the content is over the size limit, as that of a ZIP bomb is. It really unpacks the
/// files, because the sizes that an archive states may be wrong.
pub fn unpacks_too_large(bytes: &[u8]) -> Result<bool> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let mut all = 0;
    for index in 0..archive.len() {
        let size =
            io::copy(&mut archive.by_index(index)?.take(limits::TABLE_BYTES + 1), &mut io::sink())?;
        all += size;
        if size > limits::TABLE_BYTES || all > 4 * limits::TABLE_BYTES {
            return Ok(true);
        }
    }
    Ok(false)
}

pub fn has_part(bytes: &[u8], name: &str) -> bool {
    ZipArchive::new(Cursor::new(bytes)).is_ok_and(|archive| archive.index_for_name(name).is_some())
}

/// Calls `visit` for each XML event of the file whose path ends in `ending`. An empty element gives
/// a start event and an end event.
pub fn walk(bytes: &[u8], ending: &str, mut visit: impl FnMut(Event) -> Result<()>) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let index = find_part(&mut archive, ending)?;
    let mut reader = quick_xml::Reader::from_reader(io::BufReader::new(archive.by_index(index)?));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Eof => return Ok(()),
            event => visit(event)?,
        }
        buffer.clear();
    }
}

/// The index of the file whose path ends in `ending`, in any case and with either kind of slash.
/// The shortest path wins, because an embedded chart has files with the same endings.
fn find_part(archive: &mut ZipArchive<Cursor<&[u8]>>, ending: &str) -> Result<usize> {
    let ending = format!("/{}", ending.to_lowercase());
    let mut found = None;
    let mut shortest = usize::MAX;
    for index in 0..archive.len() {
        let Ok(part) = archive.by_index(index) else { continue };
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase().replace('\\', "/");
        let path = format!("/{name}");
        if path.ends_with(&ending) && path.len() < shortest {
            shortest = path.len();
            found = Some(index);
        }
    }
    found.ok_or_else(|| anyhow!(msg!("file-cause-missing-part", part = ending)))
}

/// The value of the attribute with this name, ignoring any namespace prefix. If there are several,
/// it is the last.
pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let named = attributes
        .with_checks(false)
        .flatten()
        .filter(|found| found.key.local_name().into_inner() == name);
    Some(named.last()?.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
