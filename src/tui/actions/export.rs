//! Exporting what is on screen.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::{Pick, Purpose};
use crate::placement::Outcome;
use crate::report::export::{self, Dossier, Format};
use crate::text::count;
use crate::tui::app::App;
use crate::tui::background::{Answer, Export};
use crate::tui::dialog::{Dialog, Item};

impl App {
    fn is_accepted(&self) -> bool {
        self.workspace.accepted && !self.derived.is_draft
    }

    pub(super) fn export_form(&mut self) {
        let beside = self.source.home().and_then(|home| if home.is_dir() { Some(home) } else { home.parent() });
        let folder = beside.map_or("praktika-export".into(), |folder| folder.join("export"));
        let note = if self.is_accepted() {
            ""
        } else {
            "This plan is not accepted, so the documents will be marked as a draft."
        };
        self.dialog =
            Some(Dialog::form("Export", vec![("Folder", folder.display().to_string())], note, Purpose::Export));
    }

    pub(super) fn choose_export(&mut self, folder: &str) -> Result<(), String> {
        if folder.is_empty() {
            return Err("Name a folder to write to.".to_owned());
        }
        let item = |text, note, formats, separator| {
            Item::new(text, note, Pick::ExportAs(folder.to_owned(), formats, separator))
        };
        let mut items = vec![
            item("Workbook, report and CSV", "for an English Excel", &Format::DOCUMENTS, b','),
            item("Workbook, report and CSV", "for a Slovak or Czech Excel", &Format::DOCUMENTS, b';'),
            item("LP and DIMACS files", "for researchers", &[Format::Lp, Format::Dimacs], b','),
        ];
        items.swap(0, usize::from(self.separator == b';'));
        self.dialog = Some(Dialog::picker("Export", items));
        Ok(())
    }

    pub(super) fn export(&mut self, folder: String, formats: &'static [Format], separator: u8) {
        let Some(grouped) = self.grouped.as_ref().filter(|_| self.search.is_none() && !self.regrouping) else {
            return self.say("Nothing was exported, as the search is still running.");
        };
        let folder = folder
            .strip_prefix("~/")
            .zip(std::env::home_dir())
            .map_or(PathBuf::from(&folder), |(rest, home)| home.join(rest));
        let (draft, groups, standing) = (self.workspace.draft.clone(), grouped.formed.clone(), self.standing.clone());
        let outcome = Outcome {
            plan: (*draft.plan).clone(),
            bound: standing.bound.unwrap_or(self.derived.students),
            proven: standing.proven,
            steps: standing.steps,
        };
        let (name, inputs, accepted, seed) = (self.name.clone(), self.inputs.clone(), self.is_accepted(), self.seed);
        let former = self.workspace.former_plan(self.cohort()).filter(|_| accepted);
        let earlier = former.or_else(|| self.workspace.accepted.then(|| self.derived.earlier.clone()));
        self.run_export(move |stop| {
            let (cohort, earlier, group_settings) = (&*draft.cohort, earlier.as_deref(), draft.group_settings);
            let dossier = Dossier {
                name: &name,
                cohort,
                outcome: &outcome,
                keep: standing.keep,
                accepted,
                earlier,
                groups: &groups,
                group_settings,
                separator,
                seed,
                refusals: &Default::default(),
            };
            let files = dossier.render(formats, stop)?;
            Ok(Export {
                existing: export::existing_files(&folder, &files, &inputs)?.len(),
                files: Arc::new(files),
                folder,
            })
        });
    }

    pub(super) fn overwrite(&mut self, export: Export) {
        self.run_export(|_| Ok(Export { existing: 0, ..export }));
    }

    fn run_export(&mut self, prepare: impl FnOnce(&crate::sat::Stop) -> anyhow::Result<Export> + Send + 'static) {
        self.exporting = true;
        self.say("Exporting…");
        self.workers.exporter.start(Duration::from_secs(15), |stop, send| {
            let write = |export: Export| {
                if export.existing == 0 {
                    crate::disk::write_all_or_none(&export.folder, &export.files).map(|()| export)
                } else {
                    Ok(export)
                }
            };
            send(Answer::Exported(prepare(stop).and_then(write).map_err(|error| format!("{error:#}"))));
        });
    }

    pub fn exported(&mut self, result: Result<Export, String>) {
        self.exporting = false;
        self.message.clear();
        match result {
            Ok(export) if export.existing == 0 => {
                self.say(format!("Wrote {} to {}", count(export.files.len(), "file"), export.folder.display()))
            }
            // Whatever the user has opened meanwhile must not be lost to a question.
            Ok(_) if self.dialog.is_some() => self.say("Nothing was exported, as the folder holds an earlier export."),
            Ok(export) => self.confirm(
                format!("{} would be replaced in {}", count(export.existing, "file"), export.folder.display()),
                "Replace them",
                Pick::Overwrite(export),
            ),
            Err(why) if self.dialog.is_some() => self.say(why),
            Err(why) => self.dialog = Some(Dialog::text("The export failed", vec![why])),
        }
    }
}
