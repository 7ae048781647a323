// Builds the locale table from CLDR's data, and holds each row against ICU's code through
// Intl.NumberFormat. Where the two part, the row follows ICU, and the difference is printed.
const assert = require("node:assert");
const fs = require("node:fs");
const { isDeepStrictEqual } = require("node:util");

const core = (name) => require(`cldr-core/${name}.json`);
const supplemental = (name) => core(`supplemental/${name}`).supplemental[name];
const numbers = (id, file) => require(`cldr-numbers-full/main/${id}/${file}.json`).main[id].numbers;
const RELEASE = core("package").cldrVersion;
assert.equal(parseInt(process.versions.cldr), RELEASE, "node has another CLDR release");

const FORMS = ["plain", "currency", "accounting"];
// Released behaviour, which must not move with CLDR: what `ar` names, and a space after any symbol.
const MAIN_REGION = { ar: "EG" };
const ALWAYS_SPACED = ["fa-IR"];

const likely = (tag) => supplemental("likelySubtags")[tag]?.split("-");

/** Each language-REGION tag, with its script and the CLDR locale that holds its data. */
function locales() {
  const available = core("availableLocales").availableLocales.full;
  const ids = [...available, ...core("defaultContent").defaultContent];
  const isModern = (language) => core("coverageLevels").effectiveCoverageLevels[language] === "modern";
  const found = new Map();
  for (const id of ids) {
    const [, language, ownScript, region] = id.match(/^([a-z]+)(?:-([A-Z][a-z]{3}))?-([A-Z]{2}|\d{3})$/) ?? [];
    if (!isModern(language)) continue;
    const tag = `${language}-${region}`;
    const script = (likely(tag) ?? likely(language))[1];
    if (ownScript && ownScript !== script) continue;
    const data = [id, `${language}-${ownScript}`, language].find((name) => available.includes(name));
    found.set(tag, { tag, language, script, region, data });
  }
  // Norwegian's regions are listed under nb and nn, but programs ask for no-NO too.
  found.set("no-NO", { ...found.get("nb-NO"), tag: "no-NO", language: "no", data: "no" });
  return [...found.values()].sort((a, b) => (a.tag < b.tag ? -1 : 1));
}

// Stands in for the currency of a region that has none. No locale has a symbol or pattern for it.
const NO_CURRENCY = "XAU";

function currencyOf(region) {
  if (region === "150") return "EUR";
  const periods = (supplemental("currencyData").region[region] ?? []).flatMap(Object.entries);
  return periods.find(([, period]) => !period._to && period._tender !== "false")?.[0];
}

const MINUS = /[-\u2212]/;

/** A locale's format by CLDR's data alone. */
function fromData({ data }, code) {
  const all = numbers(data, "numbers");
  const system = all.defaultNumberingSystem;
  const [symbols, decimal, money] = ["symbols", "decimalFormats", "currencyFormats"].map(
    (kind) => all[`${kind}-numberSystem-${system}`],
  );
  const own = numbers(data, "currencies").currencies[code] ?? {};
  const style = (source, point, group) => {
    const digits = /[#0][#0,.]*/;
    const [positive, negative = `-${positive}`] = source.split(";");
    const sizes = positive.match(digits)[0].split(".")[0].split(",").map((run) => run.length);
    const minus = symbols.minusSign.replace(MINUS, "-");
    return {
      separators: [point, group],
      sizes: [sizes.at(-1), sizes.length > 2 ? sizes.at(-2) : sizes.at(-1)],
      pattern: [positive, negative].map((half) => half.replace(digits, "#").replace("-", minus)).join(";"),
    };
  };
  const separators = [
    own.decimal ?? symbols.currencyDecimal ?? symbols.decimal,
    own.group ?? symbols.currencyGroup ?? symbols.group,
  ];
  const latin = all["symbols-numberSystem-latn"];
  return {
    plain: style(decimal.standard, symbols.decimal, symbols.group),
    currency: style(own.pattern ?? money.standard, ...separators),
    accounting: style(own.pattern ?? money.accounting, ...separators),
    zero: [...supplemental("numberingSystems")[system]._digits][0],
    minus: symbols.minusSign.match(MINUS)[0],
    minGrouping: Number(all.minimumGroupingDigits),
    symbol: own.symbol ?? code,
    latin: symbols.decimal === "\u066B" ? [latin.decimal, latin.group] : undefined,
  };
}

function formatter(tag, form, currency, places) {
  const money = form === "plain" ? {} : { style: "currency", currency };
  const currencySign = form === "accounting" ? "accounting" : "standard";
  return new Intl.NumberFormat(tag, { ...money, currencySign, minimumFractionDigits: places });
}

/** The same, as ICU writes it. `data` tells a space in a pattern from one that a letter brings. */
function fromCode({ tag }, code, data) {
  const parts = (form, value) => formatter(tag, form, code, 2).formatToParts(value);
  const values = (list, type) => list.filter((part) => part.type === type).map((part) => part.value);
  // Intl leaves a symbol's own direction marks outside of it.
  const shown = values(parts("currency", 1), "currency")[0] ?? "";
  const symbol = data.symbol?.replace(/\p{Cf}/gu, "") === shown ? data.symbol : shown;
  const style = (form) => {
    const half = (value, index) => {
      const text = formatter(tag, form, code, 2).format(value);
      const shape = text.replace(/\p{Nd}.*\p{Nd}/u, "#").replace(MINUS, "-");
      const pattern = form === "plain" ? shape : shape.replace(symbol, "¤");
      const unspaced = pattern.replace("¤\u00A0#", "¤#").replace("#\u00A0¤", "#¤");
      const isFromLetter = unspaced === data[form].pattern.split(";")[index];
      return isFromLetter && !ALWAYS_SPACED.includes(tag) ? unspaced : pattern;
    };
    const long = parts(form, 1234567890);
    const sizes = values(long, "integer").map((run) => [...run].length);
    return {
      separators: ["decimal", "group"].map((type) => values(long, type)[0]),
      sizes: [sizes.at(-1), sizes.at(-2)],
      pattern: [1, -1].map(half).join(";"),
    };
  };
  const isGrouped = (digits) => values(parts("plain", 10 ** (digits + 2)), "group").length > 0;
  return {
    ...Object.fromEntries(FORMS.map((form) => [form, style(form)])),
    zero: values(parts("plain", 0), "integer")[0],
    minus: values(parts("plain", -1), "minusSign")[0],
    minGrouping: [1, 2, 3].find(isGrouped),
    symbol,
    latin: values(parts("plain", 1), "decimal")[0] === data.plain.separators[0] ? data.latin : undefined,
  };
}

const escape = (text) =>
  text.replace(/[\p{C}\p{M}\p{Z}\p{Script=Arabic}\p{Script=Hebrew}\u0600-\u06FF\u2212]/gu, (character) =>
    character === " " ? " " : `\\u{${character.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}}`,
  );
const string = (text) => `"${escape(text)}"`;
const char = (text) => (text === "'" ? "'\\''" : `'${escape(text)}'`);
const chars = (list) => `[${list.map(char).join(", ")}]`;

/** The distinct items, sorted, and a way to find one's place among them. */
function pool(items) {
  const distinct = [...new Set(items)].sort();
  return { distinct, index: (item) => distinct.indexOf(item) };
}

const CURRENCIES = Object.keys(numbers("en", "currencies").currencies).filter((code) => code !== "XXX");
const ROOT = numbers("und", "currencies").currencies;

/** What ICU writes for each currency: its symbol, and a shape that is the same unless its styles differ. */
function survey({ tag }) {
  const sample = (code) => {
    const parts = FORMS.slice(1).flatMap((form) => formatter(tag, form, code, 2).formatToParts(-1234567));
    const shape = parts.map(({ type, value }) => (type === "currency" ? "¤" : value)).join("");
    return {
      symbol: parts.find(({ type }) => type === "currency")?.value ?? "",
      shape: shape.replace(/\p{Cf}/gu, "").replace(/\u00A0?¤\u00A0?/g, "¤"),
    };
  };
  return new Map(CURRENCIES.map((code) => [code, sample(code)]));
}

function formatOf(locale, code) {
  const data = fromData(locale, code);
  const format = fromCode(locale, code, data);
  for (const key in data) {
    if (!isDeepStrictEqual(data[key], format[key])) {
      console.log(escape(`${locale.tag} ${code} ${key}: CLDR ${JSON.stringify(data[key])}, ICU ${JSON.stringify(format[key])}`));
    }
  }
  return format;
}

const isInIcu = (tag) => Intl.NumberFormat.supportedLocalesOf(tag).length > 0;

const rows = locales().map((locale) => {
  const code = currencyOf(locale.region);
  const homeText = ({ symbol }) => code && `(${string(code)}, ${string(symbol)})`;
  if (!isInIcu(locale.tag)) {
    console.log(`${locale.tag}: not in ICU, so CLDR's data stands unchecked`);
    const format = fromData(locale, code ?? NO_CURRENCY);
    return { ...locale, code, format, home: homeText(format), samples: new Map() };
  }
  const samples = survey(locale);
  const [odd, ...others] = CURRENCIES.filter((each) => samples.get(each).shape !== samples.get(NO_CURRENCY).shape);
  assert.deepEqual(others, [], `${locale.tag} has several currencies with styles of their own`);
  const atHome = formatOf(locale, code ?? NO_CURRENCY);
  const format = odd && odd === code ? formatOf(locale, NO_CURRENCY) : atHome;
  const exception = odd && { code: odd, ...formatOf(locale, odd) };
  return { ...locale, code, format: { ...format, exception }, home: homeText(atHome), samples };
});

/** The symbols that a language has for foreign currencies, where no other table has them. Each has a locale that shows it. */
const localSymbols = new Map();
for (const { tag, language, samples } of rows) {
  for (const [code, { symbol }] of samples) {
    const isKnown = [ROOT[code]?.symbol, ROOT[code]?.["symbol-alt-narrow"]].includes(symbol);
    const isAtHome = () => rows.some((row) => row.code === code && row.samples.get(code)?.symbol === symbol);
    // Albanian has ANG for XCG, and Chinese ILS for ILR. A code must go on meaning its own currency.
    if (isKnown || CURRENCIES.includes(symbol) || !/[^\p{Cf}]/u.test(symbol) || isAtHome()) continue;
    localSymbols.set(`(${[code, language, symbol].map(string).join(", ")})`, { tag, code });
  }
}

const styleText = ({ separators, sizes, pattern }) => `style(${chars(separators)}, [${sizes.join(", ")}], ${string(pattern)})`;
const styles = pool(rows.flatMap(({ format }) => FORMS.map((form) => styleText(format[form]))));
const exceptionText = ({ code, currency, accounting }) => `exception(${string(code)}, ${styleText(currency)}, ${styleText(accounting)})`;
const exceptions = pool(rows.flatMap(({ format: { exception } }) => (exception ? [exceptionText(exception)] : [])));
const formatText = ({ zero, minus, minGrouping, latin, exception, ...forms }) =>
  `format([${FORMS.map((form) => styles.index(styleText(forms[form]))).join(", ")}], ${char(zero)}, ${char(minus)}, ` +
  `${minGrouping}, ${latin ? `Some(${chars(latin)})` : "None"})` +
  (exception ? `.except(${exceptions.index(exceptionText(exception))})` : "");
const formats = pool(rows.map(({ format }) => formatText(format)));
const homes = pool(rows.flatMap(({ home }) => home ?? []));
const isMain = ({ language, region }) => region === (MAIN_REGION[language] ?? likely(language)[2]);
const rowText = (row) => {
  const { tag, script, format, home } = row;
  const homeIndex = home ? `Some(${homes.index(home)})` : "None";
  return `row("${tag}", b"${script}", ${formats.index(formatText(format))}, ${homeIndex})${isMain(row) ? ".main()" : ""}`;
};

/** The tags with a script that name a row in no other way: zh-Hant, and sr-Latn-RS, which writes as sr-RS does. */
const aliases = [...core("availableLocales").availableLocales.full, ...core("defaultContent").defaultContent].flatMap((id) => {
  const [, language, script, ownRegion] = id.match(/^([a-z]+)-([A-Z][a-z]{3})(?:-([A-Z]{2}))?$/) ?? [];
  if (!language) return [];
  const region = ownRegion ?? (likely(`${language}-${script}`) ?? likely(language))?.[2];
  const index = rows.findIndex(({ tag }) => tag === `${language}-${region}`);
  const row = rows[index];
  if (!row) return [];
  const texts = (tag) => FORMS.flatMap((form) => [1234, -1234567].map((value) => formatter(tag, form, row.code, 2).format(value)));
  const isAlias = script === row.script ? !ownRegion && !isMain(row) : isInIcu(id) && isDeepStrictEqual(texts(id), texts(row.tag));
  return isAlias ? [`("${id}", ${index})`] : [];
});

const list = (name, type, items, perLine) => {
  const lines = [];
  for (let at = 0; at < items.length; at += perLine) lines.push(`    ${items.slice(at, at + perLine).join(", ")},\n`);
  return `#[rustfmt::skip]\npub static ${name}: [${type}; ${items.length}] = [\n${lines.join("")}];\n`;
};
const source = `Unicode CLDR ${RELEASE} (Unicode-3.0 licence)`;
fs.writeFileSync(
  "src/locale/table.rs",
  `//! The built-in locales, from ${source} as ICU ${parseInt(process.versions.icu)} applies it.
//!
//! Generated by \`.ci/generate-locales\`.

use super::row::{Format, Row, exception, format, row, style};
use super::{Exception, Style};

${list("STYLES", "Style", styles.distinct, 1)}
${list("EXCEPTIONS", "Exception", exceptions.distinct, 1)}
${list("FORMATS", "Format", formats.distinct, 1)}
/// Each currency's code with a symbol that it has at home, sorted.
${list("HOMES", "(&str, &str)", homes.distinct, 5)}
/// A currency's code, a language, and a symbol that the language has for it abroad, sorted.
${list("LOCAL_SYMBOLS", "(&str, &str, &str)", [...localSymbols.keys()].sort(), 4)}
/// Sorted by tag.
${list("ROWS", "Row", rows.map(rowText), 3)}
/// Other tags, each with a script, and the place in \`ROWS\` of what each names.
${list("ALIASES", "(&str, u16)", aliases.sort(), 5)}`,
);

/** Each of `cases` is a tag and a code, and gets a row of ICU's texts. */
function writeVectors(name, samples, cases) {
  const lines = cases.map(({ tag, code = NO_CURRENCY }) => {
    const texts = samples.map(([form, value]) => formatter(tag, form, code, 3).format(value));
    return [tag, code, ...texts].map(escape).join("\t");
  });
  fs.writeFileSync(
    `tests/vectors/${name}.tsv`,
    `# Written to three places by Intl.NumberFormat of node ${process.versions.node}, ICU ${process.versions.icu}, ${source}.
locale\tcurrency\t${samples.map((sample) => sample.join(" ")).join("\t")}
${[...new Set(lines)].join("\n")}\n`,
  );
}

const checked = rows.filter(({ tag }) => isInIcu(tag));
const MONEY_SAMPLES = [["currency", "1234567"], ["currency", "-1234"], ["accounting", "-1234567"]];
writeVectors("locale_formats", [["plain", "-1234567.5"], ["plain", "1234.5"], ...MONEY_SAMPLES], checked);
// Every locale gets a sign, letters before a sign, a bare code, and the currency that has its own styles.
const abroad = checked.flatMap(({ tag, code: home, format }) => {
  const codes = ["EUR", "USD", "CHF", format.exception?.code ?? home];
  return codes.filter((code) => code !== home).map((code) => ({ tag, code }));
});
writeVectors("locale_currencies", MONEY_SAMPLES, [...abroad, ...localSymbols.values()]);
