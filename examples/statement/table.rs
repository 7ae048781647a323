//! Streams one column of a CSV file whose encoding, delimiter and header row must be found.

use std::error::Error;
use std::io::{self, Cursor, Read};

use csv::{ByteRecord, Reader, ReaderBuilder};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The header must lie within this many bytes of the start.
const HEAD_BYTES: u64 = 1 << 20;
/// A row added after the last. If it never comes as a row, an open quote has swallowed it.
const END: &[u8] = b"\n\0end\n";

pub struct Table {
    reader: Reader<Box<dyn Read>>,
    delimiter: u8,
    column: usize,
    header_width: usize,
    /// Some banks end every row but the header with a delimiter, so all may be wider than it alike.
    row_width: Option<usize>,
    /// What was odd, but not wrong, in the rows so far.
    pub warnings: Vec<String>,
}

impl Table {
    pub fn open(source: impl Read + 'static, heading: &str) -> Result<Self, Box<dyn Error>> {
        // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
        let (start, source) = peek(source, 2)?;
        let unmarked = [UTF_16BE, UTF_16LE]
            .into_iter()
            .zip(start)
            .find_map(|(encoding, byte)| (byte == 0).then_some(encoding));
        let decoded = DecodeReaderBytesBuilder::new()
            .encoding(unmarked)
            .utf8_passthru(unmarked.is_none())
            .strip_bom(true)
            .build(source);
        let (head, source) = peek(LineFeeds { source: decoded, after_return: false }, HEAD_BYTES)?;

        // The right delimiter gives the header the most cells. A file of one column has none, and
        // gets the last, which no amount contains.
        let heading = heading.trim().to_lowercase();
        let is_heading = |cell: &[u8]| text(cell).to_lowercase() == heading;
        let find_header = |delimiter| {
            let rows = reader(&head[..], delimiter).into_byte_records().map_while(Result::ok);
            rows.enumerate()
                .find(|(_, row)| row.iter().any(is_heading))
                .map(|(index, row)| (delimiter, index, row))
        };
        let headers = [b',', b';', b'\t'].into_iter().filter_map(find_header);
        let (delimiter, index, header) = headers
            .max_by_key(|(.., row)| row.len())
            .ok_or(format!("no column is headed {heading:?}"))?;
        let [column] =
            (0..header.len()).filter(|&column| is_heading(&header[column])).collect::<Vec<_>>()[..]
        else {
            return Err(format!("more than one column is headed {heading:?}").into());
        };

        let mut reader = reader(Box::new(source.chain(END)) as Box<dyn Read>, delimiter);
        reader.byte_records().nth(index).transpose()?;
        Ok(Self {
            reader,
            delimiter,
            column,
            header_width: header.len(),
            row_width: None,
            warnings: Vec::new(),
        })
    }

    /// The line and the text of the next row's cell, which is empty if the row has none.
    pub fn next_cell(&mut self) -> Result<Option<(u64, String)>, Box<dyn Error>> {
        let (mut row, first_line) = (ByteRecord::new(), self.reader.position().line());
        self.reader.read_byte_record(&mut row)?;
        if row.as_slice() == END.trim_ascii() {
            return Ok(None);
        }
        if row.is_empty() || row.as_slice().ends_with(END) {
            return Err(format!("line {first_line}: a quote is never closed").into());
        }
        let line = self.reader.position().line()
            - 1
            - row.as_slice().iter().filter(|&&byte| byte == b'\n').count() as u64;
        let (cell, width) =
            (row.get(self.column).map(text).unwrap_or_default(), row.len().max(self.header_width));
        let spills = row.iter().skip(self.header_width).any(|extra| !text(extra).is_empty());
        if spills || !cell.is_empty() && width != *self.row_width.get_or_insert(width) {
            return Err(format!(
                "line {line}: not as many cells as the rows above (is an amount not quoted?)"
            )
            .into());
        }
        if row.len() <= self.column && row.iter().any(|other| !text(other).is_empty()) {
            self.warnings.push(format!("line {line} stops short of the column"));
        }
        let is_like_a_row =
            |part: &[u8]| part.split(|&byte| byte == self.delimiter).count() >= self.header_width;
        if row.iter().any(|cell| cell.contains(&b'\n') && is_like_a_row(cell)) {
            self.warnings.push(format!(
                "line {line} has a quoted cell that seems to hold other rows (is a quote astray?)"
            ));
        }
        Ok(Some((line, cell)))
    }
}

fn reader<R: Read>(source: R, delimiter: u8) -> Reader<R> {
    ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(source)
}

/// A cell that is not UTF-8 is Windows-1252.
fn text(cell: &[u8]) -> String {
    str::from_utf8(cell)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(cell).0, Into::into)
        .trim()
        .to_owned()
}

/// The first `count` bytes, and a reader that still has them.
fn peek(mut source: impl Read, count: u64) -> io::Result<(Vec<u8>, impl Read)> {
    let mut head = Vec::new();
    source.by_ref().take(count).read_to_end(&mut head)?;
    Ok((head.clone(), Cursor::new(head).chain(source)))
}

/// Turns CR and CR LF into LF, so that lines can be counted.
struct LineFeeds<R> {
    source: R,
    after_return: bool,
}

impl<R: Read> Read for LineFeeds<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (length, mut kept) = (self.source.read(buffer)?, 0);
            for index in 0..length {
                let byte = buffer[index];
                buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                kept += usize::from(!(self.after_return && byte == b'\n'));
                self.after_return = byte == b'\r';
            }
            if kept > 0 || length == 0 {
                return Ok(kept);
            }
        }
    }
}
