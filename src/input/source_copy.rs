//! Copies the files of a cohort, so that it can be saved to another folder.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::answers::Answers;
use super::diagnostics::Diagnostics;
use super::files::file_name;
use super::import_options::ImportOptions;
use super::source::{ANSWERS_FILE, DEMO, Source, answers_beside};
use super::table_detection::detect_tables;
use crate::disk::Files;

impl Source {
    /// Returns the files of a folder that holds the same lists and answers. If the cohort is a
    /// single workbook, its name is returned too, because the copy is opened by that name.
    pub fn copy(&self, answers: &Answers) -> io::Result<(Files, Option<PathBuf>)> {
        let mut files = Files::new();
        let mut workbook: Option<PathBuf> = None;
        if self.main_path().is_none() {
            files.extend(DEMO.iter().map(|(name, text)| (name.into(), text.as_bytes().to_vec())));
        } else if self.tables.iter().all(Option::is_none) {
            for path in self.own_files() {
                files.push((file_name(&path).into(), fs::read(&path)?));
            }
            if let Some(path) = self.cohort.as_deref().filter(|path| !path.is_dir()) {
                workbook = Some(file_name(path).into());
            }
        } else {
            files = self.copy_under_table_names(answers)?;
        }
        let answers = answers.with_flags(&self.columns);
        if answers != Answers::default() {
            let name = workbook.as_deref().map_or(ANSWERS_FILE.into(), answers_beside);
            files.push((name, answers.to_bytes()?));
        }
        Ok((files, workbook))
    }

    /// Files that flags such as `--students` point to can have any name. Each copy is named after
    /// its table, so that it is found in the folder without the flag.
    fn copy_under_table_names(&self, answers: &Answers) -> io::Result<Files> {
        let options = ImportOptions::new(answers, &self.columns);
        let detected = detect_tables(self, &options, &mut Diagnostics::default());
        let mut files = Files::new();
        for (kind, path) in detected.origins {
            let extension = path.extension().unwrap_or("csv".as_ref());
            let name = Path::new(kind.name()).with_extension(extension);
            if files.iter().all(|(known, _)| *known != name) {
                files.push((name, fs::read(&path)?));
            }
        }
        Ok(files)
    }
}
