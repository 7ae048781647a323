//! The rows of a CSV file as text, in bounded memory.

use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::{error::Error, mem};

use csv_core::ReadRecordResult::{InputEmpty, OutputEndsFull, OutputFull};
use csv_core::{Reader, ReaderBuilder};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The most bytes in a row. The header must lie within as many of the start.
pub const LIMIT: usize = 1 << 20;
/// A row added after the last. If it never comes as a row, an open quote has swallowed it.
const END: &[u8] = b"\n\0end\n";

pub fn has_digit(cell: &str) -> bool {
    cell.contains(char::is_numeric)
}

/// The form in which cells are compared: in lower case, and with full-width letters as ASCII.
pub fn folded(cell: &str) -> String {
    let narrow =
        |c: char| if ('！'..='～').contains(&c) { (c as u32 - 0xFEE0) as u8 as char } else { c };
    String::from_iter(cell.trim().chars().map(narrow)).to_lowercase()
}

pub struct Row {
    pub line: u64,
    /// Each without the blanks around it.
    pub cells: Vec<String>,
}

impl Row {
    /// Empty if the row stops short of `column`.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn is_like_a_header(&self) -> bool {
        !self.cells.iter().any(|cell| has_digit(cell))
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

pub struct Rows<'a> {
    source: Box<dyn BufRead + 'a>,
    parser: Reader,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    /// The parser would not count a line that ends in a lone CR.
    line: u64,
    last_byte: u8,
}

impl<'a> Rows<'a> {
    pub fn new(source: impl Read + 'a, delimiter: u8) -> Self {
        Self {
            source: Box::new(BufReader::new(source.chain(END))),
            parser: ReaderBuilder::new().delimiter(delimiter).build(),
            bytes: vec![0; LIMIT],
            ends: vec![0; LIMIT],
            line: 1,
            last_byte: 0,
        }
    }

    pub fn next_row(&mut self) -> Result<Option<Row>, Box<dyn Error>> {
        let (mut length, mut count, mut start) = (0, 0, None);
        let outcome = loop {
            let input = self.source.fill_buf()?;
            let (outcome, taken, bytes, cells) =
                self.parser.read_record(input, &mut self.bytes[length..], &mut self.ends[count..]);
            for &byte in &input[..taken] {
                match (mem::replace(&mut self.last_byte, byte), byte) {
                    (b'\r', b'\n') => {}
                    (_, b'\r' | b'\n') => self.line += 1,
                    _ => start = start.or(Some(self.line)),
                }
            }
            self.source.consume(taken);
            (length, count) = (length + bytes, count + cells);
            if outcome != InputEmpty {
                break outcome;
            }
        };
        let (bytes, line) = (&self.bytes[..length], start.unwrap_or(self.line));
        let fault = match outcome {
            OutputFull | OutputEndsFull => "a row of over 1 MiB (is a quote never closed?)",
            _ if bytes == END.trim_ascii() && self.source.fill_buf()?.is_empty() => {
                return Ok(None);
            }
            _ if bytes == END.trim_ascii() => "a zero byte, which is not text",
            _ if count == 0 || bytes.ends_with(END) => "a quote is never closed",
            _ => {
                let bounds = [0].iter().chain(&self.ends).zip(&self.ends[..count]);
                let cells = bounds.map(|(&start, &end)| text(&bytes[start..end])).collect();
                return Ok(Some(Row { line, cells }));
            }
        };
        Err(format!("line {line}: {fault}").into())
    }
}

/// A cell that is not UTF-8 is Windows-1252.
fn text(cell: &[u8]) -> String {
    let western = |_| WINDOWS_1252.decode_without_bom_handling(cell).0;
    str::from_utf8(cell).map_or_else(western, Into::into).trim().to_owned()
}

/// The start of the file and the whole of it, as UTF-8 if its encoding is given or marked.
pub fn decode(
    source: impl Read,
    encoding: Option<&'static Encoding>,
) -> io::Result<(Vec<u8>, impl Read)> {
    // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
    let (start, source) = peek(source, 2)?;
    let unmarked = [UTF_16BE, UTF_16LE].into_iter().zip(start).find(|&(_, byte)| byte == 0);
    let encoding = encoding.or(unmarked.map(|(encoding, _)| encoding));
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(encoding)
        .bom_override(true)
        .utf8_passthru(encoding.is_none())
        .strip_bom(true)
        .build(source);
    peek(decoded, LIMIT as u64)
}

/// The first `count` bytes, and a reader that still has them.
fn peek(mut source: impl Read, count: u64) -> io::Result<(Vec<u8>, impl Read)> {
    let mut head = Vec::new();
    source.by_ref().take(count).read_to_end(&mut head)?;
    Ok((head.clone(), Cursor::new(head).chain(source)))
}
