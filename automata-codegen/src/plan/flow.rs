//! A DFA as control flow: what each state tests, and what it does then.

use automata_core::{ByNeighbour, ClassId, CollectVec, Dfa, StateId, TokenId};

use super::{ByteSet, Nesting, RunId, Runs, reshape, runs};

/// The code of a DFA with one start.
#[derive(Clone, Debug)]
pub struct Flow {
    /// The first state, by the symbol before.
    pub start: ByNeighbour<StateId>,
    /// By state.
    pub nodes: Vec<Node>,
    /// How the nodes are arranged.
    pub nesting: Nesting,
}

/// The code of one state.
#[derive(Clone, Debug)]
pub struct Node {
    /// What it passes over first.
    pub run: Option<RunId>,
    /// Whether that run is likely to end at once.
    pub run_is_short: bool,
    /// What it does by the next byte.
    pub arms: Vec<Arm>,
    /// What it accepts before any other byte, and at the end of the input.
    pub otherwise: Option<TokenId>,
}

/// Some bytes, and what a state does when one of them is next.
#[derive(Clone, Debug)]
pub struct Arm {
    /// The bytes.
    pub bytes: ByteSet,
    /// What they are the start of.
    pub reading: Reading,
}

/// How much of the input decides a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reading {
    /// The byte is a symbol.
    Byte(Step),
    /// It begins a character beyond ASCII, and all of those go the same way.
    Char(Step),
    /// It begins a character whose class must be looked up.
    Class(Vec<(Vec<ClassId>, Step)>),
}

/// What a state does before one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// It stops with this token, or else falls back.
    Stop(Option<TokenId>),
    /// It takes the symbol.
    Take {
        /// The token to fall back to, if the next state may find none.
        mark: Option<TokenId>,
        /// The next state.
        to: StateId,
    },
}

impl Flow {
    /// The scan may also be entered at the states in `joined`, after its first byte.
    pub(super) fn new(dfa: &Dfa, joined: &[StateId], mut runs: Option<&mut Runs>) -> Self {
        let by_class = ByteSet::by_class(dfa.classes());
        let nodes = dfa
            .states()
            .map(|state| Node::new(dfa, state, &by_class, runs.as_deref_mut()))
            .collect_vec();
        let start = dfa.starts()[0].clone();

        let has_code = |state: &StateId| !nodes[state.index()].is_leaf();
        let mut successors =
            nodes.iter().map(|node| node.targets().filter(has_code).collect_vec()).collect_vec();
        let entry = &mut successors[Nesting::ENTRY.index()];
        entry.extend(start.values().iter().copied().filter(has_code));
        reshape::keep_distinct(entry);
        entry.extend(joined);
        Self { start, nesting: Nesting::new(&successors), nodes }
    }

    /// Whether any step marks a token to fall back to.
    pub fn falls_back(&self) -> bool {
        self.nodes
            .iter()
            .flat_map(Node::steps)
            .any(|step| matches!(step, Step::Take { mark: Some(_), .. }))
    }
}

impl Node {
    fn new(dfa: &Dfa, state: StateId, by_class: &[ByteSet], mut runs: Option<&mut Runs>) -> Self {
        let run =
            runs.as_mut().and_then(|runs| Some(runs.add(runs::looped_on(dfa, state, by_class)?)));
        let run_is_short = runs.zip(run).is_some_and(|(runs, run)| runs.is_short(run));
        let otherwise = dfa.accept(state).beside(None);
        let mut node = Self { run, run_is_short, arms: Vec::new(), otherwise };
        let is_in_run =
            |step| run.is_some() && matches!(step, Step::Take { to, .. } if to == state);

        let mut wide: Vec<(Vec<ClassId>, Step)> = Vec::new();
        for (class, &bytes) in dfa.classes().ids().zip(by_class) {
            let step = Step::new(dfa, state, class);
            if bytes.is_empty() {
                match wide.iter_mut().find(|(_, known)| *known == step) {
                    Some((classes, _)) => classes.push(class),
                    None => wide.push((vec![class], step)),
                }
            } else if !is_in_run(step) {
                node.add(bytes, Reading::Byte(step));
            }
        }
        match wide[..] {
            [] => {}
            [(_, step)] if is_in_run(step) => {}
            [(_, step @ Step::Stop(_))] => node.add(ByteSet::BEYOND_ASCII, Reading::Byte(step)),
            [(_, step)] => node.add(ByteSet::BEYOND_ASCII, Reading::Char(step)),
            _ => {
                wide.retain(|&(_, step)| step != Step::Stop(otherwise));
                node.add(ByteSet::BEYOND_ASCII, Reading::Class(wide));
            }
        }
        node
    }

    fn add(&mut self, bytes: ByteSet, reading: Reading) {
        match self.arms.iter_mut().find(|arm| arm.reading == reading) {
            Some(arm) => arm.bytes.extend(bytes),
            None if reading == Reading::Byte(Step::Stop(self.otherwise)) => {}
            None => self.arms.push(Arm { bytes, reading }),
        }
    }

    /// Whether it tests nothing, so that it is written out wherever it is reached.
    pub fn is_leaf(&self) -> bool {
        self.run.is_none() && self.arms.is_empty()
    }

    fn steps(&self) -> impl Iterator<Item = Step> + '_ {
        self.arms.iter().flat_map(|arm| match &arm.reading {
            Reading::Byte(step) | Reading::Char(step) => vec![*step],
            Reading::Class(steps) => steps.iter().map(|&(_, step)| step).collect_vec(),
        })
    }

    /// One for each place in its code that goes on to a state.
    fn targets(&self) -> impl Iterator<Item = StateId> + '_ {
        self.steps()
            .filter_map(|step| if let Step::Take { to, .. } = step { Some(to) } else { None })
    }
}

impl Step {
    fn new(dfa: &Dfa, state: StateId, class: ClassId) -> Self {
        let (token, to) = (dfa.accept(state).beside(Some(class)), dfa.next(state, class));
        if to == StateId::DEAD {
            return Self::Stop(token);
        }
        Self::Take { mark: token.filter(|_| dfa.accept(to).values().contains(&None)), to }
    }
}
