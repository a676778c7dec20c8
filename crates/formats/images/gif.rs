//! GIF, with animation.

use gif::{AnyExtension, DecodingError, EncodingError, Frame, Repeat};
use value::memory::ensure_fits;
use value::{Class, Error, Result, Value, concat, error};

use super::picture::{colormap, indices};
use super::{Disposal, Frames, Picture, WriteOptions, basic_fields};
use crate::Fields;
use crate::bytes::{check_claim, damage, io_failure};
use crate::raster::Raster;

const TRAILER: u8 = b';';
/// The signature and the screen descriptor.
const HEADER: usize = 13;
/// The most pixels that one byte can give: a code of 12 bits stands for 4096 at most.
const LZW_RATIO: usize = 4096 * 8 / 12 + 1;

fn failure(error: DecodingError) -> Error {
    match error {
        DecodingError::Io(error) => io_failure(error),
        other => damage(other),
    }
}

fn open(bytes: &[u8]) -> Result<gif::Decoder<&[u8]>> {
    let mut options = gif::DecodeOptions::new();
    options.allow_unknown_blocks(true);
    let most_pixels = ((bytes.len() + 1) * LZW_RATIO).min(1 << 30) as u64;
    options.set_memory_limit(gif::MemoryLimit::Bytes(most_pixels.try_into().expect("the limit is not zero")));
    options.read_info(bytes).map_err(failure)
}

/// Each frame is drawn over what the frames before it left on the screen, in the first wanted frame's colours.
pub(super) fn read(bytes: &[u8], frames: &Frames) -> Result<Picture> {
    let wanted = match frames {
        Frames::First => vec![0],
        Frames::Listed(listed) => listed.clone(),
        Frames::All => (0..describe(bytes)?.len()).collect(),
    };
    let mut decoder = open(bytes)?;
    let global = decoder.global_palette().unwrap_or_default().to_vec();
    let (background, screen) = (decoder.bg_color().unwrap_or(0) as u8, [decoder.height(), decoder.width()]);
    let (mut canvas, mut palette) = (None::<Raster>, Vec::new());
    let (mut images, mut map) = (vec![Value::empty(); wanted.len()], Vec::new());
    for index in 0..=wanted.iter().copied().max().unwrap_or(0) {
        let Some(frame) = decoder.read_next_frame().map_err(failure)? else {
            unsupported!("it has no frame {}, only {index}", index + 1);
        };
        let mut now = match canvas.take() {
            Some(canvas) => canvas,
            None => {
                let [height, width] = grown_to_hold(screen, frame);
                check_claim(height * width, bytes.len(), LZW_RATIO)?;
                // Each frame is held once by itself, and once in the result.
                ensure_fits::<[u8; 2]>(&[height, width, wanted.len()].into())?;
                let blank = vec![frame.transparent.unwrap_or(background); height * width];
                Raster::new([height, width, 1], Class::UInt8, blank)?
            }
        };
        let colors = frame.palette.as_ref().unwrap_or(&global).as_chunks::<3>().0;
        if index > 0 && colors != palette {
            recolor(&mut now.bytes, &palette, colors);
        }
        palette = colors.to_vec();
        let before = (frame.dispose == Disposal::Previous).then(|| now.bytes.clone());
        paint(&mut now, frame, |old, new| if Some(new) == frame.transparent { old } else { new });
        for place in (0..wanted.len()).filter(|&place| wanted[place] == index) {
            if map.is_empty() {
                map = palette.clone();
            }
            let mut image = Raster { bytes: now.bytes.clone(), ..now };
            if map != palette {
                recolor(&mut image.bytes, &palette, &map);
            }
            images[place] = image.to_value();
        }
        match before {
            Some(before) => now.bytes = before,
            None if frame.dispose == Disposal::Background => paint(&mut now, frame, |_, _| background),
            None => {}
        }
        canvas = Some(now);
    }
    let pixels = concat::along(3, images)?;
    let pixels = if map.len() == 2 { pixels.cast(Class::Logical)? } else { pixels };
    Ok(Picture { pixels, map: Some(colormap(&map)), alpha: None })
}

fn grown_to_hold([height, width]: [u16; 2], frame: &Frame) -> [usize; 2] {
    [height.max(frame.top.saturating_add(frame.height)), width.max(frame.left.saturating_add(frame.width))]
        .map(usize::from)
}

fn paint(canvas: &mut Raster, frame: &Frame, mix: impl Fn(u8, u8) -> u8) {
    for (row, new) in canvas.rows_mut().skip(frame.top.into()).zip(frame.buffer.chunks(frame.width.max(1).into())) {
        row.iter_mut().skip(frame.left.into()).zip(new).for_each(|(old, &new)| *old = mix(*old, new));
    }
}

/// Gives each pixel the nearest colour of another palette.
fn recolor(pixels: &mut [u8], old: &[[u8; 3]], new: &[[u8; 3]]) {
    let distance = |a: [u8; 3], b: [u8; 3]| (0..3).map(|c| u32::from(a[c].abs_diff(b[c])).pow(2)).sum::<u32>();
    let nearest = |&color| (0..new.len()).min_by_key(|&index| distance(color, new[index])).unwrap_or(0) as u8;
    let table: Vec<_> = old.iter().map(nearest).collect();
    pixels.iter_mut().for_each(|pixel| *pixel = table.get(usize::from(*pixel)).copied().unwrap_or(0));
}

pub(super) fn describe(bytes: &[u8]) -> Result<Vec<Fields>> {
    let mut decoder = open(bytes)?;
    let (global, background) = (decoder.global_palette().unwrap_or_default().to_vec(), decoder.bg_color().unwrap_or(0));
    let mut frames = Vec::new();
    while let Some(frame) = decoder.next_frame_info().map_err(failure)? {
        let palette = frame.palette.as_ref().unwrap_or(&global).as_chunks().0;
        let (version, bits) = (String::from_utf8_lossy(&bytes[3..6]), palette.len().max(2).ilog2() as usize);
        let mut fields = basic_fields(&*version, [frame.height.into(), frame.width.into()], bits, "indexed");
        fields.extend(fields![
            "FormatSignature": format!("GIF{version}"),
            "Left": usize::from(frame.left) + 1,
            "Top": usize::from(frame.top) + 1,
            "BackgroundColor": background + 1,
            "AspectRatio": usize::from(bytes[HEADER - 1]),
            "ColorTable": colormap(palette),
            "Interlaced": if frame.interlaced { "yes" } else { "no" },
            "DelayTime": usize::from(frame.delay),
            "DisposalMethod": ["DoNotspecify", "LeaveInPlace", "RestoreBG", "RestorePrevious"][frame.dispose as usize],
        ]);
        fields.extend(frame.transparent.map(|index| ("TransparentColor".into(), (usize::from(index) + 1).into())));
        frames.push(fields);
    }
    Ok(frames)
}

pub(super) fn write(old: Option<&[u8]>, picture: Picture, options: &WriteOptions) -> Result<Vec<u8>> {
    if picture.channels() != 1 || picture.pixels.is_empty() {
        unsupported!("GIF holds indexed or grey images; convert an RGB image with rgb2ind");
    }
    let [height, width] = picture.size();
    let [top, left] = options.location;
    let screen = options.screen_size.unwrap_or([top.saturating_add(height), left.saturating_add(width)]);
    if screen.iter().chain(&[top, left, height, width]).any(|&side| side > 65535) {
        unsupported!("a GIF image has at most 65535 pixels on a side");
    }
    let index =
        |index: &Option<Value>| index.as_ref().map(|index| Ok(indices(index, 8)?.to_real::<u8>()?[0])).transpose();
    let (transparent, background): (Result<_>, Result<_>) =
        (index(&options.transparent_index), index(&options.background_index));
    let (transparent, background) = (transparent?, background?);
    let samples = picture.eight_bit_samples("GIF")?.to_real::<u8>()?;
    let mut palette = picture.palette()?.concat();
    let highest = samples.iter().copied().chain(transparent).max().unwrap_or(0);
    palette.resize(palette.len().max(3 * usize::from(highest) + 3), 0);

    let mut frames = Vec::new();
    for frame in samples.data().chunks_exact(height * width) {
        let raster = Raster::from_value(&value::Array::new([height, width], frame.to_vec()).into())?;
        frames.push(Frame {
            delay: (options.delay_seconds.unwrap_or(0.5) * 100.0).round() as u16,
            dispose: options.disposal.unwrap_or(Disposal::Any),
            transparent,
            top: top as u16,
            left: left as u16,
            width: width as u16,
            height: height as u16,
            palette: old.map(|_| palette.clone()),
            buffer: raster.bytes.into(),
            ..Frame::default()
        });
    }
    let global: &[u8] = if old.is_some() { &[] } else { &palette };
    let (mut file, blocks_start) = encode(screen, global, &frames, options.repeats.filter(|_| old.is_none()), options)
        .map_err(|cause| error!("matte:file:unsupported", "{cause}"))?;
    file[HEADER - 2] = background.unwrap_or(0);
    match old {
        None => Ok(file),
        Some(old @ [b'G', b'I', b'F', .., TRAILER]) => Ok([&old[..old.len() - 1], &file[blocks_start..]].concat()),
        Some(_) => unsupported!("it is not a whole GIF file, so nothing can be appended to it"),
    }
}

/// A whole file, and where its header and global palette end.
fn encode(
    [height, width]: [usize; 2],
    palette: &[u8],
    frames: &[Frame],
    repeats: Option<u16>,
    options: &WriteOptions,
) -> Result<(Vec<u8>, usize), EncodingError> {
    let mut encoder = gif::Encoder::new(Vec::new(), width as u16, height as u16, palette)?;
    let blocks_start = encoder.get_ref().len();
    if let Some(count) = repeats {
        encoder.set_repeat(if count == 0 { Repeat::Infinite } else { Repeat::Finite(count) })?;
    }
    for comment in &options.comments {
        encoder.write_raw_extension(AnyExtension(0xFE), &[comment.as_bytes()])?;
    }
    frames.iter().try_for_each(|frame| encoder.write_frame(frame))?;
    Ok((encoder.into_inner()?, blocks_start))
}
