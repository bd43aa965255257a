//! What the targets share.

use automata_codegen::files::{SourceFile, Style, render};
use automata_codegen::problem::Problem;
use automata_core::toolkit::{Language, Warning};
use automata_core::{Limit, LimitError, Limits};

/// Low, so that the time goes into many inputs and not into a few large automata.
pub const LIMITS: &[(Limit, usize)] = &[(Limit::States, 200), (Limit::PatternSize, 1000)];

/// [`LIMITS`], and the defaults of the others.
pub fn limits() -> Limits {
    let mut limits = Limits::default();
    LIMITS.iter().for_each(|&(limit, value)| limits.set(limit, value));
    limits
}

/// Each problem must point between characters of `file`, and be fit to show.
pub fn check_problems(problems: &[Problem], file: &SourceFile) {
    for range in problems.iter().filter_map(|problem| problem.place.range.clone()) {
        assert!(file.text.get(range.clone()).is_some(), "{range:?} is no part of the text");
    }
    let shown = render(problems, std::slice::from_ref(file), Style::Plain);
    assert_eq!(shown.is_empty(), problems.is_empty());
}

/// Each warning must point between characters of `text`.
pub fn check_warnings(warnings: &[Warning], text: &str) {
    for Warning { range, .. } in warnings {
        assert!(text.get(range.clone()).is_some(), "{range:?} is no part of the text");
    }
}

/// What was printed as `text` and read back must be the `original`, unless it is beyond the limits.
pub fn check_same(original: &Language, again: Result<Language, LimitError>, text: &str) {
    if let Ok(Some(word)) = again.and_then(|again| original.distinguish(&again, &limits())) {
        panic!("{word} tells the original from\n{text}");
    }
}
