//! The command `init`, which writes lists to start from: the demo, or a blank workbook.

use std::path::{Path, PathBuf};

use anyhow::bail;
use clap::Args;

use super::output::{lines, print};
use super::signals::write_uninterrupted;
use super::status::Status;
use crate::disk::{self, Files};
use crate::input::DEMO;
use crate::language::{Language, Message, msg};
use crate::report::{blank_workbook, export};

#[derive(Args)]
pub struct Init {
    /// A folder for the demo, or NAME.xlsx with --blank
    #[arg(value_name = "PATH")]
    path: PathBuf,
    /// Write an empty workbook to fill in, in the language of --language
    #[arg(long)]
    blank: bool,
}

pub fn init(args: &Init) -> anyhow::Result<Status> {
    let sentences = if args.blank { write_blank(&args.path)? } else { write_demo(&args.path)? };
    print(&lines(sentences))?;
    Ok(Status::Done)
}

fn write_demo(folder: &Path) -> anyhow::Result<[Message; 2]> {
    // Excel needs the byte-order mark to recognise UTF-8.
    let files: Files = DEMO
        .iter()
        .map(|(name, text)| (name.into(), format!("\u{feff}{text}").into_bytes()))
        .collect();
    write_new_files(folder, &files)?;
    let language = Language::current().code();
    Ok([msg!("blank-demo-written", folder), msg!("blank-for-own-lists", language)])
}

fn write_blank(path: &Path) -> anyhow::Result<[Message; 2]> {
    let is_workbook = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("xlsx"));
    let (Some(folder), Some(name), true) = (path.parent(), path.file_name(), is_workbook) else {
        bail!(msg!("blank-needs-xlsx", path));
    };
    let bytes = blank_workbook(&name.to_string_lossy())?;
    let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    write_new_files(folder, &vec![(name.into(), bytes)])?;
    let language = Language::current().code();
    Ok([msg!("blank-written", path), msg!("blank-open-it", path, language)])
}

fn write_new_files(folder: &Path, files: &Files) -> anyhow::Result<()> {
    if let Some(path) = export::existing_files(folder, files, &[])?.first() {
        bail!(msg!("blank-exists", path));
    }
    write_uninterrupted(None, || disk::write_all_or_none(folder, files))
}
