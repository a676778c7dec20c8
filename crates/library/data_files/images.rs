//! `imread`, `imwrite` and `imfinfo`.

use formats::images::{self, Background, Format, Frames, Picture, REGISTRY, ReadOptions, Span, tiff};
use interp::files;
use interp::prelude::*;
use value::Record;

use super::image_options::Request;
use super::{FILE_FACTS, Input, cannot, extend_file, extension, frame_indices, take_colormap, write_file};

/// Takes a file's name, and the name of a format if one follows. That only completes the file's name.
fn take_image_file(args: &mut Args) -> Result<Input> {
    let name: String = args.get("filename")?;
    let format = |value: &Value| Format::from_extension(value.as_text()?.trim_start_matches('.'));
    let extensions = match args.next_if(|value| format(value).is_some()).as_ref().and_then(format) {
        Some(format) => format.registration().extensions.to_vec(),
        None => REGISTRY.iter().flat_map(|entry| entry.extensions).copied().collect(),
    };
    Input::find(args.interp, &name, &extensions)
}

/// Read an image file. Its content, not its name, says which format it is in.
///
/// A = imread(filename)                 rows by columns, by 3 for colour; logical, uint8, uint16 or as stored
/// A = imread(filename, fmt)            the extension fmt is added if the name needs it
/// [X, map] = imread(...)               indices counted from 0, and their colormap
/// [A, map, alpha] = imread(...)        the opacity of a PNG image, or an icon's mask
/// A = imread(filename, k)              page k of a TIFF file, or frames k of a GIF file
/// A = imread(..., name, value)
///
/// Options:
///     'Index', 'Frames'    the page or frames; 'all' gives every frame of a GIF file along dimension 4
///     'PixelRegion'        {rows, columns}, each as [first last] or [first step last]
///     'BackgroundColor'    what shows through a PNG image: 'none', a level, an RGB triple or an index
///     'Info'               the result of imfinfo, which changes nothing
///
/// Example:
///     imwrite(uint8([0 100; 200 255]), 'tiny.png');
///     A = imread('tiny.png')
#[builtin]
fn imread(args: &mut Args) -> Result<(Value, Value, Value)> {
    let input = take_image_file(args)?;
    let leading_index = args.next_if(|value| !value.is_text() || value.as_text().as_deref() == Some("all"));
    let given = args.options(&["Index", "Frames", "PixelRegion", "BackgroundColor", "Info"])?;
    given.get::<StructArray>("Info")?;
    let is_word = |value: &Value, word| value.as_text().is_some_and(|text| text.eq_ignore_ascii_case(word));
    let frames = match leading_index.as_ref().or(given.value("Index")).or(given.value("Frames")) {
        None => Frames::First,
        Some(word) if is_word(word, "all") => Frames::All,
        Some(numbers) => Frames::Listed(frame_indices(args, "The page or frames", numbers)?),
    };
    let background = match given.value("BackgroundColor") {
        None if args.nargout < 3 => Background::Suggested,
        Some(color) if !is_word(color, "none") => Background::Given(args.convert("'BackgroundColor'", color)?),
        _ => Background::None,
    };
    let options = ReadOptions { frames, background, region: given.get("PixelRegion")?.map(|Region(spans)| spans) };
    let picture = input.stream(|source| images::read(Format::of(source)?, source, &options))?;
    Ok((picture.pixels, picture.map.map(Value::from).unwrap_or_default(), picture.alpha.unwrap_or_default()))
}

struct Region([Span; 2]);

impl FromArg for Region {
    const EXPECTED: &'static str = "{rows, columns}, each as [first last] or [first step last]";

    fn from_arg(value: &Value) -> Option<Self> {
        let span = |bounds| {
            let (first, step, last) = match Vec::<f64>::from_arg(bounds)?[..] {
                [first, last] => (first, 1.0, last),
                [first, step, last] => (first, step, last),
                _ => return None,
            };
            let is_valid = first >= 1.0 && step >= 1.0 && last >= first;
            is_valid.then(|| Span { first: first as usize - 1, step: step as usize, last: last as usize - 1 })
        };
        let Value::Cell(cells) = value else { return None };
        let [rows, cols] = cells.data() else { return None };
        Some(Self([span(rows)?, span(cols)?]))
    }
}

/// Describe an image file, with a struct for each of its pages or frames.
///
/// info = imfinfo(filename)
/// info = imfinfo(filename, fmt)        the extension fmt is added if the name needs it
///
/// The fields are Filename, FileModDate, FileSize, Format, FormatVersion, Width, Height, BitDepth and
/// ColorType, and then those of the format.
///
/// Example:
///     imwrite(zeros(2, 3), 'tiny.tif');
///     info = imfinfo('tiny.tif');
///     info.Width
#[builtin]
fn imfinfo(args: &mut Args) -> Result<Value> {
    let input = take_image_file(args)?;
    input.stream(|source| images::describe(Format::of(source)?, source, &input.facts(FILE_FACTS))).map(Value::from)
}

/// Write an image file. Double and single pixels run from 0 to 1, and are stored in 8 bits.
///
/// imwrite(A, filename)                 the extension picks the format
/// imwrite(X, map, filename)            an indexed image
/// imwrite(..., fmt)                    'png', 'jpg', 'tif', 'bmp', 'gif', 'pcx', 'pbm', 'pgm', 'ppm' or 'pnm'
/// imwrite(..., name, value)
///
/// Options:
///     JPEG    'Quality' (0 to 100; 75), 'Mode' ('lossy' or 'lossless'), 'BitDepth', 'Comment'
///     PNG     'Alpha', 'BitDepth', 'Transparency', 'Background', 'Gamma', 'Chromaticities', 'InterlaceType',
///             'XResolution', 'YResolution', 'ResolutionUnit', 'SignificantBits', 'ImageModTime', and any other
///             name with text, such as 'Author'
///     TIFF    'Compression' ('packbits', 'none', 'lzw', 'deflate', 'jpeg', 'ccitt', 'fax3' or 'fax4'),
///             'WriteMode' ('overwrite' or 'append'), 'Resolution', 'Description', 'RowsPerStrip', 'ColorSpace', 'Quality'
///     GIF     'WriteMode', 'DelayTime', 'LoopCount', 'DisposalMethod', 'TransparentColor', 'BackgroundColor',
///             'Location', 'ScreenSize', 'Comment'
///     PNM     'Encoding' ('rawbits' or 'ASCII'), 'MaxValue'
///
/// Example:
///     imwrite([0 0.5; 0.75 1], 'tiny.jpg', 'Quality', 90);
#[builtin]
fn imwrite(args: &mut Args) -> Result<()> {
    let pixels = match args.next_if(Value::is_complex) {
        Some(complex) => {
            args.interp.warn("matte:imwrite:complex", "Only the real part of the image is written.")?;
            value::ops::real_part(complex)?.full()?
        }
        None => args.image("A")?,
    };
    if pixels.is_empty() {
        return Err(args.invalid("A", "an image with pixels", &pixels));
    }
    let (map, name): (_, String) = (take_colormap(args)?, args.get("filename")?);
    let is_format = |value: &Value| value.as_text().and_then(|word| Format::from_extension(&word)).is_some();
    let is_unpaired = args.len() % 2 == 1;
    let named = args.next_if(|value| is_unpaired && is_format(value)).and_then(|word| word.as_text());
    let Some(format) = Format::from_extension(&named.unwrap_or_else(|| extension(&name))) else {
        let message =
            format!("The name '{name}' does not say which format to write. End it in .png, .tif, .jpg or the like.");
        return Err(Error::new("MATLAB:imagesci:imwrite:fileFormat", message));
    };
    let Request { options, alpha, appends } = Request::take(args, format)?;
    let picture = Picture { pixels, map, alpha };
    match appends.then(|| files::existing(&name)).transpose()?.flatten() {
        Some(path) if format == Format::Tiff => extend_file(&path, |file| {
            tiff::add_page(file, picture, &options).map_err(|error| cannot("append to", &name, error))
        }),
        Some(path) => {
            let longer = images::append_to_gif(&files::Found::Disk(path.clone()).bytes()?, picture, &options);
            files::write_whole(&path, &longer.map_err(|error| cannot("append to", &name, error))?)
        }
        None => write_file(&name, images::encode(format, picture, &options)),
    }
}

/// List the image formats, or describe one.
///
/// imformats                            prints a table
/// formats = imformats                  a struct for each: ext, isa, info, read, write, alpha and description
/// format = imformats(ext)              the one with this extension; empty if there is none
///
/// Example:
///     format = imformats('tiff');
///     format.description
#[builtin]
fn imformats(args: &mut Args) -> Result<Option<Value>> {
    let wanted = args.optional::<String>("ext")?.map(|extension| Format::from_extension(&extension));
    if args.nargout == 0 && wanted.is_none() {
        let row = |cells: [&str; 4]| format!("{:22}{:7}{:7}{}\n", cells[0], cells[1], cells[2], cells[3]);
        let answer = |truth| if truth { "yes" } else { "no" };
        let rows = REGISTRY.iter().map(|entry| {
            row([&entry.extensions.join(" "), answer(entry.is_writable), answer(entry.has_alpha), entry.description])
        });
        args.interp.print(&(row(["EXT", "WRITE", "ALPHA", "DESCRIPTION"]) + &rows.collect::<String>()))?;
        return Ok(None);
    }
    let mut records = Vec::new();
    for entry in REGISTRY.iter().filter(|entry| wanted.is_none_or(|format| format == Some(entry.format))) {
        let test =
            format!("@(filename) strcmpi(getfield(imfinfo(filename), {{1}}, 'Format'), '{}')", entry.format.name());
        let mut handle = |text: &str| args.interp.handle_from_text(text);
        records.push(Record(vec![
            Value::cell_row(entry.extensions.iter().copied()),
            handle(&test)?,
            handle("imfinfo")?,
            handle("imread")?,
            if entry.is_writable { handle("imwrite")? } else { "".into() },
            usize::from(entry.has_alpha).into(),
            entry.description.into(),
        ]));
    }
    Ok(Some(
        StructArray::new(["ext", "isa", "info", "read", "write", "alpha", "description"], Array::row(records)).into(),
    ))
}
