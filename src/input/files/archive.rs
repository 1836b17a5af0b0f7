//! The zipped XML that XLSX and ODS are made of.

use std::io::{self, Cursor, Read};

use anyhow::{Context, Result};
use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::input::limits;

/// Unpacks for real, since the sizes that an archive states may be wrong.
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

/// Goes through the part whose name ends so. An empty element comes as a start and an end.
pub fn walk(bytes: &[u8], ending: &str, mut visit: impl FnMut(Event) -> Result<()>) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes))?;
    let (parts, ending) = (archive.len(), format!("/{}", ending.to_lowercase()));
    let mut name = |index| {
        let part = archive.by_index(index).ok()?;
        Some(format!(
            "/{}",
            String::from_utf8_lossy(part.name_raw()).to_lowercase().replace('\\', "/")
        ))
    };
    // The shortest name, as an embedded chart has parts with the same endings.
    let fitting = (0..parts).filter_map(|index| {
        Some((name(index).filter(|name| name.ends_with(&ending))?.len(), index))
    });
    let (_, index) = fitting.min().with_context(|| format!("{ending} is missing"))?;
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

/// By its name without the prefix. Of several, the last.
pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let named = attributes
        .with_checks(false)
        .flatten()
        .filter(|found| found.key.local_name().into_inner() == name);
    Some(named.last()?.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
