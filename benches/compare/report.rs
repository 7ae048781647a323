//! The results as Markdown tables, and the headline rows as a chart.

use std::fmt::Write;

pub struct Row {
    pub heading: String,
    pub name: String,
    /// Nanoseconds.
    pub time: f64,
    /// The fastest peer and its time.
    pub peer: Option<(String, f64)>,
}

const HEADLINES: [&str; 10] = [
    "`Decimal<8>` mul",
    "`Decimal<8>` div",
    "`Decimal<8>` parse",
    "`ExchangeRate::convert`",
    "`{:.2}` of a `Decimal<8>`",
    "column `Decimal<2>` × one rate",
    "column `Decimal<2, i128>` mul",
    "DVF, `Wide`",
    "`I32F32` mul",
    "`I16F16` mul",
];

fn three_digits(number: f64) -> String {
    format!("{number:.*}", (2 - number.log10().floor() as i32).clamp(0, 3) as usize)
}

pub fn print_tables(rows: &[Row]) {
    for rows in rows.chunk_by(|a, b| a.heading == b.heading) {
        println!("\n### {}\n", rows[0].heading);
        println!("| Operation | Ours, ns | Fastest peer | Its ns | Ratio |\n|---|--:|---|--:|--:|");
        for Row { name, time, peer, .. } in rows {
            let beside = peer.as_ref().map_or("| | |".to_owned(), |(peer, theirs)| {
                format!("{peer} | {} | {:.2} |", three_digits(*theirs), theirs / time)
            });
            println!("| {name} | {} | {beside}", three_digits(*time));
        }
    }
}

/// Bars on a logarithmic axis, which start at a ratio of 1. `None` unless every headline row was run.
pub fn chart(rows: &[Row]) -> Option<String> {
    const PITCH: usize = 28;
    let x = |ratio: f64| 330.0 + 80.0 * ratio.log2();
    let bottom = 44 + PITCH * HEADLINES.len();
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 860 {}" font-family="sans-serif" font-size="14" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="24" font-weight="bold">The fastest peer's time over halfeven's: right of 1 is faster</text>
"##,
        bottom + 30
    );
    for tick in [0.5, 1.0, 2.0, 4.0, 8.0, 16.0] {
        let (at, colour) = (x(tick), if tick == 1.0 { "#222" } else { "#ddd" });
        writeln!(svg, r#"<path d="M{at} 38V{bottom}" stroke="{colour}"/><text x="{at}" y="{}" text-anchor="middle">{tick}</text>"#, bottom + 18).ok()?;
    }
    for (index, headline) in HEADLINES.into_iter().enumerate() {
        let row = rows.iter().find(|row| row.name == headline)?;
        let (peer, theirs) = row.peer.as_ref()?;
        let (ratio, top) = (theirs / row.time, 44 + PITCH * index);
        let (left, right, baseline) = (x(ratio.min(1.0)), x(ratio.max(1.0)), top + 15);
        let colour = if ratio < 1.0 { "#c4511d" } else { "#2a6fb0" };
        let [name, peer] = [headline, peer].map(|text| text.replace('`', "").replace('<', "&lt;"));
        writeln!(
            svg,
            r#"<text x="12" y="{baseline}">{name}</text><rect x="{left:.1}" y="{top}" width="{:.1}" height="20" fill="{colour}"/><text x="{:.1}" y="{baseline}">{ratio:.1} × {peer}</text>"#,
            right - left,
            right + 6.0
        )
        .ok()?;
    }
    Some(svg + "</svg>\n")
}
