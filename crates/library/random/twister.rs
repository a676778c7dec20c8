//! Matsumoto and Nishimura, "Mersenne Twister", 1998, with their seeding of 2002.

const WORDS: usize = 624;
const MIDDLE: usize = 397;
/// What the seed 0 stands for.
const DEFAULT_SEED: u32 = 5489;

#[derive(Clone)]
pub struct Twister {
    words: [u32; WORDS],
    used: usize,
}

impl Twister {
    pub fn new(seed: u32) -> Self {
        let mut words = [if seed == 0 { DEFAULT_SEED } else { seed }; WORDS];
        for k in 1..WORDS {
            words[k] = (words[k - 1] ^ (words[k - 1] >> 30)).wrapping_mul(1_812_433_253).wrapping_add(k as u32);
        }
        Self { words, used: WORDS }
    }

    /// The words, and how many of them are used.
    pub fn state(&self) -> Vec<u32> {
        [&self.words[..], &[self.used as u32]].concat()
    }

    /// `None` for a state of the wrong length, or one that would give only zeros.
    pub fn from_state(state: &[u32]) -> Option<Self> {
        let (&used, words) = state.split_last()?;
        let twister = Self { words: words.try_into().ok()?, used: used as usize };
        (twister.used <= WORDS && words[1..].iter().any(|&word| word != 0)).then_some(twister)
    }

    #[inline]
    pub fn word(&mut self) -> u32 {
        if self.used >= WORDS {
            self.twist();
        }
        let mut word = self.words[self.used];
        self.used += 1;
        word ^= word >> 11;
        word ^= (word << 7) & 0x9d2c_5680;
        word ^= (word << 15) & 0xefc6_0000;
        word ^ (word >> 18)
    }

    #[cold]
    fn twist(&mut self) {
        let words = &mut self.words;
        let mut renew = |k: usize, next: usize, far: usize| {
            let joined = (words[k] & 0x8000_0000) | (words[next] & 0x7fff_ffff);
            words[k] = words[far] ^ (joined >> 1) ^ ((joined & 1).wrapping_neg() & 0x9908_b0df);
        };
        (0..WORDS - MIDDLE).for_each(|k| renew(k, k + 1, k + MIDDLE));
        (WORDS - MIDDLE..WORDS - 1).for_each(|k| renew(k, k + 1, k + MIDDLE - WORDS));
        renew(WORDS - 1, 0, MIDDLE - 1);
        self.used = 0;
    }

    /// 53 random bits, strictly between 0 and 1.
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        loop {
            let bits = (u64::from(self.word() >> 5) << 26) | u64::from(self.word() >> 6);
            if bits != 0 {
                return bits as f64 * (f64::EPSILON / 2.0);
            }
        }
    }
}
