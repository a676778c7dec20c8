//! The formats of `sprintf`, `sscanf` and `textscan`. An input is a line of switches, a line of format, and the text.

#![no_main]

use formats::printf;
use formats::scanf::{self, ReadSize};
use formats::textscan::{self, Rules};
use value::Value;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let input = String::from_utf8_lossy(bytes);
    let [switches, format, text] = input.splitn(3, '\n').collect::<Vec<_>>()[..] else { return };
    let has = |switch: char| switches.contains(switch);
    let texts = |choices: &[(char, &str)]| -> Vec<String> {
        choices.iter().filter(|choice| has(choice.0)).map(|choice| choice.1.to_owned()).collect()
    };

    let argument = |word: &str| match (word.parse::<i64>(), word.parse::<f64>()) {
        (Ok(whole), _) if has('i') => whole.into(),
        (_, Ok(number)) if has('v') => Value::row([number, -number]),
        (_, Ok(number)) => number.into(),
        _ if has('s') => Value::string(word),
        _ => word.chars().take(8).collect::<String>().into(),
    };
    _ = printf::format(format, &text.split(' ').take(8).map(argument).collect::<Vec<_>>());

    // A file, unlike text, need not be valid UTF-8.
    let mut file = &bytes[bytes.len().saturating_sub(text.len())..];
    let size = ReadSize { limit: if has('l') { 6 } else { usize::MAX }, rows: has('r').then_some(3) };
    _ = scanf::scan(&mut file, format, size);

    let rules = Rules {
        delimiters: texts(&[(',', ","), ('N', "\n"), ('_', " "), ('E', ""), ('U', "é;")]),
        whitespace: texts(&[('w', " \t"), ('W', "\n,")]).concat(),
        line_ends: if has('e') { texts(&[(';', ";"), ('e', "")]) } else { vec!["\r\n".into(), "\n".into()] },
        comment: texts(&[('C', ""), ('(', "/*"), (')', "*/")]),
        empty_markers: texts(&[('m', "NA"), ('M', "")]),
        empty_value: f64::NAN,
        header_lines: has('h').into(),
        repeats: if has('l') { 2 } else { usize::MAX },
        joins_delimiters: has('j'),
        stops_at_mismatch: !has('x'),
        makes_strings: has('s'),
    };
    _ = textscan::scan(text, &printf::unescape(format), &rules);
});
