//! Huffman codes, and the bits that they are read from.

use value::Result;

use crate::bytes::{Cursor, damage, truncation};

/// Codes up to this length are found with one look.
const QUICK_BITS: u32 = 10;

pub struct Huffman {
    /// By the next bits: a code's length and its symbol, or a length of 0.
    quick: Box<[(u8, u8); 1 << QUICK_BITS]>,
    /// By the next bits, where they hold a coefficient too: the bits to consume, the run before it, and its value.
    coefficients: Box<[(u8, u8, i16); 1 << QUICK_BITS]>,
    /// By length: the first code that is longer, and what takes a code to its symbol's index.
    limits: [(u32, u32); 17],
    symbols: Vec<u8>,
}

impl Huffman {
    pub fn read(cursor: &mut Cursor) -> Result<Self> {
        let counts = cursor.take(16)?;
        let symbols = cursor.take(counts.iter().map(|&count| usize::from(count)).sum())?.to_vec();
        let (mut quick, mut limits) = (Box::new([(0, 0); 1 << QUICK_BITS]), [(0, 0); 17]);
        let (mut code, mut index) = (0_u32, 0_u32);
        for (length, &count) in (1..=16).zip(counts) {
            if code + u32::from(count) > 1 << length {
                damaged!("a Huffman table has too many codes");
            }
            for _ in 0..count {
                if let Some(spare) = QUICK_BITS.checked_sub(length) {
                    quick[(code << spare) as usize..][..1 << spare].fill((length as u8, symbols[index as usize]));
                }
                (code, index) = (code + 1, index + 1);
            }
            limits[length as usize] = (code, index.wrapping_sub(code));
            code <<= 1;
        }
        let coefficients = Box::new(std::array::from_fn(|bits| {
            let (length, symbol) = quick[bits];
            let size = u32::from(symbol & 15);
            match QUICK_BITS.checked_sub(u32::from(length) + size) {
                Some(spare) if length > 0 && size > 0 => {
                    (length + size as u8, symbol >> 4, signed((bits as u32 >> spare) & ((1 << size) - 1), size) as i16)
                }
                _ => (0, 0, 0),
            }
        }));
        Ok(Self { quick, coefficients, limits, symbols })
    }
}

/// The number that `size` bits stand for: those that begin with a 0 are negative.
#[inline]
fn signed(bits: u32, size: u32) -> i32 {
    bits as i32 - if bits < (1 << size) >> 1 { (1 << size) - 1 } else { 0 }
}

/// Gives zeros past the end, and notes bad codes, so that the inner loops need no error paths.
pub struct Bits<'a> {
    bytes: &'a [u8],
    position: usize,
    /// The next bits, from the top.
    held: u64,
    count: u32,
    is_invalid: bool,
}

impl<'a> Bits<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0, held: 0, count: 0, is_invalid: false }
    }

    /// Fails if anything read so far was not really there.
    pub fn check(&self) -> Result<()> {
        if 8 * self.position - self.count as usize > 8 * self.bytes.len() {
            return Err(truncation());
        }
        if self.is_invalid { Err(damage("the compressed pixels hold an invalid code")) } else { Ok(()) }
    }

    #[inline(always)]
    fn refill(&mut self) {
        if self.count < 32 {
            let rest = self.bytes.get(self.position..).unwrap_or_default();
            let word = rest.first_chunk().copied().unwrap_or_else(|| padded(rest));
            self.held |= u64::from(u32::from_be_bytes(word)) << (32 - self.count);
            (self.position, self.count) = (self.position + 4, self.count + 32);
        }
    }

    #[inline(always)]
    fn peek(&self, count: u32) -> u32 {
        (self.held >> 1 >> (63 - count)) as u32
    }

    #[inline(always)]
    fn consume(&mut self, count: u32) {
        (self.held, self.count) = (self.held << count, self.count - count);
    }

    /// Up to 16 bits.
    #[inline(always)]
    pub fn take(&mut self, count: u32) -> u32 {
        self.refill();
        let bits = self.peek(count);
        self.consume(count);
        bits
    }

    #[inline(always)]
    pub fn signed(&mut self, size: u32) -> i32 {
        signed(self.take(size), size)
    }

    #[inline(always)]
    pub fn symbol(&mut self, table: &Huffman) -> u8 {
        self.refill();
        let (length, symbol) = table.quick[self.peek(QUICK_BITS) as usize];
        if length > 0 {
            self.consume(length.into());
            return symbol;
        }
        for length in QUICK_BITS + 1..=16 {
            let (code, (limit, offset)) = (self.peek(length), table.limits[length as usize]);
            if code < limit {
                self.consume(length);
                return table.symbols[code.wrapping_add(offset) as usize];
            }
        }
        self.is_invalid = true;
        0
    }

    /// A difference from a prediction.
    #[inline(always)]
    pub fn difference(&mut self, table: &Huffman) -> i32 {
        match self.symbol(table) {
            16.. => 32768,
            size => self.signed(size.into()),
        }
    }

    /// A run of zeros and the coefficient after it. A coefficient of 0 marks a long run or an end of block.
    #[inline(always)]
    pub fn coefficient(&mut self, table: &Huffman) -> (usize, i16) {
        self.refill();
        let (length, run, value) = table.coefficients[self.peek(QUICK_BITS) as usize];
        if length > 0 {
            self.consume(length.into());
            return (run.into(), value);
        }
        let symbol = self.symbol(table);
        (usize::from(symbol >> 4), self.signed(u32::from(symbol & 15)) as i16)
    }
}

#[cold]
fn padded(rest: &[u8]) -> [u8; 4] {
    std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0))
}
