//! One sort for every type. Each use of the standard ones compiles a large copy of its own, and
//! every user of the derive would wait for them all.

/// Sorts `items` stably by a number of at most 32 bits.
pub fn sort_by_number<T: Clone>(items: &mut [T], number: impl Fn(&T) -> usize) {
    let mut keys = Vec::with_capacity(items.len());
    while keys.len() < items.len() {
        keys.push((number(&items[keys.len()]) as u64) << 32 | keys.len() as u64);
    }
    if sort_keys(&mut keys) {
        let before = items.to_vec();
        for place in 0..before.len() {
            items[place] = before[keys[place] as u32 as usize].clone();
        }
    }
}

/// Tells whether any moved.
fn sort_keys(keys: &mut [u64]) -> bool {
    let is_sorted = keys.is_sorted();
    keys.sort_unstable();
    !is_sorted
}
