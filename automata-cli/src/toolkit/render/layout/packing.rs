//! Places on a line, given which must come how far after which.

/// `after` lies at least `distance` beyond `before`.
pub(super) struct Gap {
    pub(super) before: usize,
    pub(super) after: usize,
    pub(super) distance: f64,
}

/// The place of each of `count` things, whose `gaps` form no cycle. Each is as early as it can be,
/// unless it `closes_up`: then it is as late as those after it allow.
pub(super) fn pack(count: usize, gaps: &[Gap], closes_up: impl Fn(usize) -> bool) -> Vec<f64> {
    let (mut following, mut awaited) = (vec![Vec::new(); count], vec![0_usize; count]);
    for gap in gaps {
        following[gap.before].push(gap);
        awaited[gap.after] += 1;
    }
    let mut places = vec![0_f64; count];
    let mut ready = Vec::from_iter((0..count).filter(|&thing| awaited[thing] == 0));
    let mut placed = Vec::new();
    while let Some(thing) = ready.pop() {
        for &&Gap { after, distance, .. } in &following[thing] {
            places[after] = places[after].max(places[thing] + distance);
            awaited[after] -= 1;
            ready.extend((awaited[after] == 0).then_some(after));
        }
        placed.push(thing);
    }
    for thing in placed.into_iter().rev().filter(|&thing| closes_up(thing)) {
        let latest = following[thing].iter().map(|gap| places[gap.after] - gap.distance);
        places[thing] = latest.reduce(f64::min).unwrap_or(places[thing]);
    }
    places
}
