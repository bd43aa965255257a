//! The run of an automaton on a word, and one accepting path, as frames.

use automata_core::toolkit::Word;
use automata_core::{Label, LimitError, Limits, NfaStateId, SymbolSet};

use super::brevity::{MOST_FRAMES, set_of};
use super::places::Offsets;
use crate::explore::protocol::{Frame, Id, Lit, Run, Span};
use crate::toolkit::diagram::Diagram;
use crate::toolkit::text::{symbol_text, visible};

/// Nobody finds more states than this in a picture.
const MOST_LIT: usize = 1000;

/// A word, and where its symbols were typed.
pub(super) struct Tape {
    word: Word,
    /// By symbol. Empty if the word was not typed.
    spans: Vec<Span>,
}

impl Tape {
    pub(super) fn new(word: Word) -> Self {
        Self { word, spans: Vec::new() }
    }

    /// `word` was read from `text`, which may have blanks and brackets between its symbols.
    pub(super) fn typed(word: Word, text: &str) -> Self {
        let (offsets, mut end) = (Offsets::new(text), 0);
        let spans = word.symbols().iter().map_while(|&symbol| {
            let character = String::from_iter(symbol.to_char());
            let spelling = word.alphabet().name(symbol).unwrap_or(&character);
            let start = end + text[end..].find(spelling)?;
            end = start + spelling.len();
            Some(offsets.span(&(start..end)))
        });
        Self { spans: spans.collect(), word }
    }

    fn symbol(&self, place: usize) -> String {
        symbol_text(self.word.symbols()[place], self.word.alphabet())
    }

    /// A frame for the start, and one for each symbol until no state is left.
    pub(super) fn run(&self, diagram: &Diagram) -> Run {
        let name = |states: &[NfaStateId]| match states {
            [only] => visible(diagram.name(*only)),
            _ => set_of(states.iter().map(|&state| diagram.name(state))),
        };
        let mut sets = diagram.nfa.run(self.word.symbols());
        let mut states = sets.next().unwrap_or_default();
        let caption = match states.iter().any(|state| diagram.states.contains_key(state)) {
            true => format!("Start in {}.", name(&states)),
            false => "There is no state to start in.".to_owned(),
        };
        let lit = entered(diagram, Vec::new(), &states);
        let mut frames = vec![Frame { caption, lit, ..Frame::default() }];
        for (place, next) in sets.enumerate() {
            if frames.len() <= MOST_FRAMES {
                let (symbol, from) = (self.symbol(place), name(&states));
                let read = SymbolSet::single(self.word.symbols()[place]);
                let (caption, lit) = match next.is_empty() {
                    true => (format!("{from} has no move on {symbol}."), Lit::of(&states)),
                    false => (
                        format!("On {symbol}, {from} goes to {}.", name(&next)),
                        entered(diagram, moves(diagram, &states, &read), &next),
                    ),
                };
                frames.push(Frame {
                    caption,
                    lit,
                    read: self.spans.get(place).copied(),
                    ..Frame::default()
                });
            }
            states = next;
            if states.is_empty() {
                break;
            }
        }
        let is_accepted = states.iter().any(|&state| diagram.nfa.accepts(state).is_some());
        if let Some(last) = frames.last_mut() {
            last.caption += match (is_accepted, states.is_empty()) {
                (true, _) => " The input ends in a final state: accepted.",
                (_, true) => " Rejected.",
                _ => " The input ends in no final state: rejected.",
            };
        }
        let outcome = if is_accepted { "accepted" } else { "rejected" }.to_owned();
        Run { frames, is_accepted, outcome, tokens: Vec::new() }
    }

    /// A frame for each state of a shortest accepting path, with the way up to it lit.
    pub(super) fn path(
        &self,
        diagram: &Diagram,
        limits: &Limits,
    ) -> Result<Vec<Frame>, LimitError> {
        let Some((mut state, moves)) = diagram.nfa.accepting_path(self.word.symbols(), limits)?
        else {
            return Ok(vec![Frame {
                caption: "No path accepts this input.".to_owned(),
                ..Frame::default()
            }]);
        };
        let name = |state| visible(diagram.name(state));
        let caption = format!("The path starts in {}.", name(state));
        let mut frames = vec![Frame { caption, lit: Lit::of(&[state]), ..Frame::default() }];
        let mut edges = Vec::new();
        for step in moves.into_iter().take(MOST_FRAMES) {
            let edge = [state, step.to].map(Id);
            if edges.len() < MOST_LIT && !edges.contains(&edge) {
                edges.push(edge);
            }
            let place = matches!(step.label, Label::Symbols(_)).then(|| step.read - 1);
            let label =
                place.map_or_else(|| diagram.label(&step.label).to_string(), |it| self.symbol(it));
            frames.push(Frame {
                caption: format!("On {label}, {} goes to {}.", name(state), name(step.to)),
                lit: Lit { edges: edges.clone(), ..Lit::of(&[step.to]) },
                read: place.and_then(|place| self.spans.get(place).copied()),
                ..Frame::default()
            });
            state = step.to;
        }
        if let Some(last) = frames.last_mut() {
            last.caption += " It is a final state, so this path accepts the input.";
        }
        Ok(frames)
    }
}

impl Lit {
    pub(super) fn of(states: &[NfaStateId]) -> Self {
        Self { states: states.iter().take(MOST_LIT).copied().map(Id).collect(), edges: Vec::new() }
    }
}

/// The edges that leave `states` on one of `symbols`.
pub(super) fn moves(diagram: &Diagram, states: &[NfaStateId], symbols: &SymbolSet) -> Vec<[Id; 2]> {
    edges_from(
        diagram,
        states,
        |label| matches!(label, Label::Symbols(set) if symbols.difference(set) != *symbols),
    )
}

/// `states`, the `moves` that led into them, and the edges among them that read nothing.
pub(super) fn entered(diagram: &Diagram, mut moves: Vec<[Id; 2]>, states: &[NfaStateId]) -> Lit {
    let lit = Lit::of(states);
    let silent = edges_from(diagram, states, |label| !matches!(label, Label::Symbols(_)));
    moves.extend(silent.into_iter().filter(|[_, to]| lit.states.contains(to)));
    Lit { edges: moves, ..lit }
}

fn edges_from(
    diagram: &Diagram,
    states: &[NfaStateId],
    test: impl Fn(&Label) -> bool,
) -> Vec<[Id; 2]> {
    let edges = states
        .iter()
        .flat_map(|&from| diagram.nfa.edges(from).iter().map(move |edge| (from, edge)));
    let taken = edges.filter(|(_, edge)| test(&edge.label));
    taken.take(MOST_LIT).map(|(from, edge)| [Id(from), Id(edge.to)]).collect()
}
