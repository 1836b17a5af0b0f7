//! Applies the flags that change the cohort for one command only, such as `--set` and `--setting`.
//! Nothing that they change is stored.

use std::sync::Arc;

use anyhow::{Context, anyhow, bail};

use super::args::Common;
use super::loading::StoredWork;
use super::setting_flags::{SettingFlag, setting_flags};
use crate::cohort::{Cell, Cohort, Edit, Refusal, SchoolIx, Setting, Slot};
use crate::input::{self, Directory};
use crate::language::{Message, msg};
use crate::text::number;
use crate::workspace::State;

/// Applies all the what-if flags. Changing the cohort copies it if the accepted state shares it.
pub fn apply_flags(args: &Common, work: &mut StoredWork) -> anyhow::Result<()> {
    for typed in &args.set {
        set_places(Arc::make_mut(&mut work.cohort), typed)
            .with_context(|| format!("--set {typed}"))?;
    }
    for SettingFlag { flag, setting, value } in setting_flags(args)? {
        apply_setting(&Edit::setting(setting, value), work).context(flag)?;
    }
    if let Some(edit) = args.seed.and_then(|seed| Edit::of_seed(&work.cohort, seed)) {
        Arc::make_mut(&mut work.cohort).apply(&edit).context("--seed")?;
    }
    for typed in &args.refused {
        let refusal =
            parse_refusal(&work.cohort, typed).with_context(|| format!("--refused {typed}"))?;
        work.refusals.insert(refusal);
    }
    if args.no_substitution {
        Arc::make_mut(&mut work.cohort).substitution_off = true;
    }
    Ok(())
}

fn apply_setting(edit: &Edit, work: &mut StoredWork) -> Result<(), Message> {
    if edit.holds_in(&work.cohort) {
        return Ok(());
    }
    let shares_cohort = |state: &&mut State| Arc::ptr_eq(&state.cohort, &work.cohort);
    let accepted = work.accepted.as_mut().filter(shares_cohort);
    Arc::make_mut(&mut work.cohort).apply(edit)?;
    // A setting such as the language leaves the accepted plan valid. The accepted state goes on
    // sharing the cohort, so that its plan can still stand.
    if let Some(accepted) = accepted
        && !edit.affects_plan(&work.cohort)
    {
        accepted.cohort = work.cohort.clone();
    }
    Ok(())
}

/// Applies one `--set SCHOOL:SUBJECT=N`.
fn set_places(cohort: &mut Cohort, typed: &str) -> anyhow::Result<()> {
    let usage = || msg!("cli-set-usage");
    let (cell, places) = typed.rsplit_once('=').ok_or_else(usage)?;
    let (school, subject) = cell.rsplit_once(':').ok_or_else(usage)?;
    let school = find_school(&Directory::new(&cohort.schools), school)?;
    let places = number::places(places.trim())?;

    let set_capacity = |slot| Edit::capacity(cohort, Cell { school, slot }, places);
    let edit = match cohort.subject_or_column(subject) {
        Ok(name) => match cohort.find_subject(name) {
            Some(subject) => set_capacity(Slot::Subject(subject)),
            // The school table has a column of this name, but it is not a subject of the cohort.
            None => Edit::Places {
                school: cohort.schools[school].id.clone(),
                subject: name.to_owned(),
                places: places.unwrap_or(0),
                added: 0,
            },
        },
        Err(_) if input::means_total(subject) => set_capacity(Slot::Total),
        Err(_) if Setting::Minimum.has_name(subject) => Edit::minimum(cohort, school, places),
        Err(why) => bail!(why),
    };
    Ok(cohort.apply(&edit)?)
}

/// Parses one `--refused SCHOOL[:SUBJECT]`.
fn parse_refusal(cohort: &Cohort, typed: &str) -> anyhow::Result<Refusal> {
    let directory = Directory::new(&cohort.schools);
    let (school, subject) = match typed.rsplit_once(':') {
        // A school's name may contain a colon, so the whole text is tried as a school first.
        Some((school, subject)) if find_school(&directory, typed).is_err() => {
            (school, Some(subject))
        }
        _ => (typed, None),
    };
    let school = find_school(&directory, school)?;
    if subject.is_some_and(|subject| Setting::Minimum.has_name(subject)) {
        return Ok(Refusal::of_minimum(cohort, school));
    }
    let subject = subject.map(|subject| subject_or_total(cohort, subject)).transpose()?;
    Ok(Refusal { school: cohort.schools[school].id.clone(), subject })
}

fn find_school(directory: &Directory, typed: &str) -> anyhow::Result<SchoolIx> {
    directory.school(typed.trim()).map_err(|(_, why)| anyhow!(why))
}

/// Returns the cohort's own spelling of a typed subject, or of the word for a school's total.
fn subject_or_total(cohort: &Cohort, typed: &str) -> anyhow::Result<String> {
    match cohort.subject_or_column(typed) {
        Ok(name) => Ok(name.to_owned()),
        Err(_) if input::means_total(typed) => Ok(cohort.slot_name(Slot::Total).to_owned()),
        Err(why) => bail!(why),
    }
}
