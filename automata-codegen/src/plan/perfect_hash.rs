//! Perfect hash tables, by hash and displacement, as the runtime's `Keywords` reads them.

use std::fmt;

use automata_core::{CollectVec, Distinct, TokenId, sort_by_number};
use automata_engine::layout::{CASE_BITS, folded_product, keyword_hash};

/// Each try succeeds more often than not, so running out does not happen by chance.
const TRIES: u64 = 64;

/// A displacement has two bytes.
const MOST_SLOTS: usize = 1 << 16;

/// A text that a table finds.
#[derive(Clone, Debug)]
pub(super) struct Keyword {
    pub(super) token: TokenId,
    /// In lower case where the case may vary.
    pub(super) text: Vec<u8>,
    /// For each byte of `text`, 0x20 if its case may vary.
    pub(super) case_bits: Vec<u8>,
}

impl Keyword {
    fn folds(&self) -> bool {
        self.case_bits.contains(&0x20)
    }

    /// What is hashed: the padded text, with every case bit set if the table `folds`.
    fn key(&self, folds: bool) -> [u64; 4] {
        let mut words = [if folds { CASE_BITS } else { 0 }; 4];
        for (index, &byte) in self.text.iter().enumerate() {
            words[index / 8] |= u64::from(byte) << (index % 8 * 8);
        }
        words
    }
}

/// The keywords of one host, in the parts of the runtime's `Keywords`, which documents them.
#[derive(Clone)]
pub struct KeywordTable {
    /// The token whose matches are looked up.
    pub host: TokenId,
    /// The number of keywords.
    pub count: usize,
    /// The 64-bit words of the longest: 1, 2 or 4.
    pub words: usize,
    /// Whether the case of any letter may vary.
    pub folds: bool,
    /// Of the hash.
    pub seeds: [u64; 2],
    /// By bucket.
    pub displacements: Vec<u8>,
    /// By slot.
    pub slots: Vec<u8>,
}

impl KeywordTable {
    /// The most bytes of a keyword.
    pub(super) const LONGEST: usize = 32;

    /// Drops each group with a keyword that no hash could tell from an earlier one, such as
    /// `Self` after `self` in a table that folds.
    pub(super) fn retain_distinct<T>(groups: &mut Vec<T>, keywords: impl Fn(&T) -> &Vec<Keyword>) {
        let folds = groups.iter().flat_map(&keywords).any(Keyword::folds);
        let mut seen = Distinct::default();
        groups
            .retain(|group| keywords(group).iter().all(|keyword| seen.insert(keyword.key(folds))));
    }

    /// The table of distinct `keywords`, unless there are too many.
    pub(super) fn new(host: TokenId, keywords: &[&Keyword]) -> Option<Self> {
        let slot_count = (keywords.len() * 5 / 4).next_power_of_two();
        if slot_count > MOST_SLOTS {
            return None;
        }
        let words = keywords
            .iter()
            .map(|keyword| keyword.text.len())
            .max()?
            .div_ceil(8)
            .next_power_of_two();
        let folds = keywords.iter().any(|keyword| keyword.folds());
        let keys: Vec<[u64; 4]> = keywords.iter().map(|keyword| keyword.key(folds)).collect_vec();
        let (seeds, placement) = (0..TRIES).find_map(|attempt| {
            let seeds = [2 * attempt + 1, 2 * attempt + 2].map(scramble);
            let hashes =
                keys.iter().map(|key| keyword_hash(&key[..words], folds, seeds)).collect_vec();
            Some((seeds, Placement::new(&hashes, slot_count)?))
        })?;

        // An empty slot has length 0, which no match has.
        let empty = Keyword { token: host, text: Vec::new(), case_bits: Vec::new() };
        let (mut displacements, mut slots) = (Vec::new(), Vec::new());
        for number in &placement.displacements {
            displacements.extend(number.to_le_bytes());
        }
        for slot in &placement.slots {
            let keyword = slot.map_or(&empty, |keyword| keywords[keyword]);
            slots.extend(slot_bytes(keyword, words, folds));
        }
        Some(Self { host, count: keywords.len(), words, folds, seeds, displacements, slots })
    }
}

impl fmt::Debug for KeywordTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} keywords of {:?}", self.count, self.host)
    }
}

fn slot_bytes(keyword: &Keyword, words: usize, folds: bool) -> Vec<u8> {
    let mut bytes = keyword.text.clone();
    bytes.resize(8 * words, 0);
    if folds {
        bytes.extend(&keyword.case_bits);
        bytes.resize(16 * words, 0);
    }
    bytes.extend((keyword.text.len() as u32).to_le_bytes());
    bytes.extend((keyword.token.index() as u32).to_le_bytes());
    bytes
}

/// A well-mixed number that is the same on every run.
fn scramble(number: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    folded_product(number.wrapping_mul(GOLDEN_RATIO), GOLDEN_RATIO.rotate_left(29))
}

struct Placement {
    displacements: Vec<u16>,
    /// The index of each slot's keyword.
    slots: Vec<Option<usize>>,
}

impl Placement {
    /// Places the fullest buckets first, each at the first displacement where it fits.
    fn new(hashes: &[u64], slot_count: usize) -> Option<Self> {
        let mut buckets = vec![Vec::new(); slot_count];
        for (keyword, &hash) in hashes.iter().enumerate() {
            buckets[hash as usize % slot_count].push(keyword);
        }
        let mut order = (0..slot_count).collect_vec();
        sort_by_number(&mut order, |&bucket| hashes.len() - buckets[bucket].len());

        let mut placement =
            Self { displacements: vec![0; slot_count], slots: vec![None; slot_count] };
        for bucket in order {
            let slot = |keyword: usize, displacement: usize| {
                ((hashes[keyword] >> 32) as usize ^ displacement) % slot_count
            };
            let is_free = |displacement| {
                buckets[bucket]
                    .iter()
                    .all(|&keyword| placement.slots[slot(keyword, displacement)].is_none())
            };
            let displacement = (0..slot_count).find(|&displacement| is_free(displacement))?;
            for &keyword in &buckets[bucket] {
                if placement.slots[slot(keyword, displacement)].replace(keyword).is_some() {
                    return None;
                }
            }
            placement.displacements[bucket] = displacement as u16;
        }
        Some(placement)
    }
}
