//! The work of each algorithm, as the tables of a textbook.

use automata_core::toolkit::{
    Comparison, Equations, Fsa, Language, Minimizer, NodeKind, Pair, PairTable, Partition, Regex,
    Subsets, SyntaxNode, SyntaxTree,
};
use automata_core::{
    Alphabet, Construction, Label, Limit, LimitError, Limits, NfaStateId, Pattern, PositionId,
    StateId,
};

use super::diagram::{Diagram, State};
use super::pipeline::{Pipeline, Stage, minimal_name};
use super::render::{MostDrawn, transition_table};
use super::subject::Content;
use super::table::Table;
use super::text::{braced, visible};
use crate::console::Failure;

/// The work that leads up to `stage`.
pub(crate) fn leading_to(
    stage: Stage,
    pipeline: &Pipeline<'_>,
    most: MostDrawn,
) -> Result<Vec<Table>, Failure> {
    let too_large = |error| pipeline.subject.too_large(error);
    let has_positions = !matches!(pipeline.subject.content, Content::Automaton(_));
    let mut tables = match stage {
        Stage::Nfa => Vec::new(),
        Stage::EpsilonFree => {
            let nfa = pipeline.diagram(Stage::Nfa)?;
            let kept = pipeline.diagram(stage)?;
            vec![transition_table(&nfa, false), closures(&nfa, &kept)]
        }
        _ if stage == Stage::Positions
            || pipeline.construction == Construction::Followpos && has_positions =>
        {
            of_tree(&pipeline.syntax_tree().map_err(too_large)?, pipeline.alphabet()).into()
        }
        _ => vec![transition_table(&pipeline.diagram(Stage::Nfa)?, false)],
    };
    if stage == Stage::Minimal {
        let subsets = pipeline.subsets().map_err(too_large)?;
        tables.push(transition_table(&pipeline.diagram(Stage::Dfa)?, true));
        if pipeline.minimizer == Minimizer::TableFilling {
            most.check_table(subsets.dfa().live_states().len())?;
        }
        tables.push(minimization(pipeline, &subsets).map_err(too_large)?);
    }
    Ok(tables)
}

/// The ε-closure of each state of `nfa` that is `kept`.
fn closures(nfa: &Diagram, kept: &Diagram) -> Table {
    let ids = kept.states.keys().filter(|id| nfa.states.contains_key(id));
    let row = |&id: &NfaStateId| {
        [nfa.name(id).to_owned(), braced(nfa.nfa.closure(&[id]).into_iter().map(|id| nfa.name(id)))]
    };
    Table::new(
        "ε-closures of the start, and of the states that a symbol leads to",
        ["state", "closure"],
        ids.map(row),
    )
}

pub(crate) fn numbers(positions: &[PositionId]) -> String {
    let mut numbers = Vec::from_iter(positions.iter().map(|position| position.index() + 1));
    numbers.sort_unstable();
    braced(numbers)
}

/// The nodes of `tree`, and the followpos that comes of them.
pub(crate) fn of_tree(tree: &SyntaxTree, alphabet: &Alphabet) -> [Table; 2] {
    [syntax_tree(tree, alphabet), followpos(tree, alphabet)]
}

fn syntax_tree(tree: &SyntaxTree, alphabet: &Alphabet) -> Table {
    let mut rows = Vec::new();
    // Each node with the lines that lead to it, and those that lead past it.
    let mut pending: Vec<(&SyntaxNode, String, String)> =
        tree.roots.iter().rev().map(|root| (root, String::new(), String::new())).collect();
    while let Some((node, branch, trunk)) = pending.pop() {
        let text = match &node.kind {
            NodeKind::Leaf(label) => alphabet.describe(label),
            NodeKind::EndMarker => "#".to_owned(),
            NodeKind::Choice => "or".to_owned(),
            NodeKind::Repeat(quantifier) => format!("repeat {quantifier}"),
            _ => "cat".to_owned(),
        };
        let nullable = if node.nullable { "yes" } else { "no" };
        rows.push([
            branch + &text,
            nullable.to_owned(),
            numbers(&node.firstpos),
            numbers(&node.lastpos),
        ]);
        for (from_last, child) in node.children.iter().rev().enumerate() {
            let (to, past) = if from_last == 0 { ("└ ", "  ") } else { ("├ ", "│ ") };
            pending.push((child, format!("{trunk}{to}"), format!("{trunk}{past}")));
        }
    }
    Table::new(
        "Syntax tree, with the end marker #",
        ["node", "nullable", "firstpos", "lastpos"],
        rows,
    )
}

fn followpos(SyntaxTree { positions, .. }: &SyntaxTree, alphabet: &Alphabet) -> Table {
    let row = |id: PositionId| {
        let symbol = positions.label(id).map_or("#".to_owned(), |label| alphabet.describe(label));
        [(id.index() + 1).to_string(), symbol, numbers(positions.followpos(id))]
    };
    Table::new("Followpos", ["position", "symbol", "followpos"], positions.ids().map(row))
}

/// The filled table, or else Moore's rounds. Hopcroft's splits end in the same partition.
fn minimization(pipeline: &Pipeline<'_>, subsets: &Subsets) -> Result<Table, LimitError> {
    let (dfa, limits) = (subsets.dfa(), &pipeline.subject.limits);
    let names = pipeline.subset_names(subsets);
    let name = |state: &StateId| names[state.index()].clone();
    // The dead state is left out where the symbols of the edges never lead to it.
    let mut nfa = automata_core::Nfa::from_dfa(dfa);
    let is_partial = nfa.complete(&nfa.symbols()).is_some();
    let is_shown = |state: &&StateId| is_partial || pipeline.complete || **state != StateId::DEAD;

    if pipeline.minimizer == Minimizer::TableFilling {
        let table = PairTable::new(dfa, limits)?;
        let states = Vec::from_iter(table.states().iter().filter(is_shown).copied());
        let mark = |a, b| table.mark(a, b).map_or("=".to_owned(), |round| round.to_string());
        let row = |(index, a): (usize, &StateId)| {
            Vec::from_iter(
                [name(a)].into_iter().chain(states[..index].iter().map(|&b| mark(*a, b))),
            )
        };
        let columns =
            [String::new()].into_iter().chain(states.iter().rev().skip(1).rev().map(name));
        let title = "Filled table: the round in which a pair is told apart, or = if it never is";
        return Ok(Table::new(title, columns, states.iter().enumerate().skip(1).map(row)));
    }
    let blocks = |partition: &Partition| {
        let mut blocks = partition.blocks();
        blocks.iter_mut().for_each(|block| block.retain(|state| is_shown(&state)));
        blocks.retain(|block| !block.is_empty());
        // Or a round that only parts a block from the hidden dead state would look new.
        blocks.sort_unstable();
        Vec::from_iter(blocks.iter().map(|block| braced(block.iter().map(name)))).join(" ")
    };
    let mut rounds = Vec::from_iter(Partition::rounds(dfa, limits)?.iter().map(blocks));
    rounds.dedup();
    let rows = rounds.into_iter().enumerate().map(|(round, blocks)| [round.to_string(), blocks]);
    Ok(Table::new("Moore's rounds, until nothing changes", ["round", "partition"], rows))
}

/// Both minimal DFAs, and the walk through them side by side.
pub(crate) fn comparison(languages: &[Language; 2], comparison: &Comparison) -> [Table; 3] {
    let table = |title, language: &Language| {
        let dfa = language.dfa();
        let states = dfa.states().map(|state| State::named(minimal_name(state))).collect();
        let diagram =
            Diagram::of_dfa(title, dfa, states, &[String::new()], &|_| String::new(), None);
        transition_table(&diagram, false)
    };
    let name = |states: [StateId; 2]| format!("({})", states.map(minimal_name).join(","));
    let row = |Pair { states, origin, .. }| {
        let accepts =
            |side: usize| languages[side].dfa().accept(states[side]).beside(None).is_some();
        let verdict = match (accepts(0), accepts(1)) {
            (true, true) => "both",
            (true, false) => "only the first",
            (false, true) => "only the second",
            (false, false) => "neither",
        };
        let (from, on) = origin.map_or(("start".to_owned(), String::new()), |(from, symbols)| {
            (name(from), comparison.alphabet().describe(&Label::Symbols(symbols)))
        });
        [name(states), from, on, verdict.to_owned()]
    };
    let pairs = Table::new(
        "Pairs of states that the same word leads to",
        ["pair", "from", "on", "accepts"],
        comparison.pairs().into_iter().map(row),
    );
    [table("First minimal DFA", &languages[0]), table("Second minimal DFA", &languages[1]), pairs]
}

/// The state equations, each as it is solved, and the regex that results.
pub(super) fn equations<E: From<LimitError>>(
    fsa: &Fsa,
    print: &dyn Fn(&Regex) -> Result<String, E>,
    limits: &Limits,
) -> Result<(String, Regex), E> {
    let mut equations = Equations::new(fsa);
    let mut text = String::from("State equations\n");
    let name = |state: NfaStateId| format!("X({})", visible(&fsa.names()[state.index()]));
    let term = |(regex, unknown): (Regex, Option<NfaStateId>)| {
        let factor = print(&regex)?;
        Ok(match (regex.pattern(), unknown.map(name)) {
            (Pattern::Empty, unknown) => unknown.unwrap_or("ε".to_owned()),
            (_, None) => factor,
            (Pattern::Symbols(_) | Pattern::Choice(_), Some(unknown)) if factor.contains('|') => {
                format!("({factor}) {unknown}")
            }
            (_, Some(unknown)) => format!("{factor} {unknown}"),
        })
    };
    let write = |text: &mut String, equations: &Equations<'_>, state: NfaStateId| {
        let terms = equations.right_side(state).into_iter().map(term);
        let side = terms.collect::<Result<Vec<_>, E>>()?.join(" | ");
        *text += &format!("{} = {}\n", name(state), if side.is_empty() { "∅" } else { &side });
        limits.check(Limit::FileSize, text.len()).map_err(E::from)
    };
    fsa.nfa().reachable().into_iter().try_for_each(|state| write(&mut text, &equations, state))?;
    text += "\nSolved in turn by Arden's rule, X = A X | B gives X = A* B, and put into the rest\n";
    while let Some(state) = equations.eliminate(limits)? {
        write(&mut text, &equations, state)?;
    }
    Ok((text, equations.solve(limits)?))
}
