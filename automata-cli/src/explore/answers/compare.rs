//! Whether two subjects have the same language.

use automata_core::toolkit::Word;

use super::run::Tape;
use crate::explore::protocol::{Comparison, Frame, Witness};
use crate::toolkit::pipeline::{Pipeline, Stage};
use crate::toolkit::subject::{Refusal, Subject};

pub(super) fn compare([first, second]: [&Subject; 2]) -> Result<Comparison, Refusal> {
    let languages = [first.language()?, second.language()?];
    let word = languages[0].distinguish(&languages[1], &first.limits);
    let Some(word) = word.map_err(|error| first.too_large(error))? else {
        return Ok(Comparison { witness: None });
    };
    let side = if languages[0].contains(&word) { "first" } else { "second" };
    let witness = Witness {
        word: if word.symbols().is_empty() {
            "ε, the empty word".to_owned()
        } else {
            word.to_string()
        },
        reason: format!("A shortest word that only the {side} accepts:"),
        frames: [frames(first, &word)?, frames(second, &word)?],
    };
    Ok(Comparison { witness: Some(witness) })
}

fn frames(subject: &Subject, word: &Word) -> Result<Vec<Frame>, Refusal> {
    let mut pipeline = Pipeline::new(subject).map_err(|error| subject.too_large(error))?;
    pipeline.skip_to_minimal();
    let diagram = pipeline.diagram(Stage::Minimal)?;
    Ok(Tape::new(word.over(subject.alphabet())).run(&diagram).frames)
}
