//! What there is to tell of a conversion.

use crate::problem::Problem;

#[derive(Default)]
pub(super) struct Findings {
    pub(super) problems: Vec<Problem>,
    /// What was left out and changes no token, each as a clause.
    pub(super) remarks: Vec<String>,
    rules: usize,
    doubted_rules: usize,
    other_doubts: usize,
}

impl Findings {
    pub(super) fn has_errors(&self) -> bool {
        self.problems.iter().any(Problem::is_error)
    }

    pub(super) fn or_report<T>(&mut self, outcome: Result<T, Vec<Problem>>) -> Option<T> {
        outcome.map_err(|problems| self.problems.extend(problems)).ok()
    }

    /// Counts a rule. Each of `doubts` is a reason why its tokens may differ.
    pub(super) fn rule(&mut self, doubts: Vec<Problem>) {
        self.rules += 1;
        self.doubted_rules += usize::from(!doubts.is_empty());
        self.problems.extend(doubts);
    }

    /// Adds a reason why tokens may differ that lies outside the rules.
    pub(super) fn doubt(&mut self, problem: Problem) {
        self.other_doubts += 1;
        self.problems.push(problem);
    }

    pub(super) fn is_exact(&self) -> bool {
        self.doubted_rules + self.other_doubts == 0
    }

    pub(super) fn summary(&self) -> Vec<String> {
        let rules = format!("{} of {}", self.doubted_rules, counted(self.rules, "rule"));
        let places = match self.other_doubts {
            0 => String::new(),
            count => format!(" and {}", counted(count, "other place")),
        };
        let verb = if self.doubted_rules == 1 && places.is_empty() { "needs" } else { "need" };
        let verdict = format!("{rules}{places} {verb} a look");
        match (self.remarks.is_empty(), self.is_exact()) {
            (true, true) => Vec::new(),
            (true, false) => vec![verdict],
            (false, _) => vec![self.remarks.join("; "), verdict],
        }
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
