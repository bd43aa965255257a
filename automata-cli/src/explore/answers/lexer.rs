//! The run of a lexer on a sample, as tokens and frames.

use std::ops::Range;

use automata_codegen::spec::{Effect, Spec};
use automata_core::{NfaStateId, StateId};

use super::brevity::MOST_FRAMES;
use super::places::Offsets;
use super::scene::Scene;
use crate::explore::protocol::{Frame, Id, Lit, Run, Span, StageName, Token};
use crate::lexing::{LexerTrace, Traced};
use crate::toolkit::pipeline::{Pipeline, action_text, minimal_name};
use crate::toolkit::subject::{Content, Refusal, Subject};
use crate::toolkit::text::{counted, shortened, symbol_text, visible};

const MOST_MATCHES: usize = 20_000;

/// Of a text or a pattern that is quoted, in characters.
const LONGEST_QUOTE: usize = 60;

/// There is none unless the subject is a rule file.
pub(super) fn run(scene: &Scene<'_>, input: &str) -> Result<Option<Run>, Refusal> {
    let (subject, drawn) = (scene.subject, &scene.pipeline);
    let (Content::Rules(rules), Content::Rules(drawn_rules)) =
        (&subject.content, &drawn.subject.content)
    else {
        return Ok(None);
    };
    let too_large = |error| subject.too_large(error);
    let pipeline = Pipeline::new(subject).map_err(too_large)?;
    let trace = LexerTrace::new(rules, &pipeline).map_err(too_large)?;
    // With its keywords folded, a lexer makes the same matches by way of other states.
    let folded =
        (!std::ptr::eq(subject, drawn.subject)).then(|| LexerTrace::new(drawn_rules, drawn));
    let folded = folded.transpose().map_err(too_large)?;

    let mut story = Story {
        spec: &rules.file.spec,
        drawn: folded.as_ref().unwrap_or(&trace),
        input,
        offsets: Offsets::new(input),
        rules: quotes(subject, &rules.file.spec),
        frames: Vec::new(),
    };
    let matches = trace.with_tables(|tables| trace.matches(tables, input));
    let tokens = Vec::from_iter(matches.iter().take(MOST_MATCHES).map(|traced| story.tell(traced)));
    let mut frames = story.frames;
    if frames.is_empty() {
        frames.push(Frame { caption: "Type a sample to lex.".to_owned(), ..Frame::default() });
    }
    if scene.stage != StageName::Minimal {
        frames.iter_mut().for_each(|frame| frame.lit = Lit::default());
    }

    let errors = matches.iter().filter(|traced| traced.error.is_some()).count();
    let effects = matches.iter().filter_map(|traced| Some(traced.action?.effect));
    let mut outcome = match errors {
        0 => counted(effects.filter(|effect| matches!(effect, Effect::Emit(_))).count(), "token"),
        _ => counted(errors, "error"),
    };
    if matches.len() > MOST_MATCHES {
        outcome += &format!("; the first {MOST_MATCHES} matches are shown");
    }
    Ok(Some(Run { frames, is_accepted: errors == 0, outcome, tokens }))
}

/// By rule, its line and pattern, and where that is.
fn quotes(subject: &Subject, spec: &Spec) -> Vec<(String, Span)> {
    let offsets = Offsets::new(&subject.origin.source.text);
    let quotes = spec.rules.iter().map(|rule| {
        let range = rule.place.range.clone().unwrap_or_default();
        let (span, (line, pattern)) = (offsets.span(&range), subject.excerpt(range));
        (format!("line {line}: {}", shortened(&visible(pattern), LONGEST_QUOTE)), span)
    });
    quotes.collect()
}

/// The frames of the matches so far.
struct Story<'s> {
    spec: &'s Spec,
    /// The lexer whose states are in the picture.
    drawn: &'s LexerTrace<'s>,
    input: &'s str,
    offsets: Offsets,
    rules: Vec<(String, Span)>,
    frames: Vec<Frame>,
}

impl Story<'_> {
    /// Adds the frames of a match, and gives its token.
    fn tell(&mut self, traced: &Traced) -> Token {
        let (end, reached) = self.tell_moves(traced);
        let note = self.note(traced, reached);
        let action = traced.action.filter(|_| traced.error.is_none());
        let name = action.map_or("error".to_owned(), |action| action_text(self.spec, action));
        let (rule, place) = match traced.rule.map(|rule| &self.rules[rule.index()]) {
            Some((quote, place)) => (quote.clone(), Some(*place)),
            None if traced.action.is_some() => ("<<EOF>>".to_owned(), None),
            None => (String::new(), None),
        };
        // What is gathered belongs to the token that ends it.
        let effect = action.map(|action| action.effect);
        let start = if matches!(effect, Some(Effect::More(_))) {
            traced.matched.start
        } else {
            traced.span.start
        };
        let (bytes, span) = (start..traced.span.end, self.offsets.span(&(start..traced.span.end)));

        let frame = (self.frames.len() < MOST_FRAMES).then_some(self.frames.len());
        let by = if rule.is_empty() { String::new() } else { format!(", by {rule}") };
        let aside = if note.is_empty() { String::new() } else { format!(" ({note})") };
        let article = if action.is_none() { "an " } else { "" };
        let caption = format!("{} is {article}{name}{by}{aside}", self.quote(bytes));
        self.add(Frame {
            caption,
            lit: lit(None, end),
            read: Some(span),
            rule: place,
            ..Frame::default()
        });

        let (name, tint) = match effect {
            Some(Effect::Emit(variant)) => {
                (self.spec.variants[variant.index()].clone(), Some(variant.index()))
            }
            _ => (name, None),
        };
        let mode = self.spec.modes[traced.mode.index()].clone();
        Token { name, tint, is_error: traced.error.is_some(), span, mode, rule, note, frame }
    }

    /// Gives the state in which the match ends, and the offset that the DFA has reached.
    fn tell_moves(&mut self, traced: &Traced) -> (StateId, usize) {
        let (mut end, mut reached) = (self.drawn.start(self.input, traced), traced.matched.start);
        if traced.is_at_end {
            return (end, reached);
        }
        let (start, mode) = (minimal_name(end), &self.spec.modes[traced.mode.index()]);
        let caption = format!("A match begins in {start}, the start of the mode {mode}.");
        self.add(Frame { caption, lit: lit(None, end), ..Frame::default() });
        for step in self.drawn.moves(self.input, traced) {
            if step.to != StateId::DEAD {
                reached = step.bytes.end;
                end = if reached <= traced.matched.end { step.to } else { end };
            }
            if self.frames.len() > MOST_FRAMES {
                continue;
            }
            let symbol = symbol_text(step.symbol, &self.spec.alphabet);
            let (from, to) = (minimal_name(step.from), minimal_name(step.to));
            let (caption, lit) = match step.to {
                StateId::DEAD => (format!("{from} has no move on {symbol}."), lit(None, step.from)),
                _ => (format!("On {symbol}, {from} goes to {to}."), lit(Some(step.from), step.to)),
            };
            self.add(Frame {
                caption,
                lit,
                read: Some(self.offsets.span(&step.bytes)),
                ..Frame::default()
            });
        }
        (end, reached)
    }

    /// All that happens to a match besides its action.
    fn note(&self, traced: &Traced, reached: usize) -> String {
        let Traced { matched, cut, span, .. } = traced;
        let stretches = [
            ("falls back over", matched.end..reached),
            ("gives back the context", *cut..matched.end),
            ("runs on over", *cut..if traced.rule.is_some() { span.end } else { *cut }),
        ];
        let stretches = stretches.into_iter().filter(|(_, bytes)| !bytes.is_empty());
        let notes = stretches.map(|(deed, bytes)| format!("{deed} {}", self.quote(bytes)));
        Vec::from_iter(traced.cause_of_error().map(str::to_owned).into_iter().chain(notes))
            .join("; ")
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
