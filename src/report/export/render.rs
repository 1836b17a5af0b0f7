//! Renders an export in the requested formats. The files stay in memory, so that the caller can
//! check what they would replace before any is written.

use std::iter;
use std::path::Path;

use anyhow::bail;

use super::contents::Contents;
use super::data::ExportData;
use super::letter_page::Stationery;
use super::lists::{self, Towns};
use super::{dimacs, html, letter_files, lp_format, sheets};
use crate::cohort::Notice;
use crate::disk::Files;
use crate::language::{Language, Message, msg};
use crate::report::letters::{self, Letter};
use crate::report::{ReportTable, Title, column, listings, row};
use crate::sat::Stop;
use crate::threads;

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
    /// The formats that show the plan's summary and tables.
    pub const DOCUMENTS: [Self; 3] = [Self::Csv, Self::Xlsx, Self::Html];
}

pub struct Rendered {
    pub files: Files,
    /// The facts that each letter states, if the formats include letters and `wants_notices` is
    /// set. They cover everyone, even if only the changed letters are among the files.
    pub notices: Option<Vec<Notice>>,
}

impl ExportData<'_> {
    /// `stop` limits the search for the reasons and remedies in the documents.
    pub fn render(&self, formats: &[Format], stop: &Stop) -> anyhow::Result<Rendered> {
        // The letters are composed here, once, because the documents may need them too.
        let letters = formats.contains(&Format::Letters).then(|| self.compose_letters());
        let mut files = Files::new();
        let mut notices = None;
        if formats.iter().any(|format| Format::DOCUMENTS.contains(format)) {
            let contents = Contents::new(self, letters.as_deref(), stop);
            files.extend(self.documents(contents, formats)?);
        }
        if let Some(letters) = letters {
            notices = self.wants_notices.then(|| letters::notices(&letters));
            files.extend(self.letter_files(letters)?);
        }
        if formats.contains(&Format::Lp) {
            files.push(("max-tap.lp".into(), lp_format::integer_program(self.cohort).into_bytes()));
        }
        if formats.contains(&Format::Dimacs) {
            files.push(("full-tap.cnf".into(), dimacs::formula(self.cohort)?));
        }
        Ok(Rendered { files, notices })
    }

    /// Renders the HTML report, the workbook and the CSV files, each if it is among the `formats`.
    fn documents(&self, contents: Contents, formats: &[Format]) -> anyhow::Result<Files> {
        let mut files = Files::new();
        if formats.contains(&Format::Html) {
            files.push(("report.html".into(), html::report(self, &contents).into_bytes()));
        }
        let caution = contents.caution.clone();
        let tables = spreadsheet_tables(self.name, contents);
        let (workbook, csv_files) = threads::both(
            || formats.contains(&Format::Xlsx).then(|| sheets::workbook(&tables)),
            || formats.contains(&Format::Csv).then(|| self.csv_files(&tables, caution.as_ref())),
        );
        if let Some(workbook) = workbook {
            files.push(("placement.xlsx".into(), workbook?));
        }
        if let Some(csv_files) = csv_files {
            files.extend(csv_files?);
        }
        Ok(files)
    }

    /// Renders a file for each table, and a folder with the edited lists that opens as a cohort.
    fn csv_files(
        &self,
        tables: &[ReportTable],
        caution: Option<&Message>,
    ) -> anyhow::Result<Files> {
        let mut files = Files::new();
        for table in tables {
            let name = format!("{}.csv", table.title.name());
            let bytes = match table.title {
                Title::Plan => self.plan_file(caution)?,
                _ => sheets::csv(table, self.separator)?,
            };
            files.push((name.into(), bytes));
        }
        let lists = lists::files(self.cohort, self.interpretation, Towns::InUse, self.separator)?;
        for (name, bytes) in lists {
            files.push((Path::new("cohort").join(name), bytes));
        }
        Ok(files)
    }

    /// Renders `plan.csv`. Programs read it, so even its caution is always in English.
    fn plan_file(&self, caution: Option<&Message>) -> anyhow::Result<Vec<u8>> {
        Language::English.scope(|| {
            let mut table = listings::plan(self.cohort, &self.outcome.plan);
            if let Some(caution) = caution {
                add_caution(&mut table, caution);
            }
            sheets::csv(&table, self.separator)
        })
    }

    /// Renders all the letters, or only the changed ones if `only_changed` is set.
    fn letter_files(&self, mut letters: Vec<Letter>) -> anyhow::Result<Files> {
        if self.only_changed {
            let Some(sent) = self.sent else {
                bail!(msg!("export-no-letters-sent", key = 'S'));
            };
            letters = letters::changed_since(letters, sent, &self.cohort.settings);
        }
        let stationery = Stationery {
            settings: &self.cohort.settings,
            date: self.date,
            is_draft: !self.accepted || !self.conflicts().is_empty(),
            replaces: self.only_changed,
        };
        letter_files::files(&letters, &stationery, self.separator)
    }
}

/// Arranges the contents for the workbook and the CSV files, with the summary as the first table.
fn spreadsheet_tables(name: &str, contents: Contents) -> Vec<ReportTable> {
    let Contents { caution, summary, mut tables } = contents;
    let mut summary_table = ReportTable::with_columns(Title::Summary, &[column::SUMMARY]);
    summary_table.push(row![name]);
    if let Some(caution) = &caution {
        summary_table.push(row![caution.to_string()]);
        for table in &mut tables {
            add_caution(table, caution);
        }
    }
    for line in &summary {
        summary_table.push(row![line]);
    }
    tables.insert(0, summary_table);
    tables
}

/// A table may be forwarded on its own, so every row of it repeats the caution.
fn add_caution(table: &mut ReportTable, caution: &Message) {
    table.add(column::CAUTION, iter::repeat(caution.to_string()));
}
