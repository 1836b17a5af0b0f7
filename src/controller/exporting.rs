//! The handlers of the commands that write to another folder: exports, the next term's lists, and
//! a copy of the work.

use std::path::Path;

use anyhow::bail;

use super::exporter::Snapshot;
use super::{Controller, Event, ExportRequest};
use crate::disk;
use crate::language::{Message, describe_error, msg};
use crate::report::{export, words};
use crate::workspace::{self, Stored};

impl Controller {
    /// Starts an export in the background, unless the lists have changed without the user knowing.
    pub(super) fn export(&mut self, request: ExportRequest) -> Result<(), Message> {
        self.input.check_files();
        if self.lists_are_stale() && !request.despite_stale_lists {
            self.events.push(Event::ExportIsStale(request));
            return Ok(());
        }
        let snapshot = self.snapshot().ok_or_else(|| msg!("work-export-too-early"))?;
        self.exporter.start(snapshot, request);
        self.say(msg!("work-exporting"));
        Ok(())
    }

    /// Copies what an export needs. Returns `None` while the plan or the groups are not ready.
    fn snapshot(&self) -> Option<Snapshot> {
        if self.is_planning() {
            return None;
        }
        let groups = self.grouped()?.formed.clone();
        let accepted = self.is_accepted();
        // The documents compare a draft with the accepted plan, and the accepted plan with the one
        // before it, if there is one.
        let former = if accepted { self.workspace.former_plan(self.cohort()) } else { None };
        let baseline = self.workspace.accepted.then(|| self.derived.baseline_plan.clone());
        Some(Snapshot {
            name: self.input.name.clone(),
            draft: self.workspace.draft.clone(),
            interpretation: self.input.interpretation.clone(),
            outcome: self.outcome(),
            keep: self.count_status().keep,
            accepted,
            earlier: former.or(baseline),
            groups,
            refusals: self.workspace.refusals.clone(),
            sent: self.workspace.sent.clone(),
            inputs: self.input.inputs.clone(),
            seed: self.seed(),
        })
    }

    /// Writes the next term's lists to `folder`. They follow from the accepted plan.
    pub(super) fn start_next_term(&mut self, folder: &Path) -> Result<(), Message> {
        if !self.workspace.accepted {
            return Err(msg!("work-nothing-accepted"));
        }
        let accepted = &self.workspace.baseline;
        let placements = export::start_next_term(
            &accepted.cohort,
            &self.input.interpretation,
            &accepted.plan,
            folder,
            self.input.separator,
            &self.input.inputs,
        )
        .map_err(|error| describe_error(&error))?;
        let mut sentences = vec![words::next_term(placements, folder)];
        sentences.extend(words::carried_over(&accepted.cohort, accepted.edits.len()));
        self.say(Message::sentences(sentences));
        Ok(())
    }

    /// Writes the work to `folder` together with the lists, so that the copy can be opened alone.
    pub(super) fn store_copy(&mut self, folder: &Path) -> anyhow::Result<()> {
        let copied = self.source().copy(&self.input.answers);
        let (mut files, workbook) = copied.map_err(|error| msg!("work-copy-failed", error))?;
        let store_name = match &workbook {
            Some(workbook) => workspace::store_path_beside(workbook),
            None => workspace::STORE_IN_FOLDER.into(),
        };
        files.push((store_name, Stored::of(&self.workspace).to_text()?.into_bytes()));
        let existing = export::existing_files(folder, &files, &self.input.inputs)?;
        if let Some(path) = existing.first() {
            bail!(msg!("work-copy-exists", path));
        }
        disk::write_all_or_none(folder, &files)?;
        let path_to_open = match workbook {
            Some(workbook) => folder.join(workbook),
            None => folder.to_owned(),
        };
        self.storage.note_copy(path_to_open);
        Ok(())
    }
}
