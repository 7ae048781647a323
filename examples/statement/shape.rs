//! Whether each row has the shape of the others.

use crate::{layout::Layout, rows::Row, warnings::Warnings};

pub struct Shape<'a> {
    layout: &'a Layout,
    column: usize,
    /// That of the first row with an amount, if there is no header.
    header_width: Option<usize>,
    /// Some banks end every row but the header with a delimiter, so all may be wider than it alike.
    row_width: Option<usize>,
    /// Others leave off the empty cells at the end of a row.
    is_ragged: bool,
    amounts: u64,
    /// The length of the longest row whose amount is surely whole, and that of any other, with its line.
    whole: usize,
    split: (usize, u64),
}

impl<'a> Shape<'a> {
    pub fn new(layout: &'a Layout, column: usize) -> Self {
        let header_width = layout.header.as_ref().map(|header| header.cells.len());
        let (row_width, is_ragged, amounts, whole, split) = (None, false, 0, 0, (0, 0));
        Self { layout, column, header_width, row_width, is_ragged, amounts, whole, split }
    }

    /// Unquoted, `1,234.56` is two cells. They are suspect unless a row with no such pair is as long.
    pub fn unquoted(&self) -> Result<Option<String>, String> {
        let (length, line) = self.split;
        let doubt = (length > self.whole).then(|| {
            format!("line {line}: two cells could be one amount (is an amount not quoted?)")
        });
        if Some(length) > self.header_width { doubt.map_or(Ok(None), Err) } else { Ok(doubt) }
    }

    pub fn check(
        &mut self,
        row: &Row,
        is_amount: impl Fn(&str) -> bool,
        warnings: &mut Warnings,
    ) -> Result<(), String> {
        let (line, length, has_amount) =
            (row.line, row.cells.len(), !row.cell(self.column).is_empty());
        if length <= self.column && row.filled() > 0 {
            warnings.add(format!("line {line} stops short of the column"));
        }
        self.header_width = self.header_width.or(has_amount.then_some(length));
        let Some(header_width) = self.header_width else { return Ok(()) };

        let width = length.max(header_width);
        let usual = if has_amount { *self.row_width.get_or_insert(width) } else { width };
        let spills =
            row.cells.iter().skip(header_width.max(self.column + 1)).any(|cell| !cell.is_empty());
        if spills && self.column < header_width || width != usual {
            let cause = match () {
                () if row.is_like_a_header() => "is it a second header?",
                () if width < usual => "is it a footer, or has a row above a stray delimiter?",
                () => "is an amount not quoted? or is it a footer?",
            };
            let hint = format!("{cause} {}", self.layout.way_past(row));
            return Err(format!("line {line}: not as many cells as the rows above ({hint})"));
        }
        if has_amount && length < header_width {
            if self.amounts > 1 && !self.is_ragged {
                let hint = format!("was counted (is it a footer? {})", self.layout.way_past(row));
                warnings.add(format!("line {line} is shorter than the rows above, and {hint}"));
            }
            self.is_ragged = true;
        }
        self.amounts += u64::from(has_amount);
        if has_amount && length > self.whole {
            // A row that is too wide may have been split before the column too.
            let first = if length > header_width { 0 } else { self.column };
            let runs = (first..=self.column)
                .flat_map(|at| (1..5).filter_map(move |more| row.cells.get(at..=at + more)));
            let mut runs = runs.filter(|run| run[1].starts_with(char::is_numeric));
            match self.layout.delimiter == b',' && runs.any(|run| is_amount(&run.join(","))) {
                true if length > self.split.0 => self.split = (length, line),
                true => {}
                false => self.whole = length,
            }
        }

        let mut spanning = row.cells.iter().filter(|cell| cell.contains(['\n', '\r']));
        if spanning.any(|cell| cell.split(self.layout.delimiter as char).count() >= header_width) {
            let hint = "seems to hold other rows (is a quote astray?)";
            warnings.add(format!("line {line} has a quoted cell that {hint}"));
        }
        Ok(())
    }
}
