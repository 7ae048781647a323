//! The source keeps to what `DESIGN.md` says of it, and the manual's links lead somewhere.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const DESIGN: &str = include_str!("../../DESIGN.md");
const ROOT: &str = include_str!("../../src/lib.rs");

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

/// What stands between each `open` in `text` and the next `close`.
fn between<'a>(text: &'a str, open: &'a str, close: char) -> impl Iterator<Item = &'a str> {
    text.split(open).skip(1).map(move |rest| rest.split(close).next().unwrap())
}

/// What is wrong with the links of a page in `folder`. Only `[text][file.md]` works in rustdoc too.
fn link_faults(page: &str, folder: &Path, in_rustdoc: bool) -> Vec<String> {
    let prose: String = page.split("```").step_by(2).collect();
    let mut faults = Vec::new();
    let mut unlinked = prose.clone();
    for target in between(&prose, "](", ')').filter(|target| !target.contains("://")) {
        if in_rustdoc || !folder.join(target.split('#').next().unwrap()).exists() {
            faults.push(format!("({target}) leads nowhere"));
        }
        unlinked =
            unlinked.replace(&format!("[{target}]("), "(").replace(&format!("({target})"), "");
    }
    let outside_code: String = prose.split('`').step_by(2).collect();
    for file in between(&outside_code, "][", ']') {
        let defined = prose.lines().any(|line| line == format!("[{file}]: {file}"));
        if !defined || !folder.join(file).exists() {
            faults.push(format!("[{file}] leads nowhere"));
        }
    }
    let named = between(&unlinked, "docs/", ' ').filter(|name| name.contains(".md"));
    faults.extend(named.map(|name| format!("docs/{name} is not a link")));
    faults
}

#[test]
fn every_page_is_listed_and_its_links_work() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (readme, docs) = (include_str!("../../README.md"), root.join("docs"));
    let (_, modules) = include_str!("../../src/manual.rs").split_once("\npages!").unwrap();
    assert_eq!(link_faults(readme, root, false), [""; 0], "README.md");
    assert_eq!(link_faults(DESIGN, root, false), [""; 0], "DESIGN.md");
    for path in files_under(&docs).iter().filter(|path| path.extension() == Some("md".as_ref())) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        assert_eq!(link_faults(&fs::read_to_string(path).unwrap(), &docs, true), [""; 0], "{name}");
        assert!(readme.contains(&format!("(docs/{name}.md)")), "README.md lacks {name}");
        assert!(words(modules).any(|module| module == name), "src/manual.rs lacks {name}");
    }
    for bad in ["[a](math.md)", "[a][math.md]", "[a][no.md]\n[no.md]: no.md", "`docs/math.md`"] {
        assert_eq!(link_faults(bad, &docs, true).len(), 1, "{bad}");
    }
}
