//! The source keeps to what `DESIGN.md` says of it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const DESIGN: &str = include_str!("../DESIGN.md");
const ROOT: &str = include_str!("../src/lib.rs");

/// The paths in the first column of the first table after `heading`, row by row.
fn first_column(heading: &str) -> Vec<Vec<&'static str>> {
    let lines = DESIGN.lines().skip_while(|line| *line != heading);
    let rows = lines.skip_while(|line| !line.starts_with("|---")).skip(1);
    let cells = rows.map_while(|row| row.split('|').nth(1));
    cells.map(|cell| cell.split('`').skip(1).step_by(2).collect()).collect()
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// Each file's path below `src`, and its code without comments or tests.
fn sources() -> Vec<(String, String)> {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let read = |path: PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let lines = text.lines().take_while(|line| *line != "#[cfg(test)]");
        let code: Vec<_> = lines.filter(|line| !line.trim_start().starts_with("//")).collect();
        (path.strip_prefix(&src).unwrap().to_str().unwrap().replace('\\', "/"), code.join("\n"))
    };
    files_under(&src).into_iter().map(read).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The names that `code` takes from the crate's root. A macro's `$crate` and a link in the docs are not imports.
fn imports(code: &str) -> Vec<&str> {
    let paths = code
        .match_indices("crate::")
        .filter(|(at, _)| !["$", "]("].iter().any(|before| code[..*at].ends_with(before)));
    paths
        .flat_map(|(at, prefix)| match code[at + prefix.len()..].strip_prefix('{') {
            Some(list) => list[..list.find('}').unwrap()].split(',').collect(),
            None => vec![&code[at + prefix.len()..]],
        })
        .filter_map(|path| words(path).next())
        .collect()
}

#[test]
fn imports_point_only_down_the_table_of_layers() {
    let mut depth = BTreeMap::new();
    for (row, places) in first_column("## Layers").into_iter().enumerate() {
        depth.extend(places.into_iter().map(|place| (words(place).nth(1).unwrap(), row)));
    }
    for export in ROOT.split("\npub use ").skip(1) {
        let mut names = words(&export[..export.find(';').unwrap()]);
        let row = depth.get(names.next().unwrap()).copied().unwrap_or(usize::MAX);
        depth.extend(names.map(|name| (name, row)));
    }
    let (mut upward, mut seen) = (Vec::new(), 0);
    for (path, code) in sources().iter().filter(|(path, _)| path != "lib.rs" && path != "manual.rs")
    {
        let own = depth[words(path).next().unwrap()];
        seen += imports(code).len();
        // A name that is not in the table is a macro's.
        let above = |name: &&str| depth.get(name).is_some_and(|&row| row < own);
        upward
            .extend(imports(code).into_iter().filter(above).map(|name| format!("{path}: {name}")));
    }
    assert!(seen > sources().len(), "only {seen} imports were found");
    assert_eq!(upward, [""; 0]);
}

#[test]
fn the_table_of_unsafe_modules_is_complete() {
    let listed: BTreeSet<_> = first_column("## `unsafe`").concat().into_iter().collect();
    let sources = sources();
    let allowed = sources.iter().filter(|(_, code)| code.contains("allow(unsafe_code)"));
    assert_eq!(listed, allowed.map(|(path, _)| path.trim_end_matches("mod.rs")).collect());
}
