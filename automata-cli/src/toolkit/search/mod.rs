//! What `find` and `replace` share.

pub(crate) mod blocks;
mod pitfalls;
pub(crate) mod replacement;

use automata_core::Alphabet;
use automata_core::toolkit::Searcher;

use self::blocks::Cut;
pub(crate) use self::pitfalls::Pitfalls;
use super::subject::{Content, Refusal, Subject};

pub(crate) fn searcher(subject: &Subject) -> Result<Searcher, Refusal> {
    if let Alphabet::Named(names) = subject.alphabet() {
        return Err(subject.refuse(&format!(
            "a text is made of characters, so the symbol {:?} is never found",
            names[0]
        )));
    }
    match &subject.content {
        Content::Regex(regex, _)
            if regex.pattern().is_lazy() && regex.pattern().has_empty_loop() =>
        {
            Err(subject
                .refuse("the regex has a lazy quantifier, and a loop whose body can be empty"))
        }
        Content::Regex(regex, _) => {
            Searcher::new(regex, &subject.limits).map_err(|error| subject.too_large(error))
        }
        _ => Ok(Searcher::of_language(&subject.language()?)),
    }
}

/// The flag that makes each line a text.
#[derive(clap::Args, Clone, Copy)]
pub(crate) struct ByLines {
    /// Search each line by itself and without its line end, as grep and sed do
    #[arg(long)]
    lines: bool,
}

impl ByLines {
    pub(crate) fn cut(self, can_match_line_feed: bool) -> Cut {
        match (self.lines, can_match_line_feed) {
            (true, _) => Cut::Lines,
            (false, true) => Cut::Never,
            (false, false) => Cut::Blocks,
        }
    }
}
