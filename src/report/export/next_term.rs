//! Writes the lists with which the next term starts.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::bail;

use super::existing_files;
use super::lists::{self, Towns};
use crate::cohort::{Choice, Cohort, Plan, Setting};
use crate::disk;
use crate::input::{Interpretation, TableKind};
use crate::language::msg;

/// Writes the cohort with its edits to a new folder. Each placement of the plan becomes a previous
/// school of its student, and all pins and exceptions are removed. Returns the number of those placements.
pub fn start_next_term(
    cohort: &Cohort,
    interpretation: &Interpretation,
    plan: &Plan,
    folder: &Path,
    separator: u8,
    inputs: &[PathBuf],
) -> anyhow::Result<usize> {
    let mut next = cohort.clone();
    let mut placements = 0;
    for (index, student) in next.students.iter_mut().map(Arc::make_mut).enumerate() {
        student.pin = None;
        student.exceptions.clear();
        if let Some(school) = plan.school(index)
            && !cohort.schools[school].gone
        {
            placements += 1;
            if !student.previous.contains(&Choice::School(school)) {
                student.previous.push(Choice::School(school));
            }
        }
    }
    // Substitutions that are switched off are not written, so the next term would lose them.
    next.substitution_off = false;
    if cohort.draws_lots() {
        // With the same seed, the same students would be unlucky again.
        let seed = cohort.settings.policy().seed.wrapping_add(1);
        next.settings.set(Setting::Seed, &seed.to_string())?;
    }
    let mut files = lists::files(&next, interpretation, Towns::All, separator)?;
    if next.substitutions.is_empty() {
        // An empty table would give a warning each time that the lists are read.
        let empty_table = lists::file_name(TableKind::Substitutions.name());
        files.retain(|(name, _)| *name != empty_table);
    }
    existing_files(folder, &files, inputs)?;
    // Any other table or stored work there would become part of the new term.
    if fs::read_dir(folder).is_ok_and(|mut entries| entries.next().is_some()) {
        bail!(msg!("export-folder-not-empty", folder));
    }
    disk::write_all_or_none(folder, &files)?;
    Ok(placements)
}
