//! Finding a file's delimiter, its header, and the columns that were named.

use std::iter;

use crate::rows::{LIMIT, Row, Rows, folded, has_digit};

/// Where several suit a file alike, the last wins. No amount holds a tab, so that suits one column.
const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];

/// A delimiter and a header.
type Found = (u8, Option<Row>);

pub struct Layout {
    pub delimiter: u8,
    pub header: Option<Row>,
    /// The whole file, folded, or nothing if it is long.
    text: String,
}

/// The index of a column that is named as `#N`.
fn by_number(name: &str) -> Option<usize> {
    name.trim().strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1)
}

fn rows(head: &[u8], delimiter: u8) -> impl Iterator<Item = Row> {
    let mut rows = Rows::new(head, delimiter);
    iter::from_fn(move || rows.next_row().ok()?)
}

impl Layout {
    /// `names` are those of the columns in use, the amounts first.
    pub fn find(
        head: &[u8],
        names: &[&str],
        has_header: bool,
        is_amount: impl Fn(&str) -> bool,
    ) -> Result<Self, String> {
        let heading = names.iter().find(|name| by_number(name).is_none());
        let (name, number) = (heading.unwrap_or(&names[0]), by_number(names[0]).unwrap_or(0));
        // A reference may read `#3` too, so that is a heading only above the first amount.
        let is_above = |row: &Row| heading.is_some() || !is_amount(row.cell(number));
        let by_heading = || Self::by_heading(head, name, is_above).filter(|_| has_header);
        let text = folded(&String::from_utf8_lossy(head));
        let hint = match str::from_utf8(head).is_err_and(|error| error.error_len().is_some()) {
            true => "the file is not UTF-8, so give its --encoding, such as gb18030",
            false => "if there is no header, use --no-header --column '#N'",
        };
        let (delimiter, header) = match heading {
            _ if has_header && text.is_empty() => Err("the file is empty".to_owned()),
            None => Self::by_shape(head, number, has_header, &is_amount)
                .or_else(|error| by_heading().ok_or(error)),
            Some(_) if !has_header => Err(format!("with --no-header, name {name:?} as '#N'")),
            Some(_) => by_heading().ok_or(format!("no column is headed {name:?} ({hint})")),
        }?;
        Ok(Self { delimiter, header, text: if head.len() < LIMIT { text } else { String::new() } })
    }

    /// The right delimiter gives the header the most cells.
    fn by_heading(head: &[u8], heading: &str, is_above: impl Fn(&Row) -> bool) -> Option<Found> {
        let has_heading = |row: &Row| row.cells.iter().any(|cell| folded(cell) == folded(heading));
        let headers = DELIMITERS.into_iter().filter_map(|delimiter| {
            Some((delimiter, rows(head, delimiter).take_while(&is_above).find(has_heading)?))
        });
        let (delimiter, header) = headers.max_by_key(|(_, header)| header.cells.len())?;
        Some((delimiter, Some(header)))
    }

    /// With no heading to look for, the delimiter is the one in most rows. A comma comes last, since it
    /// is in amounts too.
    fn by_shape(
        head: &[u8],
        column: usize,
        has_header: bool,
        is_amount: impl Fn(&str) -> bool,
    ) -> Result<Found, String> {
        let sample = |delimiter| rows(head, delimiter).take(200);
        let most = |delimiter, holds: &dyn Fn(&Row) -> bool| {
            2 * sample(delimiter).filter(holds).count() >= sample(delimiter).count()
        };
        let parts_rows = |&delimiter: &u8| most(delimiter, &|row| row.cells.len() > column.max(1));
        let is_one_column = column == 0 && most(b'\t', &|row| is_amount(row.cell(0)));
        let delimiter = (DELIMITERS.into_iter().rev().find(parts_rows))
            .filter(|_| !is_one_column)
            .or((column == 0).then_some(b'\t'))
            .ok_or(format!("most rows have no column #{}", column + 1))?;
        if !has_header {
            return Ok((delimiter, None));
        }
        // A title above the header fills few cells, and often has a date.
        let fullest = sample(delimiter).map(|row| row.filled()).max().unwrap_or(0);
        let above_amounts = sample(delimiter).take_while(|row| !is_amount(row.cell(column)));
        let header = above_amounts
            .filter(|row| 2 * row.filled() > fullest && !has_digit(row.cell(column)))
            .min_by_key(|row| !row.is_like_a_header())
            .ok_or("no header is above the first amount (use --no-header, or name a column by its heading)")?;
        Ok((delimiter, Some(header)))
    }

    /// How to get past a row that holds no transaction: by a word that is nowhere else, or by its line.
    pub fn way_past(&self, row: &Row) -> String {
        let is_plain = |cell: &str| cell.len() <= 60 && !has_digit(cell) && !cell.contains('\'');
        let is_alone =
            |cell: &str| !cell.is_empty() && self.text.matches(&folded(cell)).count() == 1;
        let label = (1..).zip(&row.cells).find(|(_, cell)| is_plain(cell) && is_alone(cell));
        let (number, value) =
            label.map_or((0, row.line.to_string()), |(number, cell)| (number, cell.clone()));
        format!("leave it out with --skip-when '#{number}={value}', or end there with --stop-when")
    }

    /// The index of the column that has this heading, or failing that this number.
    pub fn column(&self, name: &str) -> Result<usize, String> {
        let headings = self.header.iter().flat_map(|header| &header.cells);
        let mut found = headings.enumerate().filter(|(_, heading)| folded(heading) == folded(name));
        match (found.next(), found.next()) {
            (Some((column, _)), None) => Ok(column),
            (Some(_), Some(_)) => {
                Err(format!("more than one column is headed {name:?}: name it as '#N'"))
            }
            _ => by_number(name).ok_or(format!("no column is headed {name:?}")),
        }
    }
}
