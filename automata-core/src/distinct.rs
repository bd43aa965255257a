//! Numbering equal values alike. Each `HashMap` compiles a large table of its own, and every user
//! of the derive would wait for them all. These share one, which is also quick unoptimised.

use std::hash::{Hash, Hasher};

use crate::hash::MultiplyHasher;

/// Distinct values, numbered from 0 in the order in which they first came.
#[derive(Clone, Debug)]
pub struct Distinct<T> {
    values: Vec<T>,
    table: Table,
}

impl<T> Default for Distinct<T> {
    fn default() -> Self {
        Self { values: Vec::new(), table: Table::default() }
    }
}

impl<T: Eq + Hash> Distinct<T> {
    /// The number of `value`, which is added if it is new.
    pub fn number(&mut self, value: T) -> usize {
        let number = self.table.number(hash_of(&value), &|known| self.values[known] == value);
        if number == self.values.len() {
            self.values.push(value);
        }
        number
    }

    /// The number of `value`, if it has one.
    pub fn find(&self, value: &T) -> Option<usize> {
        self.table.find(hash_of(value), &|known| self.values[known] == *value)
    }

    /// Adds `value`, and tells whether it is new.
    pub fn insert(&mut self, value: T) -> bool {
        let known = self.values.len();
        self.number(value) == known
    }

    /// By number.
    #[inline(always)]
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// By number.
    pub fn into_values(self) -> Vec<T> {
        self.values
    }
}

/// Values that are each worked out once, by key.
pub struct Memo<K, V> {
    keys: Distinct<K>,
    values: Vec<V>,
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self { keys: Distinct::default(), values: Vec::new() }
    }
}

impl<K: Eq + Hash, V> Memo<K, V> {
    /// The value of `key`. The first time, `make` gives it.
    pub fn get(&mut self, key: K, make: impl FnOnce(&K) -> V) -> &V {
        let number = self.keys.number(key);
        if number == self.values.len() {
            self.values.push(make(&self.keys.values[number]));
        }
        &self.values[number]
    }
}

fn hash_of(value: &impl Hash) -> u64 {
    let mut hasher = MultiplyHasher::default();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Open addressing, at most half full.
#[derive(Clone, Debug, Default)]
struct Table {
    /// By number.
    hashes: Vec<u64>,
    /// Numbers, or [`Self::FREE`]. Its length is 0 or a power of two.
    slots: Box<[usize]>,
}

impl Table {
    const FREE: usize = usize::MAX;

    /// The number that has this `hash` and `is_wanted`.
    fn find(&self, hash: u64, is_wanted: &dyn Fn(usize) -> bool) -> Option<usize> {
        let number = (!self.slots.is_empty()).then(|| self.slots[self.slot(hash, is_wanted)]);
        number.filter(|&number| number != Self::FREE)
    }

    /// The same, or else the next new number.
    fn number(&mut self, hash: u64, is_wanted: &dyn Fn(usize) -> bool) -> usize {
        let count = self.hashes.len();
        if 2 * count >= self.slots.len() {
            self.slots = vec![Self::FREE; (4 * count).max(8)].into();
            for number in 0..count {
                self.slots[self.slot(self.hashes[number], &|_| false)] = number;
            }
        }
        let slot = self.slot(hash, is_wanted);
        if self.slots[slot] == Self::FREE {
            self.slots[slot] = count;
            self.hashes.push(hash);
        }
        self.slots[slot]
    }

    /// The slot of the number that has this `hash` and `is_wanted`, or else a free one.
    fn slot(&self, hash: u64, is_wanted: &dyn Fn(usize) -> bool) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = hash as usize & mask;
        loop {
            let number = self.slots[slot];
            if number == Self::FREE || self.hashes[number] == hash && is_wanted(number) {
                return slot;
            }
            slot = (slot + 1) & mask;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Ten values share each hash.
    #[derive(Debug, PartialEq, Eq)]
    struct Colliding(u32);

    impl Hash for Colliding {
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            hasher.write_u32(self.0 / 10);
        }
    }

    #[test]
    fn numbers_are_those_of_a_search_through_a_list() {
        let (mut distinct, mut list) = (Distinct::default(), Vec::new());
        for value in (0..3000).map(|step| step * step % 1009) {
            let before = list.iter().position(|known| *known == Colliding(value));
            assert_eq!(distinct.find(&Colliding(value)), before);
            assert_eq!(distinct.number(Colliding(value)), before.unwrap_or(list.len()));
            list.extend(before.is_none().then_some(Colliding(value)));
        }
        assert_eq!(distinct.values(), list);
    }
}
