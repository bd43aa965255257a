//! Seeded random rule sets. The build script compiles them, and the tests make them again.

mod composer;
mod regexes;
mod source;
mod themes;

pub(crate) use self::regexes::Regexes;
pub(crate) use self::source::Settings;

/// So many sets take every theme in each of its flavours.
pub(crate) const DEFAULT_SETS: usize = 40;

/// The group that a closer repeats.
pub(crate) const REPEATED_GROUP: &str = "n";

/// The groups that [`Callback::RefuseByGroups`] looks at.
pub(crate) const GROUPS: [&str; 2] = ["g", "h"];

/// A lexer, in terms that owe nothing to the generator's.
#[derive(Clone, Debug, Default)]
pub(crate) struct RuleSet {
    pub(crate) is_bytes: bool,
    /// The number of modes beside the initial one, which is mode 0.
    pub(crate) further_modes: usize,
    pub(crate) depth: Option<usize>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) at_end: Vec<AtEnd>,
}

/// What the end of the input gives in a mode.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AtEnd {
    pub(crate) mode: usize,
    /// Without one it gives nothing.
    pub(crate) variant: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Rule {
    pub(crate) pattern: String,
    pub(crate) is_literal: bool,
    pub(crate) case: Case,
    pub(crate) priority: Option<usize>,
    /// The number of its variant. A rule without one is a skip, or a `more`.
    pub(crate) variant: Option<usize>,
    pub(crate) is_more: bool,
    pub(crate) allows_empty: bool,
    pub(crate) callback: Option<Callback>,
    pub(crate) modes: Vec<usize>,
    pub(crate) change: Option<Change>,
    pub(crate) followed_by: Option<String>,
    /// One class.
    pub(crate) not_followed_by: Option<String>,
    /// A longer `not_followed_by`.
    pub(crate) guard: Option<String>,
    pub(crate) preceded_by: Option<String>,
    pub(crate) not_preceded_by: Option<String>,
    pub(crate) closer: Option<Closer>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Case {
    #[default]
    Exact,
    IgnoreAscii,
    Ignore,
}

#[derive(Clone, Debug)]
pub(crate) struct Closer {
    pub(crate) kind: CloserKind,
    /// All of its regex, or what stands before the [`REPEATED_GROUP`].
    pub(crate) before: String,
    /// What follows that group, if it repeats it.
    pub(crate) after: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CloserKind {
    Until,
    UpTo,
    Nested,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Callback {
    RefuseOddLength,
    SkipOddLength,
    /// Shows which mode a callback sees.
    RefuseInInitialMode,
    /// Shows what the [`GROUPS`] have matched.
    RefuseByGroups,
    /// Takes the next byte as well, if it is ASCII.
    Bump,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Change {
    Push(usize),
    Pop,
    Begin(usize),
}

impl RuleSet {
    /// `index` picks the theme and its flavour, and `seed` all else. The rules may be at fault.
    pub(crate) fn random(index: usize, seed: u64) -> Self {
        themes::compose(index, seed)
    }

    /// What a standalone lexer can do of it.
    pub(crate) fn without_callbacks(mut self) -> Self {
        self.rules.iter_mut().for_each(|rule| rule.callback = None);
        self
    }

    /// The callbacks of a reader have no `bump`.
    pub(crate) fn has_reader(&self) -> bool {
        self.rules.iter().all(|rule| rule.callback != Some(Callback::Bump))
    }

    pub(crate) fn variant_count(&self) -> usize {
        let at_end = self.at_end.iter().filter_map(|end| end.variant);
        self.rules
            .iter()
            .filter_map(|rule| rule.variant)
            .chain(at_end)
            .max()
            .map_or(0, |last| last + 1)
    }
}

/// The regex of a validator.
#[derive(Clone, Debug)]
pub(crate) struct Validator {
    pub(crate) is_bytes: bool,
    pub(crate) regex: String,
}

impl Validator {
    pub(crate) fn random(index: usize, seed: u64) -> Self {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let (is_bytes, asserts, is_lazy) = (index % 3 == 2, index % 2 == 1, index % 5 == 4);
        Self { is_bytes, regex: Regexes { rng, is_bytes, asserts, is_lazy }.any(4) }
    }
}
