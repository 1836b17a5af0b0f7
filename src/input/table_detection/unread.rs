//! Lists the files and sheets that were not read, and warns of those that might belong to the
//! cohort.

use std::path::Path;

use super::{Remaining, TableDetector, names_any_table};
use crate::input::answers::UNUSED;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::file_cache::Part;
use crate::input::file_label::SHEET_MARK;
use crate::input::files::sheet::Sheet;
use crate::input::files::{file_name, stem};
use crate::input::header;
use crate::input::header_match::is_header_of_main_table;
use crate::input::import_options::ImportOptions;
use crate::input::question::Question;
use crate::input::table_kind::{NameFit, TableKind};
use crate::input::vocabulary::keywords;
use crate::language::{Message, msg};

struct Unread {
    label: String,
    /// The warning without its advice, or `None` if the part clearly does not belong.
    warning: Option<Message>,
}

impl TableDetector<'_> {
    pub(super) fn report_unread(&mut self) {
        for Unread { label, warning } in self.list_unread() {
            let has_fault = self.diagnostics.faults.iter().any(|fault| fault.file == label);
            let is_dismissed = self.options.answers.role(&label) == Some(UNUSED);
            if warning.is_some() && !is_dismissed && names_any_table(part_name(&label)) {
                self.detected.failed.push(label.clone());
            }
            if let Some(warning) = warning
                && !has_fault
                && !is_dismissed
            {
                self.warn_of_unread(&label, warning);
            }
            self.detected.unread.push(label);
        }
    }

    fn list_unread(&mut self) -> Vec<Unread> {
        let mut paths = self.paths.clone();
        let named_by_flags = self.source.tables.iter().flatten();
        paths.extend(named_by_flags.filter(|path| !self.paths.contains(path)).cloned());
        let Remaining { parts, uninspected } = self.remaining(&paths);

        let mut unread = Vec::new();
        for part in parts {
            let warning = self.warning_about(&part);
            unread.push(Unread { label: part.label, warning });
        }
        for label in uninspected {
            let warning = not_read(label.contains(SHEET_MARK));
            unread.push(Unread { label, warning: Some(warning) });
        }
        for path in &self.other_files {
            // The program's own files, such as the answers, can have a table's name in theirs.
            if names_any_table(&stem(path)) && !file_name(path).contains("praktika") {
                let warning = msg!("file-unread-format");
                unread.push(Unread { label: file_name(path), warning: Some(warning) });
            }
        }
        unread
    }

    fn warning_about(&mut self, part: &Part) -> Option<Message> {
        let options = self.options;
        if self.is_left_out_on_purpose(part)
            || self.cache.peek(part).is_some_and(|sheet| !might_belong(part, sheet, options))
        {
            return None;
        }
        let state = if part.is_hidden() {
            msg!("file-unread-hidden")
        } else {
            not_read(part.tab.is_some())
        };
        Some(state.followed_by(self.missing_columns(part)))
    }

    /// Whether the part is an exported plan, or a table that a flag has replaced.
    fn is_left_out_on_purpose(&self, part: &Part) -> bool {
        let name = part.name();
        let is_replaced = |kind: TableKind| {
            self.source.named_table(kind).is_some() && kind.name_fit(&name) == NameFit::Exact
        };
        TableKind::Plan.is_named_in(&name) || TableKind::COHORT.into_iter().any(is_replaced)
    }

    /// For a part with a table's name, the sentences that say which columns it lacks.
    fn missing_columns(&mut self, part: &Part) -> Option<Message> {
        let kind = table_with_name(&part.name())?;
        let missing = header::missing_in(self.cache.peek(part)?, kind, self.options);
        (!missing.is_empty()).then(|| Message::sentences(missing))
    }

    /// Warns that a file or sheet is not read, with its fault if it has one.
    fn warn_of_unread(&mut self, label: &str, warning: Message) {
        if let Some(mut fault) = self.fault_of_named_file(label) {
            fault.append(msg!("file-unread-until-corrected"));
            self.diagnostics.warn(fault.asking(Question::File { file: label.to_owned() }));
        } else {
            self.ask_about_file(label, warning.followed_by(msg!("file-unread-advice")));
        }
    }

    /// The fault that keeps a file from being read, if the file has the name of a table.
    fn fault_of_named_file(&mut self, label: &str) -> Option<Diagnostic> {
        let is_named = |path: &Path| table_with_name(&stem(path)).is_some();
        let path = self.paths.iter().find(|path| file_name(path) == label && is_named(path))?;
        match self.cache.parts(path) {
            Ok(parts) => self.cache.read(parts.first()?, &mut Diagnostics::default()).err(),
            Err(fault) => Some(fault),
        }
    }
}

/// The name of the sheet or the file that has this label.
fn part_name(label: &str) -> &str {
    label.split_once(SHEET_MARK).map_or(label, |(_, sheet)| sheet)
}

fn not_read(is_sheet: bool) -> Message {
    if is_sheet { msg!("file-unread-sheet") } else { msg!("file-unread") }
}

fn table_with_name(name: &str) -> Option<TableKind> {
    TableKind::COHORT.into_iter().find(|kind| kind.name_fit(name) == NameFit::Exact)
}

/// Whether the part's name, its header or its shape suggests that it is one of the lists.
fn might_belong(part: &Part, sheet: &Sheet, options: &ImportOptions) -> bool {
    // Instructions mention headers and may be laid out as a table, so only a real header counts.
    if keywords::names_instructions(&part.name()) {
        return header::is_complete(sheet, TableKind::Students, options)
            || header::is_teacher_list(sheet, options);
    }
    let is_named = names_any_table(&part.name());
    if sheet.rows.len() < 2 {
        // A workbook often has blank sheets, but a file with a table's name is always worth a
        // warning.
        return is_named && part.tab.is_none();
    }
    let mut top_rows = sheet.rows.iter().take(header::MAX_TITLE_ROWS);
    let has_header = top_rows.any(|row| row.filled().any(is_header_of_main_table));
    let is_tabular = sheet.rows.iter().filter(|row| row.filled().count() > 1).count() > 1;
    // Commas make any prose look like a table.
    let may_be_prose =
        part.path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("txt"));
    is_named || has_header || is_tabular && !may_be_prose
}
