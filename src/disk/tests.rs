//! Tests of replacing single files and sets of files, in temporary folders.

use std::fs;
use std::path::Path;
use std::time::SystemTime;

use super::*;

/// The sorted names of the folder's entries.
fn names(folder: &Path) -> Vec<String> {
    let mut names: Vec<String> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

/// A set of files with these names that all contain `text`.
fn files(names: &[&str], text: &str) -> Files {
    names.iter().map(|name| (name.into(), text.into())).collect()
}

#[cfg(unix)]
#[test]
fn a_save_keeps_group_and_mode_and_writes_through_a_link() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("link");
    let file = folder.path().join("shared/file");
    fs::create_dir(folder.path().join("shared")).unwrap();
    symlink("shared/file", &link).unwrap();
    replace_file(&link, b"first").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o660)).unwrap();
    // Give the file to another group, if this user is allowed to.
    let own = fs::metadata(&file).unwrap().gid();
    let group = (1..2_000)
        .find(|&group| group != own && chown(&file, None, Some(group)).is_ok())
        .unwrap_or(own);

    replace_file(&link, b"second").unwrap();
    let saved = fs::metadata(&file).unwrap();
    assert_eq!(
        (fs::read(&file).unwrap(), saved.mode() & 0o777, saved.gid()),
        (b"second".to_vec(), 0o660, group)
    );
    assert!(link.is_symlink());
    assert_eq!(names(&folder.path().join("shared")), ["file"]);
}

#[test]
fn only_this_files_leftovers_are_cleared() {
    let folder = tempfile::tempdir().unwrap();
    let kept = [".other.json.new-Ab12Cd", ".praktika-my-notes", ".praktika.lock", "work.json"];
    for name in kept.iter().chain(&[".work.json.new-Ab12Cd", ".praktika-Xy34Zw"]) {
        fs::write(folder.path().join(name), "").unwrap();
    }
    clear_leftovers(&folder.path().join("work.json"));
    assert_eq!(names(folder.path()), kept);
}

#[test]
fn a_set_of_files_that_fails_at_any_point_replaces_none() {
    // The first obstacle stops the writing of the new files, and the second their renaming.
    for failing in ["a/inside-a-file", "folder"] {
        let folder = tempfile::tempdir().unwrap();
        write_all_or_none(folder.path(), &files(&["a", "z", "folder/kept"], "old")).unwrap();
        let error = write_all_or_none(folder.path(), &files(&["a", "added", failing, "z"], "new"))
            .unwrap_err();
        assert!(error.to_string().contains("no file was replaced"));
        assert_eq!(names(folder.path()), ["a", "folder", "z"]);
        for name in ["a", "z", "folder/kept"] {
            assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), "old");
        }
    }
}

#[cfg(unix)]
#[test]
fn only_the_staging_folder_of_a_killed_export_is_cleared() {
    let folder = tempfile::tempdir().unwrap();
    for name in [".praktika-writing-killed", ".praktika-writing-running"] {
        fs::create_dir(folder.path().join(name)).unwrap();
    }
    let killed = fs::File::open(folder.path().join(".praktika-writing-killed")).unwrap();
    killed.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    write_all_or_none(folder.path(), &files(&["a"], "new")).unwrap();
    assert_eq!(names(folder.path()), [".praktika-writing-running", "a"]);
}
