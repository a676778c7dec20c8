//! The format strings of `textscan`.

use value::{Class, Result, bail};

#[derive(Clone)]
pub enum Kind {
    Literal(String),
    Number(Class),
    Word,
    Quoted,
    Characters,
    /// The ranges of characters, and whether they are the ones to stop at.
    Set(Vec<[char; 2]>, bool),
}

#[derive(Clone)]
pub struct Conversion {
    pub kind: Kind,
    pub width: Option<usize>,
    /// The most decimals to read.
    pub precision: Option<usize>,
    pub is_kept: bool,
}

impl Conversion {
    pub fn of(kind: Kind) -> Self {
        Self { is_kept: !matches!(kind, Kind::Literal(_)), kind, width: None, precision: None }
    }
}

fn take_digits(rest: &mut &str) -> Option<usize> {
    let (digits, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    *rest = after;
    digits.parse().ok()
}

fn take_prefix(rest: &mut &str, prefix: &str) -> bool {
    rest.strip_prefix(prefix).map(|after| *rest = after).is_some()
}

pub fn parse(format: &str) -> Result<Vec<Conversion>> {
    let (mut rest, mut conversions) = (format.trim_start(), Vec::new());
    while !rest.is_empty() {
        conversions.push(if take_prefix(&mut rest, "%%") {
            Conversion::of(Kind::Literal("%".into()))
        } else if take_prefix(&mut rest, "%") {
            let (is_kept, width) = (!take_prefix(&mut rest, "*"), take_digits(&mut rest));
            let precision = take_prefix(&mut rest, ".").then(|| take_digits(&mut rest)).flatten();
            Conversion { kind: take_kind(&mut rest)?, width, precision, is_kept }
        } else {
            let (literal, after) =
                rest.split_at(rest.find(|c: char| c == '%' || c.is_whitespace()).unwrap_or(rest.len()));
            rest = after;
            Conversion::of(Kind::Literal(literal.into()))
        });
        rest = rest.trim_start();
    }
    Ok(conversions)
}

fn take_kind(rest: &mut &str) -> Result<Kind> {
    let mut characters = rest.chars();
    let letter = characters.next().unwrap_or(' ');
    *rest = characters.as_str();
    let mut bits = |sizes: &[&'static str]| sizes.iter().copied().find(|size| take_prefix(rest, size));
    Ok(match letter {
        'f' | 'n' | 'g' | 'e' => {
            Kind::Number(if bits(&["32", "64"]) == Some("32") { Class::Single } else { Class::Double })
        }
        'd' | 'u' => {
            let name = format!(
                "{}int{}",
                if letter == 'u' { "u" } else { "" },
                bits(&["8", "16", "32", "64"]).unwrap_or("32")
            );
            Kind::Number(Class::from_name(&name).expect("each size names a class"))
        }
        's' => Kind::Word,
        'q' => Kind::Quoted,
        'c' => Kind::Characters,
        '[' => {
            let is_negated = take_prefix(rest, "^");
            let Some((end, _)) = rest.match_indices(']').find(|&(index, _)| index > 0) else {
                bail!("MATLAB:textscan:BadFormatString", "A %[ in the format has no closing ].");
            };
            let (members, mut ranges): (Vec<_>, _) = (rest[..end].chars().collect(), Vec::new());
            let mut members = &members[..];
            while let [first, '-', last, after @ ..] | [first @ last, after @ ..] = members {
                ranges.push([*first, *last]);
                members = after;
            }
            *rest = &rest[end + 1..];
            Kind::Set(ranges, is_negated)
        }
        _ => bail!(
            "MATLAB:textscan:BadFormatString",
            "The conversion %{letter} is not supported. Read the field with %s or %q."
        ),
    })
}
