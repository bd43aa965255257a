//! Times several ways to do one job, in alternating turns.

use std::fmt::Debug;
use std::hint::black_box;
use std::num::NonZeroU32;
use std::time::{Duration, Instant};

/// One way to do the job: it appends its results to a list.
pub struct Runner<'a, T> {
    name: String,
    run: Run<'a, T>,
    compared: Option<Run<'a, T>>,
}

type Run<'a, T> = Box<dyn FnMut(&mut Vec<T>) + 'a>;

impl<'a, T> Runner<'a, T> {
    pub fn new(name: &str, run: impl FnMut(&mut Vec<T>) + 'a) -> Self {
        Self { name: name.to_owned(), run: Box::new(run), compared: None }
    }

    /// Gives the results that must equal the baseline's, where the timed work does not.
    pub fn compared_by(self, compared: impl FnMut(&mut Vec<T>) + 'a) -> Self {
        Self { compared: Some(Box::new(compared)), ..self }
    }

    pub fn results(&mut self) -> Vec<T> {
        let mut results = Vec::new();
        self.compared.as_mut().unwrap_or(&mut self.run)(&mut results);
        results
    }

    pub fn turn(&mut self, results: &mut Vec<T>) -> Duration {
        results.clear();
        let start = Instant::now();
        (self.run)(black_box(results));
        start.elapsed()
    }
}

pub struct Finish {
    pub name: String,
    /// The best time, or where its results first differ from those of the first runner.
    pub time: Result<Duration, String>,
}

#[derive(clap::Args)]
pub struct Race {
    /// The best of this many turns counts
    #[arg(long, default_value = "25")]
    turns: NonZeroU32,
}

impl Race {
    pub fn run<T: PartialEq + Debug>(&self, mut runners: Vec<Runner<T>>) -> Vec<Finish> {
        let (expected, mut results) = (runners[0].results(), Vec::new());
        let qualify = |runner: &mut Runner<T>| {
            let time = compare(&runner.results(), &expected).map(|()| Duration::MAX);
            Finish { name: runner.name.clone(), time }
        };
        let mut finishes: Vec<_> = runners.iter_mut().map(qualify).collect();
        for _ in 0..self.turns.get() {
            for (runner, finish) in runners.iter_mut().zip(&mut finishes) {
                if let Ok(best) = &mut finish.time {
                    *best = runner.turn(&mut results).min(*best);
                }
            }
        }
        finishes
    }
}

fn compare<T: PartialEq + Debug>(found: &[T], expected: &[T]) -> Result<(), String> {
    match (0..found.len().max(expected.len())).find(|&i| found.get(i) != expected.get(i)) {
        None => Ok(()),
        Some(i) => Err(format!("result {i} is {:?}, not {:?}", found.get(i), expected.get(i))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_equal_results_get_a_time() {
        let runner =
            |list: &'static [u8]| Runner::new("", move |results| results.extend_from_slice(list));
        let runners = [&[1, 2][..], &[1, 2], &[1, 3], &[1], &[1, 2, 3]].map(runner);
        let finishes = Race { turns: NonZeroU32::MIN }.run(runners.into());
        let problems: Vec<_> = finishes.into_iter().filter_map(|f| f.time.err()).collect();
        let expected = [
            "result 1 is Some(3), not Some(2)",
            "result 1 is None, not Some(2)",
            "result 2 is Some(3), not None",
        ];
        assert_eq!(problems, expected);
    }
}
