//! The recognizer as tables over symbol classes.

use automata_core::{Alphabet, ByNeighbour, ClassId, Classes, StateId, Symbol};

use super::machine::Machine;
use super::spelling;
use super::template::{Blanks, indented};

/// The legend shows no more of a class.
const MOST_SHOWN: usize = 6;

pub(super) fn recognizer(machine: &Machine, mut blanks: Blanks) -> String {
    let dfa = &machine.dfa;
    add_classes(dfa.classes(), &mut blanks);
    add_accepted(machine, &mut blanks);
    blanks.value("State", cell_type(dfa.state_count()));
    blanks.value("state_count", dfa.state_count());
    blanks.value("start_count", dfa.starts().len());

    let looks_behind = machine.looks_behind();
    let starts = dfa.starts().iter().zip(&machine.entries).map(|(start, purpose)| {
        let cells = if looks_behind {
            row(beside_each(start, dfa.classes()).map(StateId::index))
        } else {
            start.beside(None).index().to_string()
        };
        format!("{cells}, // In {purpose}")
    });
    blanks.lines("starts", starts);

    let rows = dfa.states().map(|state| {
        let text = if state == StateId::DEAD { "dead".to_owned() } else { machine.describe(state) };
        let cells = row(dfa.row(state).iter().map(|to| to.index()));
        format!("{cells}, // {}: {text}", state.index())
    });
    blanks.lines("next_rows", rows);
    blanks.fill(include_str!("table.rs.in"))
}

fn add_accepted(machine: &Machine, blanks: &mut Blanks) {
    let (dfa, looks_ahead) = (&machine.dfa, machine.looks_ahead());
    let mut actions = vec![None];
    let mut place = |token| {
        actions.extend((!actions.contains(&token)).then_some(token));
        actions.iter().take_while(|&&known| known != token).count()
    };
    let rows = dfa.states().map(|state| {
        let cells = if looks_ahead {
            row(beside_each(dfa.accept(state), dfa.classes()).map(&mut place))
        } else {
            machine.accepted(dfa.accept(state).beside(None))
        };
        format!("{cells}, // {}", state.index())
    });
    blanks.lines("accepted", rows);
    blanks.value("ActionIndex", cell_type(actions.len()));
    blanks.value("action_count", actions.len());
    let line = |(place, token)| format!("{}, // {place}", machine.accepted(token));
    blanks.lines("actions", actions.into_iter().enumerate().map(line));
}

fn add_classes(classes: &Classes, blanks: &mut Blanks) {
    let alphabet = classes.alphabet();
    blanks.value("Class", cell_type(classes.count()));
    blanks.value("class_count", classes.count());
    blanks.lines("legend", classes.ids().map(|class| legend(class, classes)));

    let last_byte = if *alphabet == Alphabet::Bytes { u8::MAX } else { 0x7F };
    let of_bytes = (0..=last_byte).filter_map(|byte| classes.class_of(byte.into()));
    let of_bytes: Vec<_> = of_bytes.map(|class| class.index().to_string()).collect();
    blanks.lines("byte_classes", of_bytes.chunks(16).map(|line| line.join(", ") + ","));

    let first_wide = Symbol::new(usize::from(last_byte) + 1);
    let wide: Vec<_> = classes.spans().filter(|(range, _)| *range.end() >= first_wide).collect();
    let spans = wide.iter().map(|(range, class)| {
        format!(
            "({}, {})",
            spelling::symbol(first_wide.max(*range.start()), alphabet),
            class.index()
        )
    });
    blanks.lines("spans", spelling::list(spans));
    blanks.value("span_count", wide.len());
    blanks.flag("wide_classes", wide.len() > 1);
    blanks.value("wide_class", wide.first().map_or(0, |(_, class)| class.index()));
}

fn legend(class: ClassId, classes: &Classes) -> String {
    let symbols = classes.symbols_where(|other| other == class);
    let mut shown = spelling::alternatives(&symbols, classes.alphabet());
    if shown.len() > MOST_SHOWN {
        shown.splice(MOST_SHOWN.., ["...".to_owned()]);
    }
    format!("/// {}: {}", class.index(), shown.join(" | "))
}

/// Beside each class, then at the edge of the input.
fn beside_each<T: Copy + PartialEq>(
    values: &ByNeighbour<T>,
    classes: &Classes,
) -> impl Iterator<Item = T> {
    classes.ids().map(Some).chain([None]).map(|neighbour| values.beside(neighbour))
}

fn row(cells: impl Iterator<Item = usize>) -> String {
    match &spelling::list(cells.map(|cell| cell.to_string()))[..] {
        [line] => format!("[{}]", line.trim_end_matches(',')),
        lines => format!("[\n{}]", indented("    ", &lines.join("\n"))),
    }
}

/// The smallest type for numbers below `count`.
fn cell_type(count: usize) -> &'static str {
    match count {
        ..=0x100 => "u8",
        0x101..=0x1_0000 => "u16",
        _ => "u32",
    }
}
