//! Reading the DCT coefficients of one scan.

use value::Result;

use super::entropy::{Bits, Huffman};
use super::segments::{Frame, Process, nibbles};
use super::{Tables, ZIGZAG};
use crate::bytes::{Cursor, Endian, damage, truncation};

pub type Block = [i16; 64];

/// A component that takes part in a scan.
pub struct Member {
    pub index: usize,
    pub dc_table: usize,
    ac_table: usize,
}

pub struct Scan {
    pub members: Vec<Member>,
    /// The first coefficient of the band; in a lossless scan, the predictor.
    pub first: usize,
    last: usize,
    /// Whether an earlier scan gave the higher bits.
    refines: bool,
    pub shift: usize,
    /// The data of each restart interval.
    pub pieces: Vec<Vec<u8>>,
}

/// What carries over from block to block, until a restart.
struct State<'a> {
    bits: Bits<'a>,
    predictions: [i16; 4],
    /// How many more blocks have nothing new in this band.
    empty_blocks: u32,
}

pub fn defined(table: &Option<Huffman>) -> Result<&Huffman> {
    table.as_ref().ok_or_else(|| damage("a Huffman table is missing"))
}

impl Scan {
    pub fn parse(header: &[u8], frame: &Frame, pieces: Vec<Vec<u8>>) -> Result<Self> {
        let mut cursor = Cursor::new(header, Endian::Big);
        let mut members: Vec<Member> = Vec::new();
        for _ in 0..cursor.byte()? {
            let (id, [dc_table, ac_table]) = (cursor.byte()?, nibbles(cursor.byte()?).map(|slot| slot % 4));
            let is_new = |index| members.iter().all(|member| member.index != index);
            let found = (0..frame.components.len()).find(|&index| frame.components[index].id == id && is_new(index));
            let Some(index) = found else { damaged!("a scan names a component that the image lacks") };
            members.push(Member { index, dc_table, ac_table });
        }
        let ([first, last], [previous, shift]) = (cursor.numbers(1)?, nibbles(cursor.byte()?));
        if members.is_empty() || frame.process == Process::Progressive && (first > last || last > 63 || shift > 13) {
            damaged!("a scan header is invalid");
        }
        Ok(Self { members, first, last, refines: previous > 0, shift, pieces })
    }

    pub fn decode(&self, frame: &Frame, tables: &Tables, blocks: &mut [Vec<Block>]) -> Result<()> {
        let is_alone = self.members.len() == 1;
        let [down, across] = match is_alone {
            true => frame.size_of(&frame.components[self.members[0].index]).map(|length| length.div_ceil(8)),
            false => frame.units(),
        };
        let interval = if tables.restart_interval == 0 { down * across } else { tables.restart_interval };
        let widths: Vec<_> = frame.components.iter().map(|component| frame.padded_blocks(component)[1]).collect();
        let mut pieces = self.pieces.iter();
        for start in (0..down * across).step_by(interval) {
            let bits = Bits::new(pieces.next().ok_or_else(truncation)?);
            let mut state = State { bits, predictions: [0; 4], empty_blocks: 0 };
            for unit in start..(start + interval).min(down * across) {
                for member in &self.members {
                    let [tall, wide] = if is_alone { [1, 1] } else { frame.components[member.index].sampling };
                    for row in 0..tall {
                        let first = (unit / across * tall + row) * widths[member.index] + unit % across * wide;
                        for block in &mut blocks[member.index][first..first + wide] {
                            self.decode_block(frame.process, member, tables, &mut state, block)?;
                        }
                    }
                }
            }
            state.bits.check()?;
        }
        Ok(())
    }

    #[inline(always)]
    fn decode_block(
        &self,
        process: Process,
        member: &Member,
        tables: &Tables,
        state: &mut State,
        block: &mut Block,
    ) -> Result<()> {
        let (dc, ac) = (&tables.dc[member.dc_table], &tables.ac[member.ac_table]);
        match (process, self.first, self.refines) {
            (Process::Sequential, ..) => {
                block[0] = state.predicted(member.index, defined(dc)?);
                state.read_band(defined(ac)?, [1, 63], 0, block);
            }
            (_, 0, false) => block[0] = state.predicted(member.index, defined(dc)?) << self.shift,
            (_, 0, true) => block[0] |= (state.bits.take(1) as i16) << self.shift,
            (_, _, false) if state.empty_blocks > 0 => state.empty_blocks -= 1,
            (_, _, false) => {
                let size = state.read_band(defined(ac)?, [self.first, self.last], self.shift, block);
                state.empty_blocks = (1 << size) + state.bits.take(size) - 1;
            }
            (_, _, true) => state.refine_band(defined(ac)?, [self.first, self.last], 1 << self.shift, block),
        }
        Ok(())
    }
}

impl State<'_> {
    #[inline(always)]
    fn predicted(&mut self, component: usize, table: &Huffman) -> i16 {
        let prediction = &mut self.predictions[component];
        *prediction = prediction.wrapping_add(self.bits.difference(table) as i16);
        *prediction
    }

    /// Returns the number of bits that count the empty blocks which follow.
    #[inline(always)]
    fn read_band(&mut self, table: &Huffman, [mut index, last]: [usize; 2], shift: usize, block: &mut Block) -> u32 {
        while index <= last {
            let (run, value) = self.bits.coefficient(table);
            if value == 0 && run < 15 {
                return run as u32;
            }
            index += run;
            block[usize::from(ZIGZAG[index.min(63)] & 63)] = value << shift;
            index += 1;
        }
        0
    }

    /// Adds one bit to each coefficient that is already known, and places those that this bit makes non-zero.
    #[inline(always)]
    fn refine_band(&mut self, table: &Huffman, [first, last]: [usize; 2], bit: i16, block: &mut Block) {
        let mut positions = ZIGZAG[first..=last].iter();
        while positions.len() > 0 {
            let (mut zeros, mut value) = (usize::MAX, 0);
            if self.empty_blocks == 0 {
                match self.bits.coefficient(table) {
                    (size @ ..15, 0) => self.empty_blocks = (1 << size) + self.bits.take(size as u32),
                    (run, sign) => (zeros, value) = (run, sign.signum() * bit),
                }
            }
            for &position in positions.by_ref() {
                let coefficient = &mut block[usize::from(position & 63)];
                if *coefficient != 0 {
                    if self.bits.take(1) == 1 && *coefficient & bit == 0 {
                        *coefficient = coefficient.wrapping_add(coefficient.signum() * bit);
                    }
                } else if zeros == 0 {
                    *coefficient = value;
                    break;
                } else {
                    zeros -= 1;
                }
            }
        }
        self.empty_blocks = self.empty_blocks.saturating_sub(1);
    }
}
