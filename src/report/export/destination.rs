//! Writes an export to its folder, and checks beforehand what that would replace.
//!
//! The user's lists are never overwritten. Other files are replaced only if the user agrees, which
//! the caller must ask about if `files_in_the_way` returns any.

use std::path::{Component, Path, PathBuf};

use anyhow::bail;

use super::manifest::{self, Manifest};
use crate::disk;
use crate::language::{Message, all_of, msg};

/// The most file names that a warning spells out.
const MAX_NAMES_IN_WARNING: usize = 3;

/// Returns the files that writing `files` would replace. It is an error if one of them would be
/// written over or next to the lists, whose paths are `inputs`.
pub fn existing_files(
    folder: &Path,
    files: &[(PathBuf, Vec<u8>)],
    inputs: &[PathBuf],
) -> anyhow::Result<Vec<PathBuf>> {
    let inputs = canonical(inputs);
    let mut existing = Vec::new();
    for (name, _) in files {
        let path = folder.join(name);
        ensure_not_input(&path, &inputs)?;
        if resolve(&path).is_some_and(|path| path.symlink_metadata().is_ok()) {
            existing.push(path);
        }
    }
    Ok(existing)
}

/// Like `existing_files`, but also returns the files of earlier exports that `write` would remove.
pub fn files_in_the_way(
    folder: &Path,
    files: &[(PathBuf, Vec<u8>)],
    inputs: &[PathBuf],
) -> anyhow::Result<Vec<PathBuf>> {
    let mut in_the_way = existing_files(folder, files, inputs)?;
    let inputs = canonical(inputs);
    for name in Manifest::read(folder).obsolete(folder, files) {
        let path = folder.join(name);
        ensure_not_input(&path, &inputs)?;
        in_the_way.push(path);
    }
    Ok(in_the_way)
}

/// Returns a warning if the export would replace files that the user has edited since the last one.
pub fn changes_at_risk(folder: &Path, files: &[(PathBuf, Vec<u8>)]) -> Option<Message> {
    let changed = Manifest::read(folder).changed_by_hand(folder, files);
    if changed.is_empty() {
        return None;
    }
    Some(msg!("export-loses-your-changes", names = all_of(&changed, MAX_NAMES_IN_WARNING)))
}

/// Writes the files and removes those that they make obsolete. On an error, nothing changes.
/// Returns a warning if the folder has other files that could be mistaken for part of this export.
pub fn write(folder: &Path, files: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<Option<Message>> {
    let manifest = Manifest::read(folder);
    let obsolete = manifest.obsolete(folder, files);
    let manifest_file = manifest.after(files)?;
    disk::replace_all_or_none(folder, files.iter().chain([&manifest_file]), &obsolete)?;

    let lookalikes = manifest::lookalikes(folder, files);
    if lookalikes.is_empty() {
        return Ok(None);
    }
    let relative = lookalikes.iter().map(|path| path.strip_prefix(folder).unwrap_or(path));
    let names = all_of(relative, MAX_NAMES_IN_WARNING);
    Ok(Some(msg!("export-other-files-left", names)))
}

fn canonical(inputs: &[PathBuf]) -> Vec<PathBuf> {
    inputs.iter().filter_map(|input| input.canonicalize().ok()).collect()
}

/// Fails if `path` or its folder is an input. The folder counts because a new table in it could be
/// mistaken for a list at the next reading.
fn ensure_not_input(path: &Path, canonical_inputs: &[PathBuf]) -> anyhow::Result<()> {
    for file_or_folder in path.ancestors().take(2) {
        if resolve(file_or_folder).is_some_and(|resolved| canonical_inputs.contains(&resolved)) {
            bail!(msg!("export-over-lists", path = file_or_folder));
        }
    }
    Ok(())
}

/// Like `Path::canonicalize`, but it also works if some folders do not exist yet. The path
/// `new/../lists` thus resolves to `lists`, where it will lead once `new` has been created.
fn resolve(path: &Path) -> Option<PathBuf> {
    let mut resolved = PathBuf::new();
    for component in std::path::absolute(path).ok()?.components() {
        if component == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(component);
            resolved = resolved.canonicalize().unwrap_or(resolved);
        }
    }
    Some(resolved)
}
