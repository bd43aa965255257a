//! The run of a lexer on a sample, as tokens and frames.

use std::collections::HashMap;
use std::ops::Range;

use automata_codegen::spec::{Effect, Spec};
use automata_core::{Label, NfaStateId, RuleId, StateId, SymbolSet};

use super::matches::{Match, matches};
use super::places::Offsets;
use super::scene::Scene;
use super::{MOST_FRAMES, counted};
use crate::explore::protocol::{Frame, Id, Lit, Run, Span, StageName, Token};
use crate::toolkit::pipeline::{Pipeline, action_text, minimal_name};
use crate::toolkit::render::shortened;
use crate::toolkit::subject::{Content, Refusal, Subject};
use crate::toolkit::visible;

const MOST_MATCHES: usize = 20_000;

/// Of a text or a pattern that is quoted, in characters.
const LONGEST_QUOTE: usize = 60;

/// There is none unless the subject is a rule file.
pub(super) fn run(scene: &Scene<'_>, input: &str) -> Result<Option<Run>, Refusal> {
    let (subject, drawn) = (scene.subject, scene.pipeline.subject);
    let (Content::Rules(rules), Content::Rules(drawn_rules)) = (&subject.content, &drawn.content)
    else {
        return Ok(None);
    };
    let lex = |subject, rules| {
        let pipeline = Pipeline::new(subject);
        let all = pipeline.and_then(|pipeline| matches(rules, &pipeline, input, MOST_MATCHES));
        all.map_err(|error| subject.too_large(error))
    };
    let all = lex(subject, rules)?;
    // With its keywords folded, a lexer cuts the same spans by way of other states.
    let folded = (!std::ptr::eq(subject, drawn)).then(|| lex(drawn, drawn_rules)).transpose()?;

    let spec = &rules.file.spec;
    let mut story = Story {
        spec,
        input,
        offsets: Offsets::new(input),
        rules: quotes(subject, spec),
        frames: Vec::new(),
    };
    let walks = all.iter().zip(folded.as_ref().unwrap_or(&all));
    let tokens = Vec::from_iter(walks.map(|(found, walked)| story.tell(found, walked)));
    let mut frames = story.frames;
    if frames.is_empty() {
        frames.push(Frame { caption: "Type a sample to lex.".to_owned(), ..Frame::default() });
    }
    if scene.stage != StageName::Minimal {
        frames.iter_mut().for_each(|frame| frame.lit = Lit::default());
    }

    let errors = tokens.iter().filter(|token| token.is_error).count();
    let mut outcome = match errors {
        0 => counted(tokens.iter().filter(|token| token.tint.is_some()).count(), "token"),
        _ => counted(errors, "error"),
    };
    if all.last().is_some_and(|last| last.span.end < input.len()) {
        outcome += &format!(" in the first {MOST_MATCHES} matches");
    }
    Ok(Some(Run { frames, is_accepted: errors == 0, outcome, tokens }))
}

/// Each rule's line and pattern, and where that is.
fn quotes(subject: &Subject, spec: &Spec) -> HashMap<RuleId, (String, Span)> {
    let offsets = Offsets::new(&subject.origin.source.text);
    let quotes = spec.rules.iter().enumerate().filter_map(|(index, rule)| {
        let range = rule.place.range.clone()?;
        let (span, (line, pattern)) = (offsets.span(&range), subject.excerpt(range));
        let quote = format!("line {line}: {}", shortened(&visible(pattern), LONGEST_QUOTE));
        Some((RuleId::new(index), (quote, span)))
    });
    quotes.collect()
}

/// The frames of the matches so far.
struct Story<'s> {
    spec: &'s Spec,
    input: &'s str,
    offsets: Offsets,
    rules: HashMap<RuleId, (String, Span)>,
    frames: Vec<Frame>,
}

impl Story<'_> {
    /// Adds the frames of `found`, with the states of `walked`, and gives its token.
    fn tell(&mut self, found: &Match, walked: &Match) -> Token {
        let mode = self.spec.modes[found.mode.index()].clone();
        self.tell_moves(walked, &mode);

        let live = walked.moves.iter().filter(|step| step.to != StateId::DEAD);
        let reached = live.clone().next_back().map_or(0, |step| step.bytes.end);
        let notes = [
            found.error.map(str::to_owned),
            (reached > found.matched_to)
                .then(|| format!("falls back over {}", self.quote(found.matched_to..reached))),
            (found.matched_to > found.span.end).then(|| {
                format!("gives back the context {}", self.quote(found.span.end..found.matched_to))
            }),
        ];
        let note = Vec::from_iter(notes.into_iter().flatten()).join("; ");
        let action = found.action.filter(|_| found.error.is_none());
        let name = action.map_or("error".to_owned(), |action| action_text(self.spec, action));
        let (rule, place) = match found.rule.and_then(|rule| self.rules.get(&rule)) {
            Some((quote, place)) => (quote.clone(), Some(*place)),
            None => (if found.action.is_some() { "<<EOF>>" } else { "" }.to_owned(), None),
        };

        let span = self.offsets.span(&found.span);
        let frame = (self.frames.len() < MOST_FRAMES).then_some(self.frames.len());
        let end = live.take_while(|step| step.bytes.end <= found.matched_to).last();
        self.add(Frame {
            caption: [
                format!("{} is {name}", self.quote(found.span.clone())),
                if rule.is_empty() { String::new() } else { format!(", by {rule}") },
                if note.is_empty() { String::new() } else { format!(" ({note})") },
            ]
            .concat(),
            lit: lit(None, end.map_or(walked.start, |step| step.to)),
            read: Some(span),
            rule: place,
            ..Frame::default()
        });
        let (name, tint) = match action.map(|action| action.effect) {
            Some(Effect::Emit(variant)) => {
                (self.spec.variants[variant.index()].clone(), Some(variant.index()))
            }
            _ => (name, None),
        };
        Token { name, tint, is_error: found.error.is_some(), span, mode, rule, note, frame }
    }

    fn tell_moves(&mut self, walked: &Match, mode: &str) {
        let mut state = walked.start;
        let caption =
            format!("A match begins in {}, the start of the mode {mode}.", minimal_name(state));
        self.add(Frame { caption, lit: lit(None, state), ..Frame::default() });
        for step in walked.moves.iter().take((MOST_FRAMES + 1).saturating_sub(self.frames.len())) {
            let symbol =
                self.spec.alphabet.describe(&Label::Symbols(SymbolSet::single(step.symbol)));
            let from = minimal_name(state);
            let (caption, lit) = match step.to {
                StateId::DEAD => (format!("{from} has no move on {symbol}."), lit(None, state)),
                to => (
                    format!("On {symbol}, {from} goes to {}.", minimal_name(to)),
                    lit(Some(state), to),
                ),
            };
            self.add(Frame {
                caption,
                lit,
                read: Some(self.offsets.span(&step.bytes)),
                ..Frame::default()
            });
            state = step.to;
        }
    }

    /// One frame more than is shown tells that there are more.
    fn add(&mut self, frame: Frame) {
        self.frames.extend((self.frames.len() <= MOST_FRAMES).then_some(frame));
    }

    fn quote(&self, bytes: Range<usize>) -> String {
        let text = String::from_utf8_lossy(&self.input.as_bytes()[bytes]);
        format!("{:?}", shortened(&text, LONGEST_QUOTE))
    }
}

/// A picture leaves out the dead state, so its numbers are one lower.
fn lit(from: Option<StateId>, to: StateId) -> Lit {
    let id = |state: StateId| Some(Id(NfaStateId::new(state.index().checked_sub(1)?)));
    let edge = from.and_then(id).zip(id(to));
    Lit { states: Vec::from_iter(id(to)), edges: Vec::from_iter(edge.map(<[Id; 2]>::from)) }
}
