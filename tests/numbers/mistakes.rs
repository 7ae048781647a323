//! What the compiler says of a newcomer's mistakes: that it names the line, and the way out.

use std::fs;
use std::path::Path;
use std::process::Command;

const MISTAKES: &[(&str, &str)] = &[
    ("let _: Decimal<2> = lit!(19.999);", "the literal 19.999 has more places than its Decimal"),
    ("let _: Q15 = lit!(1.0);", "the literal 1.0 is outside the range of its type"),
    ("let _: Q15 = lit!(0.5f32);", "the literal 0.5f32 is not a decimal number"),
    ("let _: Decimal<2> = lit!(1 / 3);", "the literal 1 / 3 has more places than its Decimal"),
    ("let _ = dec!(1e-39);", "the literal 1e-39 has more digits or places than the 38"),
    ("let _ = amount!(2.5, iso::Jpy);", "the literal 2.5 has more places or digits than an amount"),
    ("let _ = Decimal::<2>::ONE * Decimal::<4>::ONE;", "`a.mul_round(b, Rounding::HalfEven)?`"),
    ("let _ = Money::zero(iso::Usd) * dec!(0.19);", "`a.mul_round(b, Rounding::HalfEven)?`"),
    ("let _: Money = [Money::zero(Currency::USD)].into_iter().sum();", "`Money::try_sum`"),
    ("let _ = dec!(1) / dec!(3);", "`a.div_to_scale(b, places, rounding)`"),
    ("let _ = Q15::MAX.mul_round(0.5, Rounding::Floor);", "write a constant as `dec!(0.19)`"),
    ("let _ = rdec!(1) * dec!(2);", "write a constant as `rdec!(0.19)`"),
    ("let _ = Q31::MAX.widen::<Q15>();", "use `convert`"),
    ("let _ = dec!(1) * Decimal::<2>::ONE;", "`a.mul_to_scale(b, places, rounding)?`"),
    ("let mut a = Money::zero(Currency::USD); a += a;", "`a.try_add(b)?`"),
    ("let _ = Money::zero(Currency::USD) / 3;", "`a.div_round(n, rounding)?`"),
    ("let _ = Money::zero(iso::Usd) + Money::zero(iso::Eur);", "Money<Eur>` to `"),
    ("const _: Q15 = Q15::MIN.const_mul(-1, Rounding::Floor);", "overflow: the product is outside"),
    ("const _: Q15 = Q15::MAX.const_add(Q15::MAX);", "overflow: the sum is outside"),
];

#[test]
#[ignore = "it builds a program for each mistake: .ci/run mistakes"]
fn each_message_names_the_line_and_the_way_out() {
    let (root, package) =
        (env!("CARGO_MANIFEST_DIR"), Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistakes"));
    let manifest = format!(
        "[package]\nname = 'mistakes'\nedition = '2024'\n[workspace]\n[dependencies]\nhalfeven.path = '{root}'\n"
    );
    fs::create_dir_all(package.join("src")).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(root).join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    for (mistake, advice) in MISTAKES {
        let program = format!(
            "#![allow(unused_imports)]\nuse halfeven::{{money::*, *}};\nfn main() {{\n{mistake}\n}}\n"
        );
        fs::write(package.join("src/main.rs"), program).unwrap();
        let build = ["build", "--offline", "--color=never", "--target-dir=target"];
        let output =
            Command::new(env!("CARGO")).args(build).current_dir(&package).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        if mistake.starts_with("let _ = dec!") {
            assert!(!message.contains("_round("), "a deprecated method is offered: {message}");
        }
        assert!(message.contains(advice) && message.contains("main.rs:4:"), "{mistake}\n{message}");
    }
}
