//! Running a row under criterion, and the table of results.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode, Throughput};

/// One pass over some operands.
pub struct Work<'a> {
    elements: usize,
    pass: Box<dyn FnMut() + 'a>,
}

/// Applies `operation` to each operand, and keeps each result from being optimised away.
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

/// A pass that handles `elements` elements at once.
pub fn whole<'a, R>(elements: usize, mut pass: impl FnMut() -> R + 'a) -> Work<'a> {
    Work { elements, pass: Box::new(move || drop(black_box(pass()))) }
}

pub struct Suite {
    criterion: Criterion,
    table: Vec<String>,
}

impl Suite {
    pub fn new() -> Self {
        let (warm_up, measurement) = (Duration::from_millis(100), Duration::from_millis(500));
        let criterion = Criterion::default()
            .sample_size(30)
            .nresamples(2000)
            .warm_up_time(warm_up)
            .measurement_time(measurement);
        Self { criterion: criterion.configure_from_args(), table: Vec::new() }
    }

    /// Times ours and each peer. The ratio is the fastest peer's time over ours.
    pub fn row(
        &mut self,
        name: &str,
        target: impl Into<Option<f64>>,
        ours: Work,
        peers: Vec<(&str, Work)>,
    ) {
        let Some(our_time) = self.time(name, "halfeven", ours) else { return };
        let times =
            peers.into_iter().filter_map(|(peer, work)| Some((peer, self.time(name, peer, work)?)));
        let Some((peer, peer_time)) = times.min_by(|a, b| a.1.total_cmp(&b.1)) else { return };
        let ratio = peer_time / our_time;
        let target = match target.into() {
            Some(target) if ratio >= target => format!("{target}"),
            Some(target) => format!("{target}, **missed**"),
            None => String::new(),
        };
        let digits = |time: f64| {
            format!("{time:.*}", (2 - time.log10().floor() as i32).clamp(0, 3) as usize)
        };
        self.table.push(format!(
            "| {name} | {} | {peer} | {} | {ratio:.2} | {target} |",
            digits(our_time),
            digits(peer_time)
        ));
    }

    /// The median nanoseconds per element over criterion's samples, unless a filter skips the work.
    fn time(&mut self, row: &str, entrant: &str, Work { elements, mut pass }: Work) -> Option<f64> {
        let (mut group, mut samples) =
            (self.criterion.benchmark_group(row.replace('`', "")), Vec::new());
        group.sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements(elements as u64));
        group.bench_function(entrant, |bencher| {
            bencher.iter_custom(|passes| {
                let start = Instant::now();
                (0..passes).for_each(|_| pass());
                let elapsed = start.elapsed();
                samples.push(elapsed.as_secs_f64() * 1e9 / (passes as f64 * elements as f64));
                elapsed
            });
        });
        // The first few are the warm-up.
        let mut samples = samples.split_off(samples.len().saturating_sub(30));
        samples.sort_by(f64::total_cmp);
        samples.get(samples.len() / 2).copied()
    }

    pub fn print_table(&self) {
        println!(
            "\n| Operation | Ours, ns | Fastest peer | Its ns | Ratio | Target |\n|---|--:|---|--:|--:|---|"
        );
        self.table.iter().for_each(|row| println!("{row}"));
    }
}
