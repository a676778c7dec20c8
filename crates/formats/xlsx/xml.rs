//! The little of XML that a workbook's parts need. No element that is looked for nests in its own kind.

pub struct Element<'a> {
    attributes: &'a str,
    pub content: &'a str,
    pub whole: &'a str,
    /// Where the whole element lies in the text.
    pub span: std::ops::Range<usize>,
}

impl Element<'_> {
    /// A namespace's prefix is ignored.
    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut rest = self.attributes;
        loop {
            let (key, quoted) = rest.split_once('=')?;
            let quoted = quoted.trim_start();
            let (value, after) = quoted.get(1..)?.split_once(quoted.chars().next()?)?;
            if key.trim().rsplit(':').next() == Some(name) {
                return Some(unescape(value));
            }
            rest = after;
        }
    }
}

/// The elements of a name, with any prefix, at any depth.
pub fn elements<'a>(text: &'a str, name: &'a str) -> impl Iterator<Item = Element<'a>> {
    let mut position = 0;
    std::iter::from_fn(move || {
        loop {
            let start = position + text[position..].find('<')?;
            let tag = &text[start + 1..start + text[start..].find('>')?];
            position = start + tag.len() + 2;
            let (own, attributes) = tag.split_at(tag.find([' ', '\t', '\r', '\n', '/']).unwrap_or(tag.len()));
            if own.rsplit(':').next() != Some(name) {
                continue;
            }
            let (content, closing) = (position, if tag.ends_with('/') { String::new() } else { format!("</{own}>") });
            let end = content + text[content..].find(&closing)?;
            position = end + closing.len();
            return Some(Element {
                attributes,
                content: &text[content..end],
                whole: &text[start..position],
                span: start..position,
            });
        }
    })
}

pub fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for (entity, after) in pieces.map(|piece| piece.split_once(';').unwrap_or(("amp", piece))) {
        plain.extend(match entity {
            "lt" => Some('<'),
            "gt" => Some('>'),
            "quot" => Some('"'),
            "apos" => Some('\''),
            _ if let Some(hex) = entity.strip_prefix("#x") => {
                u32::from_str_radix(hex, 16).ok().and_then(char::from_u32)
            }
            _ if let Some(decimal) = entity.strip_prefix('#') => decimal.parse().ok().and_then(char::from_u32),
            _ => Some('&'),
        });
        plain.push_str(after);
    }
    plain
}

/// XML cannot hold most control characters at all.
pub fn escape(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;");
    text.replace(|c: char| c < ' ' && !"\t\r\n".contains(c), "\u{FFFD}")
}
