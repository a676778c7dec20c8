//! The classic operations on 3-by-3 neighbourhoods, each defined by a rule from which its table is made.

use ndarray::{Array2, ArrayView2, Ix2, Zip, s};

use super::look_up;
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

/// A pixel and its neighbours.
#[derive(Clone, Copy)]
struct Pattern {
    is_set: bool,
    /// One bit each, anticlockwise from the east, so that the even ones share a side with the pixel.
    ring: u8,
}

const SIDES: u8 = 0b0101_0101;

impl Pattern {
    fn at(self, neighbor: u32) -> bool {
        self.ring >> (neighbor % 8) & 1 == 1
    }

    /// Whether the neighbours of `set` are set and those of `unset` are not, once both are turned by some eighths.
    fn fits(self, set: u8, unset: u8, turn: u32) -> bool {
        self.ring.rotate_right(turn) & (set | unset) == set
    }

    /// Hilditch's crossing number: the 8-connected groups of set neighbours, or 0 if they enclose the pixel.
    fn crossings(self) -> usize {
        [0, 2, 4, 6].into_iter().filter(|&side| !self.at(side) && (self.at(side + 1) || self.at(side + 2))).count()
    }

    /// The 4-connected groups of unset neighbours.
    fn gaps(self) -> u8 {
        if self.ring == 0 { 1 } else { (self.ring & !self.ring.rotate_left(1)).count_ones() as u8 }
    }

    /// Guo and Hall's rule, as in Lam, Lee and Suen, "Thinning methodologies", 1992, page 879.
    fn survives_thinning(self, turn: u32) -> bool {
        let pairs = |first: u32| (0..4).filter(|k| self.at(first + 2 * k) || self.at(first + 2 * k + 1)).count();
        let is_sheltered = (self.at(turn + 1) || self.at(turn + 2) || !self.at(turn + 7)) && self.at(turn);
        self.is_set && (self.crossings() != 1 || !(2..=3).contains(&pairs(0).min(pairs(1))) || is_sheltered)
    }

    /// As in Pratt, "Digital Image Processing", which leaves two lone corners on the same side apart.
    fn bridges(self) -> bool {
        self.is_set || (self.crossings() >= 2 && ![0, 2, 4, 6].into_iter().any(|turn| self.fits(0b1010, !0b1010, turn)))
    }

    fn fills_diagonal(self) -> bool {
        self.is_set || [0, 2, 4, 6].into_iter().any(|turn| self.fits(0b101, 0b010, turn))
    }

    /// The tip of a line: the templates for pruning in Gonzalez and Woods, "Digital Image Processing".
    fn is_spur(self) -> bool {
        self.is_set
            && (self.ring.count_ones() == 1 || [0, 2, 4, 6].into_iter().any(|turn| self.fits(1, 0b0111_1100, turn)))
    }
}

fn table<T>(rule: impl Fn(Pattern) -> T) -> Vec<T> {
    let pattern = |bits: usize| {
        let ring = [7, 6, 3, 0, 1, 2, 5, 8].iter().rev().fold(0, |ring, bit| ring << 1 | (bits >> bit & 1) as u8);
        Pattern { is_set: bits & 16 != 0, ring }
    };
    (0..512).map(pattern).map(rule).collect()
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

fn pattern_at(pixels: &[bool], place: usize, stride: usize) -> usize {
    let line =
        |middle: usize| pixels[middle - 1..middle + 2].iter().rev().fold(0, |bits, &bit| bits << 1 | usize::from(bit));
    line(place - stride) | line(place) << 3 | line(place + stride) << 6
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
    let is_spur = table(Pattern::is_spur);
    let padded = surrounded(image.view(), 1);
    let (stride, mut pixels) = (padded.nrows(), column_major(&padded.view()).into_owned());
    let tips = look_up(padded.view(), &is_spur);
    let mut tips: Vec<_> =
        column_major(&tips.view()).iter().zip(0..).filter(|(is_tip, _)| **is_tip).map(|(_, at)| at).collect();
    tips.retain(|place: &usize| {
        (1..stride - 1).contains(&(place % stride)) && (1..=image.ncols()).contains(&(place / stride))
    });
    tips.sort_by_key(|place| [(place % stride + 1) % 2, (place / stride + 1) % 2]);
    for place in tips {
        pixels[place] = !is_spur[pattern_at(&pixels, place, stride)];
    }
    cropped(&from_column_major(padded.raw_dim(), pixels), 1)
}

/// Thins the background, but keeps it 4-connected. Thinning would not widen a lone pixel's hole, so those grow first.
fn thickened(image: &Array2<bool>) -> Array2<bool> {
    let apply = |image: &Array2<bool>, rule: &dyn Fn(Pattern) -> bool| look_up(image.view(), &table(rule));
    let beside_lone = apply(&apply(image, &|p| p.is_set && p.ring == 0), &|p| p.ring != 0);
    let grown = (beside_lone & apply(image, &|p| p.ring.count_ones() == 1)) | image;
    let mut background = surrounded((!grown).view(), 2);
    let thinned = apply(&apply(&background, &|p| p.survives_thinning(0)), &|p| p.survives_thinning(4));
    Zip::from(&mut background)
        .and(&apply(&thinned, &Pattern::fills_diagonal))
        .for_each(|pixel, &is_kept| *pixel &= is_kept);
    !cropped(&background, 2)
}

/// With a margin of set pixels.
fn surrounded(image: ArrayView2<bool>, margin: usize) -> Array2<bool> {
    let shape = Ix2(image.nrows() + 2 * margin, image.ncols() + 2 * margin);
    let mut padded = from_column_major(shape, vec![true; shape[0] * shape[1]]);
    padded.slice_mut(s![margin..shape[0] - margin, margin..shape[1] - margin]).assign(&image);
    padded
}

fn cropped(image: &Array2<bool>, margin: usize) -> Array2<bool> {
    let inner = image.slice(s![margin..image.nrows() - margin, margin..image.ncols() - margin]);
    from_column_major(inner.raw_dim(), column_major(&inner).into_owned())
}
