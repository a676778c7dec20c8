//! The classic operations on 3-by-3 neighbourhoods, each defined by a rule from which its table is made.

use ndarray::{Array2, ArrayView2, Ix2, Zip, s};

use super::look_up;
use super::pattern::{Pattern, SIDES, pattern_at, table};
use crate::layout::{column_major, from_column_major};
use crate::morphology::{Connectivity, Frame};
use crate::{Interrupted, Progress};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    BottomHat,
    BranchPoints,
    Bridge,
    Clean,
    Close,
    DiagonalFill,
    Dilate,
    EndPoints,
    Erode,
    Fill,
    BreakH,
    Majority,
    Open,
    Perimeter4,
    Perimeter8,
    Shrink,
    Skeleton,
    Spur,
    Thicken,
    Thin,
    TopHat,
}

/// A table that is applied to every pixel at once, or to those whose row and column have these remainders by 2.
struct Pass(Vec<bool>, Option<[usize; 2]>);

/// Applies an operation `count` times, or until nothing changes.
pub fn morph(
    image: ArrayView2<bool>,
    operation: Operation,
    count: usize,
    progress: &mut Progress,
) -> Result<Array2<bool>, Interrupted> {
    let pass = |rule: &dyn Fn(Pattern) -> bool| Pass(table(rule), None);
    let dilate = || pass(&|p| p.is_set || p.ring != 0);
    let erode = || pass(&|p| p.is_set && p.ring == u8::MAX);
    let passes = match operation {
        Operation::Bridge => vec![pass(&Pattern::bridges)],
        Operation::Clean => vec![pass(&|p| p.is_set && p.ring != 0)],
        Operation::DiagonalFill => vec![pass(&Pattern::fills_diagonal)],
        Operation::Dilate => vec![dilate()],
        Operation::Erode => vec![erode()],
        Operation::Close | Operation::BottomHat => vec![dilate(), erode()],
        Operation::Open | Operation::TopHat => vec![erode(), dilate()],
        Operation::EndPoints => vec![pass(&|p| p.is_set && p.gaps() == 1)],
        Operation::Fill => vec![pass(&|p| p.is_set || p.ring & SIDES == SIDES)],
        Operation::BreakH => vec![pass(&|p| p.is_set && p.ring != 0b1110_1110 && p.ring != 0b1011_1011)],
        Operation::Majority => vec![pass(&|p| p.ring.count_ones() + u32::from(p.is_set) >= 5)],
        Operation::Perimeter4 => vec![pass(&|p| p.is_set && p.ring & SIDES != SIDES)],
        Operation::Perimeter8 => vec![pass(&|p| p.is_set && p.ring != u8::MAX)],
        Operation::Thin => [0, 4].map(|turn| pass(&|p| p.survives_thinning(turn))).into(),
        Operation::Shrink => [[0, 0], [1, 1], [0, 1], [1, 0]]
            .map(|field| Pass(table(|p| p.is_set && p.crossings() != 1), Some(field)))
            .into(),
        // Golay's L: straight edges and then corners, each from opposite sides in turn.
        Operation::Skeleton => [(0b1110_0000, 0b0000_1110), (0b0101_0000, 0b0000_0111)]
            .into_iter()
            .flat_map(|(set, unset)| [0, 4, 2, 6].map(|turn| pass(&|p| p.is_set && !p.fits(set, unset, turn))))
            .collect(),
        Operation::BranchPoints | Operation::Spur | Operation::Thicken => Vec::new(),
    };
    let once = |image: &Array2<bool>| passes.iter().fold(image.clone(), |image, pass| look_up(image.view(), &pass.0));
    match operation {
        Operation::BranchPoints => repeat(image, count, progress, &branch_points),
        Operation::Spur => repeat(image, count, progress, &without_spurs),
        Operation::Thicken => repeat(image, count, progress, &thickened),
        Operation::TopHat => repeat(image, count, progress, &|image| image & !once(image)),
        Operation::BottomHat => repeat(image, count, progress, &|image| once(image) & !image),
        _ if count == 1 && operation != Operation::Shrink => repeat(image, count, progress, &once),
        _ => run_passes(image, &passes, count, progress),
    }
}

fn repeat(
    image: ArrayView2<bool>,
    count: usize,
    progress: &mut Progress,
    step: &dyn Fn(&Array2<bool>) -> Array2<bool>,
) -> Result<Array2<bool>, Interrupted> {
    let mut image = image.to_owned();
    let limit = count.min(image.len() + 1);
    for done in 0..limit {
        progress.reach(done, limit.min(done + image.nrows()))?;
        let next = step(&image);
        if next == image {
            break;
        }
        image = next;
    }
    Ok(image)
}

/// After its first time, a pass looks only at the pixels beside those that have changed since.
fn run_passes(
    image: ArrayView2<bool>,
    passes: &[Pass],
    count: usize,
    progress: &mut Progress,
) -> Result<Array2<bool>, Interrupted> {
    let (frame, stride) = (Frame::new(image.shape(), &Connectivity::maximal(2)), image.nrows() + 2);
    let mut pixels = frame.surround(&column_major(&image), false);
    // One bit for each pass that is yet to look at the pixel. The margin's never clear, so it is never listed.
    let mut waiting = vec![u8::MAX; pixels.len()];
    let mut lists = vec![Vec::new(); passes.len()];
    let limit = count.min(image.len() + 1);
    for round in 0..limit {
        progress.reach(round, limit.min(round + image.nrows()))?;
        let mut flips = Vec::new();
        for (index, Pass(table, field)) in passes.iter().enumerate() {
            let first_flip = flips.len();
            let mut look = |place: usize| {
                waiting[place] &= !(1 << index);
                let is_due = field.is_none_or(|field| field == [(place % stride + 1) % 2, (place / stride + 1) % 2]);
                if is_due && table[pattern_at(&pixels, place, stride)] != pixels[place] {
                    flips.push(place);
                }
            };
            if round == 0 {
                frame.places().for_each(&mut look)
            } else {
                lists[index].drain(..).for_each(&mut look)
            }
            for &place in &flips[first_flip..] {
                pixels[place] ^= true;
                for place in frame.neighbors(place).chain([place]) {
                    let idle = !std::mem::replace(&mut waiting[place], u8::MAX);
                    lists
                        .iter_mut()
                        .zip(0..)
                        .filter(|(_, pass)| idle >> pass & 1 == 1)
                        .for_each(|(list, _)| list.push(place));
                }
            }
        }
        // An opening or a closing can undo its own changes.
        flips.sort_unstable();
        if flips.chunk_by(|a, b| a == b).all(|same| same.len() % 2 == 0) {
            break;
        }
    }
    Ok(frame.interior(&pixels).into_dimensionality().expect("the image is a plane"))
}

fn branch_points(image: &Array2<bool>) -> Array2<bool> {
    let select = |rule: &dyn Fn(Pattern) -> bool| {
        look_up(image.view(), &table(|p| p.is_set && p.ring.count_ones() >= 3 && rule(p)))
    };
    let beside_junction = look_up(select(&|p| p.gaps() > 2).view(), &table(|p| p.ring != 0));
    select(&|p| p.gaps() != 1) & !(select(&|p| p.gaps() == 2) & beside_junction)
}

/// Tips go one by one, so that a line of two pixels keeps one. The outside is set: a line that leaves the image has no tip.
fn without_spurs(image: &Array2<bool>) -> Array2<bool> {
    let (padded, is_spur) = (surrounded(image.view(), 1, true), table(Pattern::is_spur));
    flipped_in_turn(&padded, &cropped(&look_up(padded.view(), &is_spur), 1), &is_spur)
}

/// Flips each candidate for which the table holds when its turn comes. The image has a margin of one, which is dropped.
fn flipped_in_turn(padded: &Array2<bool>, candidates: &Array2<bool>, table: &[bool]) -> Array2<bool> {
    let (stride, mut pixels) = (padded.nrows(), column_major(&padded.view()).into_owned());
    let mut places: Vec<_> = candidates.t().indexed_iter().filter(|(_, is_due)| **is_due).map(|(at, _)| at).collect();
    places.sort_by_key(|&(col, row)| [row % 2, col % 2]);
    for place in places.into_iter().map(|(col, row)| row + 1 + (col + 1) * stride) {
        pixels[place] ^= table[pattern_at(&pixels, place, stride)];
    }
    cropped(&from_column_major(padded.raw_dim(), pixels), 1)
}

/// Thins the background, but keeps it 4-connected. Thinning would not widen a lone pixel's hole, so those grow first,
/// as far as that joins nothing.
fn thickened(image: &Array2<bool>) -> Array2<bool> {
    let apply = |image: &Array2<bool>, rule: &dyn Fn(Pattern) -> bool| look_up(image.view(), &table(rule));
    let beside_lone = apply(&apply(image, &|p| p.is_set && p.ring == 0), &|p| p.ring != 0);
    let candidates = beside_lone & apply(image, &|p| p.ring.count_ones() == 1);
    let grown = flipped_in_turn(&surrounded(image.view(), 1, false), &candidates, &table(|p| p.crossings() == 1));
    let mut background = surrounded((!grown).view(), 2, true);
    let thinned = apply(&apply(&background, &|p| p.survives_thinning(0)), &|p| p.survives_thinning(4));
    Zip::from(&mut background)
        .and(&apply(&thinned, &Pattern::fills_diagonal))
        .for_each(|pixel, &is_kept| *pixel &= is_kept);
    !cropped(&background, 2)
}

fn surrounded(image: ArrayView2<bool>, margin: usize, outside: bool) -> Array2<bool> {
    let shape = Ix2(image.nrows() + 2 * margin, image.ncols() + 2 * margin);
    let mut padded = from_column_major(shape, vec![outside; shape[0] * shape[1]]);
    padded.slice_mut(s![margin..shape[0] - margin, margin..shape[1] - margin]).assign(&image);
    padded
}

fn cropped(image: &Array2<bool>, margin: usize) -> Array2<bool> {
    let inner = image.slice(s![margin..image.nrows() - margin, margin..image.ncols() - margin]);
    from_column_major(inner.raw_dim(), column_major(&inner).into_owned())
}
