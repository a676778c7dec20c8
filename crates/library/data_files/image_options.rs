//! The name-value pairs that `imwrite` takes for each format.

use std::ops::RangeInclusive;

use formats::images::tiff::Compression;
use formats::images::{Disposal, Format, WriteOptions};
use interp::builtin::match_word;
use interp::prelude::*;

const WRITE_MODES: &[Keyword<bool>] = &[("overwrite", false), ("append", true)];
const COMPRESSIONS: &[Keyword<Compression>] = &[
    ("none", Compression::None),
    ("packbits", Compression::PackBits),
    ("lzw", Compression::Lzw),
    ("deflate", Compression::Deflate),
    ("jpeg", Compression::Jpeg),
    ("ccitt", Compression::Huffman),
    ("fax3", Compression::Group3),
    ("fax4", Compression::Group4),
];
const DISPOSALS: &[Keyword<Disposal>] = &[
    ("doNotSpecify", Disposal::Any),
    ("leaveInPlace", Disposal::Keep),
    ("restoreBG", Disposal::Background),
    ("restorePrevious", Disposal::Previous),
];
#[rustfmt::skip]
const PNG_OPTIONS: &[&str] = &[
    "Alpha", "BitDepth", "Transparency", "Background", "Gamma", "Chromaticities", "InterlaceType", "XResolution",
    "YResolution", "ResolutionUnit", "SignificantBits", "ImageModTime",
];
const PNG_KEYWORDS: &[&str] = &[
    "Title",
    "Author",
    "Description",
    "Copyright",
    "CreationTime",
    "Software",
    "Disclaimer",
    "Warning",
    "Source",
    "Comment",
];
#[rustfmt::skip]
const GIF_OPTIONS: &[&str] = &[
    "WriteMode", "DelayTime", "LoopCount", "DisposalMethod", "TransparentColor", "BackgroundColor", "Location",
    "ScreenSize", "Comment",
];

#[derive(Default)]
pub struct Request {
    pub options: WriteOptions,
    pub alpha: Option<Value>,
    pub appends: bool,
}

impl Request {
    pub fn take(args: &mut Args, format: Format) -> Result<Self> {
        match format {
            Format::Jpeg => jpeg(&args.options(&["Quality", "Mode", "BitDepth", "Comment"])?),
            Format::Png => png(args),
            Format::Tiff => tiff(&args.options(&[
                "Compression",
                "WriteMode",
                "Resolution",
                "Description",
                "RowsPerStrip",
                "ColorSpace",
                "Quality",
            ])?),
            Format::Gif => gif(&args.options(GIF_OPTIONS)?),
            Format::Pbm | Format::Pgm | Format::Ppm | Format::Pnm => pnm(&args.options(&["Encoding", "MaxValue"])?),
            _ => args.finish().map(|()| Self::default()),
        }
    }
}

fn bounded(given: &Options, name: &str, range: RangeInclusive<f64>) -> Result<Option<f64>> {
    match given.get::<f64>(name)? {
        Some(number) if !range.contains(&number) => {
            bail!(
                "MATLAB:imwrite:invalidArgument",
                "'{name}' must be from {} to {}, not {number}.",
                range.start(),
                range.end()
            )
        }
        number => Ok(number),
    }
}

fn quality(given: &Options) -> Result<Option<u8>> {
    Ok(bounded(given, "Quality", 0.0..=100.0)?.map(u8::from_f64))
}

fn jpeg(given: &Options) -> Result<Request> {
    let options = WriteOptions {
        quality: quality(given)?,
        is_lossless: given.keyword("Mode", &[("lossy", false), ("lossless", true)])?.unwrap_or(false),
        bit_depth: given.get("BitDepth")?,
        comments: given.get("Comment")?.unwrap_or_default(),
        ..WriteOptions::default()
    };
    Ok(Request { options, ..Request::default() })
}

/// A name that is no option is the keyword of a text chunk.
fn png(args: &mut Args) -> Result<Request> {
    let (mut texts, mut pairs) = (Vec::new(), Values::new());
    for pair in args.rest().chunks(2) {
        match (pair[0].as_text(), pair.get(1).and_then(Value::as_text)) {
            (Some(name), Some(text)) if match_word(&name, PNG_OPTIONS, "").is_err() => {
                let standard = PNG_KEYWORDS.iter().find(|keyword| keyword.eq_ignore_ascii_case(&name));
                texts.push((standard.map_or(name, |keyword| keyword.replace("nT", "n T")), text));
            }
            _ => pairs.extend(pair.iter().cloned()),
        }
    }
    let given = Options::parse("imwrite", PNG_OPTIONS, pairs)?;
    let [across, down] = [bounded(&given, "XResolution", 1.0..=2e9)?, bounded(&given, "YResolution", 1.0..=2e9)?];
    let modified = match given.value("ImageModTime") {
        Some(time) => args.interp.call_one("datevec", [time.clone()])?.to_real::<f64>()?.data().first_chunk().copied(),
        None => None,
    };
    let options = WriteOptions {
        texts,
        bit_depth: given.get("BitDepth")?,
        transparency: given.get("Transparency")?,
        background: given.get("Background")?,
        gamma: bounded(&given, "Gamma", 0.0..=1e4)?,
        chromaticities: given.get("Chromaticities")?,
        significant_bits: given.get("SignificantBits")?,
        is_interlaced: given.keyword("InterlaceType", &[("none", false), ("adam7", true)])?.unwrap_or(false),
        resolution: across.or(down).map(|either| [either, down.unwrap_or(either)]),
        is_metric: given.keyword("ResolutionUnit", &[("unknown", false), ("meter", true)])?.unwrap_or(false),
        modified: modified.map(|parts: [f64; 6]| parts.map(|part| part as usize)),
        ..WriteOptions::default()
    };
    Ok(Request { options, alpha: given.get("Alpha")?, appends: false })
}

fn tiff(given: &Options) -> Result<Request> {
    let resolution = match given.get::<Vec<f64>>("Resolution")?.as_deref() {
        None => None,
        Some(&[both @ 1e-6..1e9]) => Some([both; 2]),
        Some(&[across @ 1e-6..1e9, down @ 1e-6..1e9]) => Some([across, down]),
        _ => bail!("MATLAB:imwrite:invalidArgument", "'Resolution' must be one or two positive numbers."),
    };
    let options = WriteOptions {
        resolution,
        compression: given.keyword("Compression", COMPRESSIONS)?,
        texts: given.get("Description")?.map(|text| ("ImageDescription".into(), text)).into_iter().collect(),
        rows_per_strip: given.get("RowsPerStrip")?.map(|Count(rows)| rows),
        signed_lab: given
            .keyword("ColorSpace", &[("rgb", None), ("cielab", Some(true)), ("icclab", Some(false))])?
            .flatten(),
        quality: quality(given)?,
        ..WriteOptions::default()
    };
    Ok(Request { options, alpha: None, appends: given.keyword("WriteMode", WRITE_MODES)?.unwrap_or(false) })
}

fn gif(given: &Options) -> Result<Request> {
    // An index counts from 0 or from 1 by its class, as the pixels do.
    let index = |name| Ok::<_, Error>(bounded(given, name, 0.0..=256.0)?.and(given.value(name).cloned()));
    let repeats = bounded(given, "LoopCount", 0.0..=f64::INFINITY)?.filter(|&count| count > 0.0);
    let [left, top] = given.get::<[f64; 2]>("Location")?.unwrap_or_default();
    let options = WriteOptions {
        delay_seconds: bounded(given, "DelayTime", 0.0..=655.0)?,
        repeats: repeats.map(|count| if count > 65535.0 { 0 } else { count.ceil() as u16 }),
        disposal: given.keyword("DisposalMethod", DISPOSALS)?,
        transparent_index: index("TransparentColor")?,
        background_index: index("BackgroundColor")?,
        location: [top as usize, left as usize],
        screen_size: given.get("ScreenSize")?,
        comments: given.get("Comment")?.unwrap_or_default(),
        ..WriteOptions::default()
    };
    Ok(Request { options, alpha: None, appends: given.keyword("WriteMode", WRITE_MODES)?.unwrap_or(false) })
}

fn pnm(given: &Options) -> Result<Request> {
    let options = WriteOptions {
        is_plain_text: given.keyword("Encoding", &[("rawbits", false), ("ASCII", true)])?.unwrap_or(false),
        max_value: bounded(given, "MaxValue", 1.0..=65535.0)?.map(|white| white as usize),
        ..WriteOptions::default()
    };
    Ok(Request { options, ..Request::default() })
}
