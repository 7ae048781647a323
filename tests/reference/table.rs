//! The vector files: a line that names the source, one that names the columns, and rows of inputs and then outputs.

use std::fmt;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// The first output of each file, where its name does not end in `_out`.
const FIRST_OUTPUTS: [&str; 7] = ["result", "zero", "div", "xd", "lo", "rd", "quotient"];
/// Columns that are about a row, and are not its outputs.
const NOTES: [&str; 3] = ["case", "published", "source"];

pub enum Cell {
    Number(u64),
    Text(String),
}

/// Numbers, flags and text as cells.
#[macro_export]
macro_rules! cells {
    ($($value:expr),* $(,)?) => { vec![$($crate::table::Cell::from($value)),*] };
}

macro_rules! impl_from {
    ($($number:ty),*) => {$(
        impl From<$number> for Cell {
            fn from(number: $number) -> Self {
                Self::Number(number.into())
            }
        }
    )*};
}

impl_from!(bool, u8, u16, u32, u64);

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

#[derive(Clone)]
pub struct Row {
    /// The machine and the instruction.
    name: Rc<str>,
    columns: Rc<[String]>,
    cells: Vec<String>,
}

pub fn bundled(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../vectors").join(folder)
}

pub fn files(folder: &Path) -> Vec<PathBuf> {
    let entries =
        std::fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut files: Vec<_> = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension() == Some("tsv".as_ref()))
        .collect();
    assert!(!files.is_empty(), "{} has no vectors", folder.display());
    files.sort();
    files
}

pub fn rows(file: &Path) -> Vec<Row> {
    let table =
        std::fs::read_to_string(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    let mut lines = table
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split('\t').map(String::from).collect::<Vec<_>>());
    let name = file
        .file_stem()
        .unwrap()
        .to_str()
        .unwrap()
        .trim_end_matches("_hw")
        .trim_end_matches("_edge");
    let (name, columns): (Rc<str>, Rc<[String]>) =
        (name.into(), lines.next().unwrap_or_default().into());
    let rows: Vec<Row> =
        lines.map(|cells| Row { name: name.clone(), columns: columns.clone(), cells }).collect();
    assert!(!rows.is_empty(), "{} has no rows", file.display());
    assert!(
        rows.iter().all(|row| row.cells.len() == columns.len()),
        "{} is ragged",
        file.display()
    );
    rows
}

/// The bundled rows, ordinary or disputed, of the files whose names start with `prefix`.
pub fn bundled_rows(folder: &str, prefix: &str) -> Vec<Row> {
    let chosen = files(&bundled(folder))
        .into_iter()
        .filter(|file| file.file_name().unwrap().to_str().unwrap().starts_with(prefix));
    let rows: Vec<Row> = chosen.flat_map(|file| rows(&file)).collect();
    assert!(!rows.is_empty(), "no file starts with {prefix}");
    rows
}

impl Row {
    pub fn machine(&self) -> &str {
        self.name.split('_').next().unwrap()
    }

    pub fn instruction(&self) -> &str {
        self.name.split_once('_').map_or("", |(_, instruction)| instruction)
    }

    fn radix(&self) -> u32 {
        if ["dps8", "pdp10", "ibm7094", "pdp1"].contains(&self.machine()) { 8 } else { 16 }
    }

    fn position(&self, column: &str) -> Option<usize> {
        self.columns.iter().position(|name| name == column)
    }

    fn cell(&self, column: &str) -> Option<&str> {
        Some(&self.cells[self.position(column)?])
    }

    pub fn has(&self, column: &str) -> bool {
        self.cell(column).is_some()
    }

    pub fn case(&self) -> Option<&str> {
        self.cell("case")
    }

    pub fn text(&self, column: &str) -> &str {
        self.cell(column).unwrap_or_else(|| panic!("no column {column} in {self}"))
    }

    pub fn get<T: TryFrom<u64, Error: fmt::Debug>>(&self, column: &str) -> T {
        u64::from_str_radix(self.text(column), self.radix()).unwrap().try_into().unwrap()
    }

    pub fn flag(&self, column: &str) -> bool {
        self.get::<u64>(column) & 1 == 1
    }

    /// A string of characters, each of so many digits.
    pub fn characters(&self, column: &str, digits: usize) -> Vec<u16> {
        let codes = self.text(column).trim_start_matches('-').as_bytes().chunks(digits);
        codes
            .map(|code| u16::from_str_radix(str::from_utf8(code).unwrap(), self.radix()).unwrap())
            .collect()
    }

    pub fn inputs(&self) -> &[String] {
        let is_output = |name: &String| name.ends_with("_out") || FIRST_OUTPUTS.contains(&&**name);
        &self.columns[..self
            .columns
            .iter()
            .position(is_output)
            .unwrap_or_else(|| panic!("no outputs in {self}"))]
    }

    /// The same row of an octal file, with every bit set above the `width` of each input.
    pub fn with_noise(&self, width: impl Fn(&str) -> u32) -> Self {
        let mut noisy = self.clone();
        for (cell, column) in
            noisy.cells.iter_mut().zip(self.inputs()).filter(|(_, column)| width(column) < 64)
        {
            *cell = format!("{:o}", self.get::<u64>(column) | !0 << width(column));
        }
        noisy
    }

    /// The same row, with those of `inputs` that it has a column for.
    pub fn with_inputs(&self, inputs: &[(String, String)]) -> Self {
        let mut row = self.clone();
        for (cell, column) in row.cells.iter_mut().zip(self.inputs()) {
            if let Some((_, text)) = inputs.iter().find(|(name, _)| name == column) {
                cell.clone_from(text);
            }
        }
        row
    }

    /// The same row for another instruction, with the cells of each pair of columns exchanged.
    pub fn mirrored(&self, instruction: &str, pairs: &[[&str; 2]]) -> Self {
        let mut row = self.clone();
        row.name = format!("{}_{instruction}", self.machine()).into();
        for pair in pairs {
            let [left, right] = pair.map(|column| self.position(column).unwrap());
            row.cells.swap(left, right);
        }
        row
    }

    /// The outputs as this file would spell them, and as it does.
    pub fn spell(&self, outputs: &[Cell]) -> (Vec<String>, Vec<&str>) {
        let columns = self.columns[self.inputs().len()..]
            .iter()
            .filter(|name| !NOTES.contains(&name.as_str()));
        let expected: Vec<&str> = columns.map(|column| self.text(column)).collect();
        let spell = |(index, cell): (usize, &Cell)| {
            let width = expected.get(index).map_or(0, |text| text.len());
            match cell {
                Cell::Text(text) => text.clone(),
                Cell::Number(number) if self.radix() == 8 => format!("{number:0width$o}"),
                Cell::Number(number) if self.machine() == "s360" => format!("{number:0width$X}"),
                Cell::Number(number) => format!("{number:0width$x}"),
            }
        };
        (outputs.iter().enumerate().map(spell).collect(), expected)
    }

    pub fn assert_outputs(&self, outputs: &[Cell]) {
        let (found, expected) = self.spell(outputs);
        assert_eq!(found, expected, "{self}");
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.cells.join(" "))
    }
}
