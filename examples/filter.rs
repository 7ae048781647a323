//! An audio filter in `Q15`, with the same bits on every machine: a tone and a hiss go through a low-pass
//! filter whose taps the compiler works out, and then a gain that clips.

use halfeven::Rounding::HalfEven;
use halfeven::{Decimal, Q15, Saturating, Wrapping, dec, lit, math, slice};

/// The filter's shape, as a design tool prints it.
const WEIGHTS: [Decimal<12>; 7] =
    [lit!(0.1), lit!(0.6), lit!(1.5), lit!(2), lit!(1.5), lit!(0.6), lit!(0.1)];

/// The weights over their sum, so that a steady signal keeps its level.
const TAPS: [Q15; WEIGHTS.len()] = {
    let (mut sum, mut index) = (Decimal::ZERO, 0);
    while index < WEIGHTS.len() {
        sum = sum.const_add(WEIGHTS[index]);
        index += 1;
    }
    let mut taps = [Q15::ZERO; WEIGHTS.len()];
    while index > 0 {
        index -= 1;
        taps[index] = WEIGHTS[index].const_div(sum, HalfEven).const_convert(HalfEven);
    }
    taps
};

/// The tone's step, in half turns: 1 kHz at 48 kHz.
const STEP: Q15 = lit!(2_000 / 48_000);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut phase, mut input) = (Wrapping(Q15::ZERO), Vec::new());
    for hiss in [lit!(0.2), lit!(-0.2)].into_iter().cycle().take(30) {
        let tone: Q15 = math::saturating_sin_pi(phase.0, HalfEven)?;
        input.push(tone.mul_round(dec!(0.7), HalfEven)?.saturating_add(hiss));
        phase += STEP;
    }

    println!("{:>8}{:>10}{:>10}", "input", "filtered", "louder");
    for window in input.windows(TAPS.len()) {
        let filtered = slice::saturating_dot(window, &TAPS, HalfEven)?;
        println!("{:>8.4}{filtered:>10.4}{:>10.4}", window[3], Saturating(filtered) * 2);
    }
    Ok(())
}
