//! Conditions on the text round a match, as every front end adds them to a rule.

use automata_core::{Alphabet, Pattern, Side, SymbolSet};

use super::Rule;
use crate::problem::{Place, Problem};

/// A condition that adds nothing to the length of a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    /// The symbol before the match is in a class.
    PrecededBy,
    /// It is not, or the input begins here.
    NotPrecededBy,
    /// The text after the match does not begin with a match of a pattern.
    NotFollowedBy,
}

impl Context {
    /// The option that asks for it, in attributes and in rule files.
    pub fn name(self) -> &'static str {
        match self {
            Self::PrecededBy => "preceded_by",
            Self::NotPrecededBy => "not_preceded_by",
            Self::NotFollowedBy => "not_followed_by",
        }
    }

    /// The condition that the option `name` asks for.
    pub fn named(name: &str) -> Option<Self> {
        let all = [Self::PrecededBy, Self::NotPrecededBy, Self::NotFollowedBy];
        all.into_iter().find(|context| context.name() == name)
    }

    /// Makes `rule` depend on `pattern`, which stands at `place`.
    pub fn add_to(
        self,
        rule: &mut Rule,
        pattern: Pattern,
        place: Place,
        alphabet: &Alphabet,
    ) -> Result<(), Box<Problem>> {
        let absent = |side, class: SymbolSet| Pattern::look(side, class.complement(alphabet), true);
        let head = rule.pattern.clone();
        let parts = match (self, single_class(&pattern)) {
            (Self::PrecededBy, Some(class)) => [Pattern::look(Side::Behind, class, false), head],
            (Self::NotPrecededBy, Some(class)) => [absent(Side::Behind, class), head],
            (Self::NotFollowedBy, Some(class)) => [head, absent(Side::Ahead, class)],
            (Self::NotFollowedBy, None) => {
                rule.not_followed_by = Some(pattern);
                return Ok(());
            }
            (_, None) => {
                let message = format!("`{}` takes one class or character", self.name());
                let help = match alphabet {
                    Alphabet::Bytes => {
                        r"over bytes that is a class of bytes, such as `[a-z\x80-\xFF]` without Unicode"
                    }
                    _ => "for example `[0-9_]`; to depend on more of what came before, use a mode",
                };
                return Err(Problem::error(place, message).help(help).into());
            }
        };
        rule.pattern = Pattern::Concat(parts.into());
        Ok(())
    }
}

fn single_class(pattern: &Pattern) -> Option<SymbolSet> {
    match (pattern.unnamed(), pattern.unnamed().parts()) {
        (Pattern::Symbols(symbols), _) => Some(symbols.clone()),
        (Pattern::Concat(_), [only]) => single_class(only),
        (Pattern::Choice(_), parts) => parts
            .iter()
            .try_fold(SymbolSet::default(), |all, part| Some(all.union(&single_class(part)?))),
        _ => None,
    }
}
