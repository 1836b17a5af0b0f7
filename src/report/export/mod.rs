//! The documents that go out, and writing them without harm to other files.

mod html;
mod letter_files;
mod letter_page;
mod lists;
mod manifest;
mod next_term;
mod research;
mod sheets;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::bail;
use jiff::civil::Date;

use super::letters::{self, Letter};
use super::words::fairness::ExclusionReport;
use super::{Table, listings, row, statement, words};
use crate::advice::{Adviser, overall_bound};
use crate::cohort::{Cohort, Goal, Notice, Plan, Refusal, Sent};
use crate::disk::{self, Files};
use crate::groups::{self, Formed};
use crate::input::Interpretation;
use crate::placement::{CauseDetail, Outcome};
use crate::rules;
use crate::sat::Stop;
use crate::text::listing;
use crate::threads;
use letter_page::Stationery;
use lists::Towns;
use manifest::Manifest;
pub use next_term::start_next_term;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// A file per table, and the cohort with its edits
    Csv,
    /// One workbook
    Xlsx,
    /// A printable report with a page per school
    Html,
    /// A letter for each student, school and teacher
    Letters,
    /// MAX-TAP as an integer program
    Lp,
    /// FULL-TAP as a SAT formula
    Dimacs,
}

impl Format {
    pub const DOCUMENTS: [Self; 3] = [Self::Csv, Self::Xlsx, Self::Html];
}

/// All that an export is made from.
pub struct ExportData<'a> {
    pub name: &'a str,
    pub cohort: &'a Cohort,
    pub interpretation: &'a Interpretation,
    pub outcome: &'a Outcome,
    pub keep: bool,
    pub accepted: bool,
    /// What the changes are counted against.
    pub earlier: Option<&'a Plan>,
    pub groups: &'a Formed,
    pub group_settings: groups::GroupSettings,
    pub separator: u8,
    pub seed: u64,
    pub refusals: &'a BTreeSet<Refusal>,
    pub date: Date,
    /// What the last letters said.
    pub sent: Option<&'a Sent>,
    /// Write only to those whom a change since then concerns.
    pub only_changed: bool,
    /// Whether to fill in `Rendered::notices`.
    pub wants_notices: bool,
}

pub struct Rendered {
    pub files: Files,
    /// What all the letters say, if the formats include letters and `wants_notices` is set.
    pub notices: Option<Vec<Notice>>,
}

pub fn today() -> Date {
    jiff::ZonedDateTime::now().date()
}

/// The tables of a data, and the line that every document must carry, if any.
struct Contents {
    caution: Option<String>,
    summary: Vec<String>,
    tables: Vec<Table>,
}

impl ExportData<'_> {
    /// The conflicts of the plan and of the groups, in words.
    pub fn conflicts(&self) -> Vec<String> {
        let (cohort, plan, schedule, sizes) =
            (self.cohort, &self.outcome.plan, &self.groups.schedule, self.group_settings.sizes);
        let clashes = groups::clashes(cohort, schedule, sizes).into_iter();
        let of_groups = clashes
            .map(|conflict| words::groups::conflict(cohort, schedule, conflict, sizes, false));
        rules::conflicts(cohort, plan)
            .iter()
            .map(|conflict| words::conflict(cohort, plan, conflict))
            .chain(of_groups)
            .collect()
    }

    fn letters(&self) -> Vec<Letter> {
        letters::compose(self.cohort, &self.outcome.plan, &self.groups.schedule)
    }

    fn letter_files(&self, letters: Vec<Letter>) -> anyhow::Result<Files> {
        let letters = match (self.only_changed, self.sent) {
            (false, _) => letters,
            (true, Some(sent)) => letters::since(letters, sent, &self.cohort.settings),
            (true, None) => bail!(
                "no letters are noted as sent yet, so there is nothing to compare with. On the full screen, press S on the Changes tab."
            ),
        };
        let is_draft = !self.accepted || !self.conflicts().is_empty();
        let stationery = Stationery {
            settings: &self.cohort.settings,
            date: self.date,
            is_draft,
            replaces: self.only_changed,
        };
        letter_files::files(&letters, &stationery, self.separator)
    }

    fn contents(&self, letters: Option<&[Letter]>, stop: &Stop) -> Contents {
        let (cohort, plan, schedule, sizes) =
            (self.cohort, &self.outcome.plan, &self.groups.schedule, self.group_settings.sizes);
        let (sound, problems) = (rules::only_pins_clash(cohort, plan), self.conflicts());
        let decision = &self.outcome.decision;
        let bound = overall_bound(self.outcome.bound, self.keep);
        let adviser = sound.then(|| {
            Adviser::new(cohort, plan, bound, self.seed, stop).with_refusals(self.refusals)
        });
        let (causes, explanations) = adviser
            .map(|adviser| {
                (adviser.exclusion_causes(decision, CauseDetail::Goal), adviser.explain_all())
            })
            .unwrap_or_default();
        let exclusions = ExclusionReport::new(cohort, causes, decision);
        let cautions = [
            (!self.accepted).then(|| "DRAFT, not accepted".to_owned()),
            (!problems.is_empty()).then(|| {
                format!("HAS {}", crate::text::count(problems.len(), "conflict").to_uppercase())
            }),
        ];
        let caution = Some(cautions.into_iter().flatten().collect::<Vec<_>>().join("; "))
            .filter(|caution| !caution.is_empty());

        let mut summary = vec![if problems.is_empty() {
            words::headline(cohort, self.outcome, self.keep)
        } else {
            format!("Placed {}/{}", plan.placed(), cohort.active().count())
        }];
        summary.extend(words::goals::lines(cohort, plan, decision));
        summary.push(words::groups::headline(
            self.groups,
            self.group_settings,
            &groups::baseline(cohort, sizes),
        ));
        summary.extend(cohort.substitution_off.then(|| "Substitution is switched off".to_owned()));
        summary.extend(problems.into_iter().map(|problem| format!("Conflict: {problem}")));
        let proven =
            self.groups.optimal && self.group_settings.objective == groups::GroupObjective::Groups;
        let mut tables = vec![
            listings::students(cohort, plan),
            listings::schools(cohort, plan),
            listings::groups(cohort, schedule, &groups::visits(cohort, schedule), sizes, proven),
            listings::unplaced(cohort, plan, &explanations, &exclusions),
            listings::free_places(cohort, plan),
            listings::subjects(cohort, plan),
            listings::changes(cohort, self.earlier.unwrap_or(plan), plan),
            listings::plan(cohort, plan),
        ];
        if cohort.draws_lots() && decision.goals.has(Goal::Draw) {
            tables.push(listings::draw(cohort, plan, decision, &exclusions));
        }
        tables.extend(cohort.has_teachers().then(|| statement::statement(cohort, plan)));
        if let Some(sent) = self.sent {
            let notices = match letters {
                Some(letters) => letters::notices(letters),
                None => letters::notices(&self.letters()),
            };
            let outdated_notices = sent.outdated_notices(&notices, &cohort.settings);
            summary.push(format!(
                "Letters were last sent on {}; {} would now differ",
                sent.date,
                outdated_notices.len()
            ));
            tables.push(statement::to_tell(&outdated_notices));
        }
        summary.push(format!("Written on {}", self.date));
        Contents { caution, summary, tables }
    }

    fn documents(
        &self,
        formats: &[Format],
        letters: Option<&[Letter]>,
        stop: &Stop,
    ) -> anyhow::Result<Files> {
        let mut contents = self.contents(letters, stop);
        let report = formats.contains(&Format::Html).then(|| html::report(self, &contents));
        let mut files =
            Files::from_iter(report.map(|report| ("report.html".into(), report.into_bytes())));
        let mut summary = Table::new("Summary", &["Summary"]);
        [self.name]
            .into_iter()
            .chain(contents.caution.iter().chain(&contents.summary).map(String::as_str))
            .for_each(|line| summary.push(row![line]));
        // A table may be sent on by itself, so each says it on every row.
        for (table, caution) in contents.tables.iter_mut().zip(contents.caution.iter().cycle()) {
            table.headers.push("Caution".to_owned());
            table.rows.iter_mut().for_each(|row| row.push(caution.into()));
        }
        contents.tables.insert(0, summary);
        let (workbook, csv_files) = threads::both(
            || formats.contains(&Format::Xlsx).then(|| sheets::workbook(&contents.tables)),
            || formats.contains(&Format::Csv).then(|| self.csv_files(&contents.tables)),
        );
        files.extend(workbook.transpose()?.map(|workbook| ("placement.xlsx".into(), workbook)));
        files.extend(csv_files.transpose()?.into_iter().flatten());
        Ok(files)
    }

    fn csv_files(&self, tables: &[Table]) -> anyhow::Result<Files> {
        let mut files = Files::new();
        for table in tables {
            let name = format!("{}.csv", table.title.to_lowercase().replace(' ', "-"));
            files.push((name.into(), sheets::csv(table, self.separator)?));
        }
        for (name, bytes) in
            lists::files(self.cohort, self.interpretation, Towns::InUse, self.separator)?
        {
            files.push((Path::new("cohort").join(name), bytes));
        }
        Ok(files)
    }

    pub fn render(&self, formats: &[Format], stop: &Stop) -> anyhow::Result<Rendered> {
        let letters = formats.contains(&Format::Letters).then(|| self.letters());
        let mut files = Vec::new();
        let mut notices = None;
        if formats.iter().any(|format| Format::DOCUMENTS.contains(format)) {
            files.extend(self.documents(formats, letters.as_deref(), stop)?);
        }
        if let Some(letters) = letters {
            notices = self.wants_notices.then(|| letters::notices(&letters));
            files.extend(self.letter_files(letters)?);
        }
        if formats.contains(&Format::Lp) {
            files.push(("max-tap.lp".into(), research::integer_program(self.cohort).into_bytes()));
        }
        if formats.contains(&Format::Dimacs) {
            files.push(("full-tap.cnf".into(), research::formula(self.cohort)?));
        }
        Ok(Rendered { files, notices })
    }
}

/// The files that writing would replace. It is an error if the lists could be harmed.
pub fn existing_files(
    folder: &Path,
    files: &[(PathBuf, Vec<u8>)],
    inputs: &[PathBuf],
) -> anyhow::Result<Vec<PathBuf>> {
    let inputs = canonical(inputs);
    let mut existing = Vec::new();
    for path in files.iter().map(|(name, _)| folder.join(name)) {
        refuse_if_input(&path, &inputs)?;
        if resolved(&path).is_some_and(|path| path.symlink_metadata().is_ok()) {
            existing.push(path);
        }
    }
    Ok(existing)
}

/// The files that an export would replace or remove. It is an error if the lists could be harmed.
pub fn files_in_the_way(
    folder: &Path,
    files: &[(PathBuf, Vec<u8>)],
    inputs: &[PathBuf],
) -> anyhow::Result<Vec<PathBuf>> {
    let mut in_the_way = existing_files(folder, files, inputs)?;
    let inputs = canonical(inputs);
    for name in Manifest::read(folder).obsolete(folder, files) {
        let path = folder.join(name);
        refuse_if_input(&path, &inputs)?;
        in_the_way.push(path);
    }
    Ok(in_the_way)
}

/// Names the files that an export would replace although the user has changed them, if there are any.
pub fn changes_at_risk(folder: &Path, files: &[(PathBuf, Vec<u8>)]) -> Option<String> {
    let changed = Manifest::read(folder).changed_by_hand(folder, files);
    let names = listing(changed.iter().map(|name| name.display().to_string()), 3);
    (!changed.is_empty()).then(|| format!("Replacing the files loses your own changes to {names}."))
}

fn canonical(inputs: &[PathBuf]) -> Vec<PathBuf> {
    inputs.iter().filter_map(|input| input.canonicalize().ok()).collect()
}

/// A folder of lists counts too, as new tables among the lists could be taken for them at the next reading.
fn refuse_if_input(path: &Path, canonical_inputs: &[PathBuf]) -> anyhow::Result<()> {
    for place in path.ancestors().take(2) {
        if resolved(place).is_some_and(|place| canonical_inputs.contains(&place)) {
            bail!(
                "{} is input, and an export never writes there. Choose another folder.",
                place.display()
            );
        }
    }
    Ok(())
}

/// Writes the files and removes those that they make obsolete, all or nothing. Returns a warning if the folder still
/// has files that could be taken for part of this export.
pub fn write(folder: &Path, files: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<Option<String>> {
    let manifest = Manifest::read(folder);
    let obsolete = manifest.obsolete(folder, files);
    let manifest = manifest.after(files)?;
    disk::replace_all_or_none(folder, files.iter().chain([&manifest]), &obsolete)?;
    let left = manifest::lookalikes(folder, files);
    let names =
        left.iter().map(|path| path.strip_prefix(folder).unwrap_or(path).display().to_string());
    Ok((!left.is_empty())
        .then(|| format!("Not from this export, and left in place: {}", listing(names, 3))))
}

/// Where a path will lead once its missing folders are made, as in `new/../lists`.
fn resolved(path: &Path) -> Option<PathBuf> {
    let mut place = PathBuf::new();
    for part in std::path::absolute(path).ok()?.components() {
        if part == std::path::Component::ParentDir {
            place.pop();
        } else {
            place.push(part);
            place = place.canonicalize().unwrap_or(place);
        }
    }
    Some(place)
}
