//! The patterns of 3-by-3 neighbourhoods, and the rules that judge them.

/// A pixel and its neighbours.
#[derive(Clone, Copy)]
pub(super) struct Pattern {
    pub is_set: bool,
    /// One bit each, anticlockwise from the east, so that the even ones share a side with the pixel.
    pub ring: u8,
}

pub(super) const SIDES: u8 = 0b0101_0101;

impl Pattern {
    fn at(self, neighbor: u32) -> bool {
        self.ring >> (neighbor % 8) & 1 == 1
    }

    /// Whether the neighbours of `set` are set and those of `unset` are not, once both are turned by some eighths.
    pub fn fits(self, set: u8, unset: u8, turn: u32) -> bool {
        self.ring.rotate_right(turn) & (set | unset) == set
    }

    /// Hilditch's crossing number: the 8-connected groups of set neighbours, or 0 if they enclose the pixel.
    pub fn crossings(self) -> usize {
        [0, 2, 4, 6].into_iter().filter(|&side| !self.at(side) && (self.at(side + 1) || self.at(side + 2))).count()
    }

    /// The 4-connected groups of unset neighbours.
    pub fn gaps(self) -> u8 {
        if self.ring == 0 { 1 } else { (self.ring & !self.ring.rotate_left(1)).count_ones() as u8 }
    }

    /// Guo and Hall's rule, as in Lam, Lee and Suen, "Thinning methodologies", 1992, page 879.
    pub fn survives_thinning(self, turn: u32) -> bool {
        let pairs = |first: u32| (0..4).filter(|k| self.at(first + 2 * k) || self.at(first + 2 * k + 1)).count();
        let is_sheltered = (self.at(turn + 1) || self.at(turn + 2) || !self.at(turn + 7)) && self.at(turn);
        self.is_set && (self.crossings() != 1 || !(2..=3).contains(&pairs(0).min(pairs(1))) || is_sheltered)
    }

    /// As in Pratt, "Digital Image Processing", which leaves two lone corners on the same side apart.
    pub fn bridges(self) -> bool {
        self.is_set || (self.crossings() >= 2 && ![0, 2, 4, 6].into_iter().any(|turn| self.fits(0b1010, !0b1010, turn)))
    }

    pub fn fills_diagonal(self) -> bool {
        self.is_set || [0, 2, 4, 6].into_iter().any(|turn| self.fits(0b101, 0b010, turn))
    }

    /// The tip of a line: the templates for pruning in Gonzalez and Woods, "Digital Image Processing".
    pub fn is_spur(self) -> bool {
        self.is_set
            && (self.ring.count_ones() == 1 || [0, 2, 4, 6].into_iter().any(|turn| self.fits(1, 0b0111_1100, turn)))
    }
}

/// The value of a rule for every pattern, in the order that [`super::look_up`] takes.
pub(super) fn table<T>(rule: impl Fn(Pattern) -> T) -> Vec<T> {
    let pattern = |bits: usize| {
        let ring = [7, 6, 3, 0, 1, 2, 5, 8].iter().rev().fold(0, |ring, bit| ring << 1 | (bits >> bit & 1) as u8);
        Pattern { is_set: bits & 16 != 0, ring }
    };
    (0..512).map(pattern).map(rule).collect()
}

/// The place in such a table of a pixel that is not on the border.
pub(super) fn pattern_at(pixels: &[bool], place: usize, stride: usize) -> usize {
    let line =
        |middle: usize| pixels[middle - 1..middle + 2].iter().rev().fold(0, |bits, &bit| bits << 1 | usize::from(bit));
    line(place - stride) | line(place) << 3 | line(place + stride) << 6
}
