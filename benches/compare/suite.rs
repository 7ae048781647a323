//! Running a row under criterion.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode, Throughput};

use crate::report::Row;

/// One pass over some operands.
pub struct Work<'a> {
    elements: usize,
    pass: Box<dyn FnMut() + 'a>,
}

/// Applies `operation` to each operand, and keeps each result from being optimised away.
#[inline]
pub fn each<'a, T: Copy, R>(
    operands: impl AsRef<[T]> + 'a,
    mut operation: impl FnMut(T) -> R + 'a,
) -> Work<'a> {
    whole(operands.as_ref().len(), move || {
        for &operand in black_box(operands.as_ref()) {
            black_box(operation(operand));
        }
    })
}

/// A pass that handles `elements` elements at once. Inlining it spreads the rows over the compiler's threads.
#[inline]
pub fn whole<'a, R>(elements: usize, mut pass: impl FnMut() -> R + 'a) -> Work<'a> {
    Work { elements, pass: Box::new(move || drop(black_box(pass()))) }
}

/// A row whose one peer is rust_decimal.
pub fn beside(suite: &mut Suite, name: &str, ours: Work, theirs: Work) {
    suite.row(name, ours, vec![("rust_decimal", theirs)]);
}

pub struct Suite {
    criterion: Criterion,
    heading: String,
    path: &'static str,
    rows: Vec<Row>,
}

impl Suite {
    pub fn new() -> Self {
        let (warm_up, measurement) = (Duration::from_millis(50), Duration::from_millis(200));
        let criterion = Criterion::default()
            .sample_size(10)
            .nresamples(2000)
            .warm_up_time(warm_up)
            .measurement_time(measurement);
        Self {
            criterion: criterion.configure_from_args(),
            heading: String::new(),
            path: "",
            rows: Vec::new(),
        }
    }

    /// Puts the rows that follow under a heading.
    pub fn heading(&mut self, heading: &'static str) {
        self.heading = format!("{heading}{}", self.path);
    }

    /// Names the vector path in the headings that follow.
    pub fn path(&mut self, path: &'static str) {
        self.path = path;
    }

    /// Times ours and each peer. The ratio is the fastest peer's time over ours.
    pub fn row(&mut self, name: &str, ours: Work, peers: Vec<(&str, Work)>) {
        let mut entrants: Vec<_> = [("halfeven", ours)].into_iter().chain(peers).collect();
        if !self.run_criterion(name, &mut entrants) {
            return;
        }
        let times = in_turns(&mut entrants);
        let fastest = times[1..].iter().min_by(|a, b| a.1.total_cmp(&b.1));
        let peer = fastest.map(|&(name, time)| (name.to_owned(), time));
        self.rows.push(Row {
            heading: self.heading.clone(),
            name: name.to_owned(),
            time: times[0].1,
            peer,
        });
    }

    /// Gives criterion's own report on each entrant, and says whether its filter let any run.
    fn run_criterion(&mut self, row: &str, entrants: &mut [(&str, Work)]) -> bool {
        let (mut group, mut ran) = (
            self.criterion.benchmark_group(format!("{}/{row}", self.heading).replace('`', "")),
            false,
        );
        for (name, work) in entrants {
            group
                .sampling_mode(SamplingMode::Flat)
                .throughput(Throughput::Elements(work.elements as u64));
            group.bench_function(*name, |bencher| {
                ran = true;
                bencher.iter(&mut work.pass);
            });
        }
        ran
    }

    pub fn into_rows(self) -> Vec<Row> {
        self.rows
    }
}

/// The median nanoseconds per element of each entrant. A machine's speed drifts by more than some of
/// the differences here, so for the ratios the entrants take short turns, and drift touches all alike.
fn in_turns<'a>(entrants: &mut [(&'a str, Work)]) -> Vec<(&'a str, f64)> {
    const TURNS: usize = 51;
    let mut samples = vec![Vec::new(); entrants.len()];
    let mut spent = vec![Duration::ZERO; entrants.len()];
    for _ in 0..TURNS {
        for (((_, work), samples), spent) in entrants.iter_mut().zip(&mut samples).zip(&mut spent) {
            // One whose passes are long has been timed for long enough in a few.
            if samples.len() >= 3
                && *spent > Duration::from_millis(5) * samples.len() as u32
                && *spent > Duration::from_millis(100)
            {
                continue;
            }
            (work.pass)();
            let (start, mut elements) = (Instant::now(), 0);
            while start.elapsed() < Duration::from_millis(1) {
                (work.pass)();
                elements += work.elements;
            }
            *spent += start.elapsed();
            samples.push(start.elapsed().as_secs_f64() * 1e9 / elements as f64);
        }
    }
    samples.iter_mut().for_each(|samples| samples.sort_by(f64::total_cmp));
    entrants
        .iter()
        .zip(samples)
        .map(|((name, _), samples)| (*name, samples[samples.len() / 2]))
        .collect()
}
