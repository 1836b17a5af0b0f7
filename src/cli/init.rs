//! The command `init`, which writes lists to start from.

use std::path::PathBuf;

use anyhow::bail;
use clap::Args;

use super::output::{lines, print};
use super::signals::write_uninterrupted;
use super::status::Status;
use crate::disk::{self, Files};
use crate::input::DEMO;
use crate::report::export;

#[derive(Args)]
pub struct Init {
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub fn init(args: &Init) -> anyhow::Result<Status> {
    let folder = &args.folder;
    // Excel needs the byte-order mark to recognise UTF-8.
    let files: Files = DEMO
        .iter()
        .map(|(name, text)| (name.into(), format!("\u{feff}{text}").into_bytes()))
        .collect();
    if let Some(existing) = export::existing_files(folder, &files, &[])?.first() {
        bail!("{} exists, so nothing was written. Choose a new folder.", existing.display());
    }
    write_uninterrupted(None, || disk::write_all_or_none(folder, &files))?;
    let folder = folder.display();
    let message =
        format!("Wrote the synthetic demo cohort to {folder}. Open it with: praktika {folder}");
    print(&lines([message]))?;
    Ok(Status::Done)
}
