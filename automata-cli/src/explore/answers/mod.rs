//! The answer to each question of the page. The algorithms are those of the commands.

mod brevity;
mod compare;
mod constructions;
mod files;
mod lexer;
mod places;
mod run;
mod scene;
mod stage;
mod walk;

use automata_codegen::files::SourceFile;
use automata_core::toolkit::{Form, Language};
use serde::Serialize;
use serde_json::{from_slice, to_string};

use self::scene::Scene;
use super::protocol::{
    Comparison, Question, Reply, SaveRequest, Selection, Source, StageName, WalkRequest,
};
use crate::limits::LimitArgs;
use crate::toolkit::reader::Reader;
use crate::toolkit::remarks;
use crate::toolkit::render::MostDrawn;
use crate::toolkit::subject::{Content, Refusal, Subject};

/// What the command line has set for all answers.
pub(crate) struct Desk {
    pub(crate) limits: LimitArgs,
    pub(crate) most_drawn: MostDrawn,
}

impl Desk {
    /// The reply as JSON. It fails only if `body` is not such a question.
    pub(crate) fn answer(&self, question: Question, body: &[u8]) -> serde_json::Result<String> {
        match question {
            Question::Stage => self.about(&from_slice(body)?, stage::view),
            Question::Drawing => self.about(&from_slice(body)?, stage::drawing),
            Question::Walk => {
                let WalkRequest { selection, kind, input } = from_slice(body)?;
                self.about(&selection, |scene| walk::walk(scene, kind, &input))
            }
            Question::Save => {
                let SaveRequest { selection, format } = from_slice(body)?;
                self.about(&selection, |scene| files::save(scene, format))
            }
            Question::Compare => to_string(&self.compare(&from_slice(body)?)),
            Question::Open => to_string(&reply(files::open(body, &self.limits.limits()))),
        }
    }

    /// The reply that `answer` makes of a selection, with the warnings of its text.
    fn about<T: Serialize>(
        &self,
        selection: &Selection,
        answer: impl FnOnce(&Scene<'_>) -> Result<T, Refusal>,
    ) -> serde_json::Result<String> {
        let subject = match self.read(&selection.source) {
            Ok(subject) => subject,
            Err(refusal) => return to_string(&reply::<T>(Err(refusal))),
        };
        let answered = || {
            let folded = if selection.fold { subject.with_keywords_folded()? } else { None };
            answer(&Scene::new(&subject, folded.as_ref(), selection, self.most_drawn)?)
        };
        let mut reply = reply(answered());
        reply.problems.extend(places::problems(&subject.origin.source.text, &subject.warnings));
        if let (Content::Automaton(fsa), false) =
            (&subject.content, selection.stage == StageName::Nfa)
        {
            reply
                .problems
                .extend(remarks::unreachable_states(fsa).into_iter().flat_map(places::remark));
        }
        to_string(&reply)
    }

    /// The warnings of each text come with its drawing, and not again here.
    fn compare(&self, [first, second]: &[Source; 2]) -> Reply<Comparison> {
        let subjects = match self.read(first).and_then(|one| Ok([one, self.read(second)?])) {
            Ok(subjects) => subjects,
            Err(refusal) => return reply(Err(refusal)),
        };
        let mut reply = reply(compare::compare(subjects.each_ref()));
        let differ = reply.answer.as_ref().is_some_and(|answer| answer.witness.is_some());
        let holds =
            |[a, b]: &[Language; 2]| matches!(a.distinguish(b, &subjects[0].limits), Ok(None));
        if differ
            && first.syntax.is_none()
            && remarks::holds_on_a_blackboard(subjects.each_ref(), holds)
        {
            reply.problems = places::remark(remarks::plus_as_choice("equivalent"));
        }
        reply
    }

    fn read(&self, Source { text, syntax, alphabet }: &Source) -> Result<Subject, Refusal> {
        let reader = Reader {
            syntax: *syntax,
            alphabet: Some(alphabet.clone()).filter(|list| !list.is_empty()),
            limits: self.limits.clone(),
        };
        let source = SourceFile::new("the text", text);
        // In a file, a blank at the end of a regex would be dropped.
        if !text.contains('\n') && reader.form(text) == Form::Regex {
            reader.regex_in(source, 0..text.len())
        } else {
            reader.file(source)
        }
    }
}

fn reply<T>(answer: Result<T, Refusal>) -> Reply<T> {
    let refusal = answer.as_ref().err();
    let problems = refusal.map(|it| places::problems(&it.source.text, &it.problems));
    Reply { problems: problems.unwrap_or_default(), answer: answer.ok() }
}
