//! The lists of the term after this one.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::bail;

use super::existing_files;
use super::lists::{self, Towns};
use crate::cohort::{Choice, Cohort, Plan, Setting};
use crate::disk;
use crate::input::Interpretation;

/// Writes the cohort with its edits to a new folder: each placement is now a previous one, and
/// nobody is pinned. Says how many placements those are.
pub fn start_next_term(
    cohort: &Cohort,
    interpretation: &Interpretation,
    plan: &Plan,
    folder: &Path,
    separator: u8,
    inputs: &[PathBuf],
) -> anyhow::Result<usize> {
    let (mut next, mut placements) = (cohort.clone(), 0);
    for (index, student) in next.students.iter_mut().map(Arc::make_mut).enumerate() {
        let placement =
            plan.school(index).filter(|&school| !cohort.schools[school].gone).map(Choice::School);
        placements += usize::from(placement.is_some());
        student
            .previous
            .extend(placement.filter(|school| !cohort.students[index].previous.contains(school)));
        student.pin = None;
    }
    // A rule that is switched off would be lost for good.
    next.substitution_off = false;
    if cohort.draws_lots() {
        // With the same seed, the same students would be unlucky again.
        let seed = cohort.settings.policy().seed.wrapping_add(1);
        next.settings.set(Setting::Seed, &seed.to_string()).map_err(anyhow::Error::msg)?;
    }
    let mut files = lists::files(&next, interpretation, Towns::All, separator)?;
    if next.substitutions.is_empty() {
        files.retain(|(name, _)| name != Path::new("substitutions.csv"));
    }
    existing_files(folder, &files, inputs)?;
    // Any other table or stored work there would become part of the new term.
    if fs::read_dir(folder).is_ok_and(|mut entries| entries.next().is_some()) {
        bail!("{} is not empty, so nothing was written. Choose a new folder.", folder.display());
    }
    disk::write_all_or_none(folder, &files).map(|()| placements)
}
