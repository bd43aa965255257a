//! The picture and the tables of a stage.

use automata_core::NfaStateId;
use automata_core::toolkit::{Form, Syntax, SyntaxTree};

use super::brevity::set_of;
use super::files;
use super::scene::Scene;
use crate::explore::protocol::{Drawing, Id, StageName, StageView, StateInfo, Table};
use crate::toolkit::diagram::{DEAD, Diagram};
use crate::toolkit::render::{self, Excess, Format, TreeNode};
use crate::toolkit::subject::{Content, Refusal, Subject};
use crate::toolkit::text::{self, counted, visible};
use crate::toolkit::{steps, table};

/// A table is cut off after so many rows, and a cell after so many characters.
const MOST_ROWS: usize = 500;
const LONGEST_CELL: usize = 400;

pub(super) fn view(scene: &Scene<'_>) -> Result<StageView, Refusal> {
    let (drawing, tables, rust) = match scene.stage {
        StageName::Rust => (None, Vec::new(), Some(files::rust(scene.subject)?)),
        StageName::Tree => {
            let tree = scene.tree()?;
            let tables = steps::of_tree(&tree, scene.pipeline.alphabet());
            (Some(of_tree(scene, &tree)), tables.map(|table| cut(table, Vec::new())).into(), None)
        }
        _ => {
            let diagram = scene.diagram()?;
            (Some(of_diagram(scene, &diagram)?), tables(scene, &diagram), None)
        }
    };
    Ok(StageView {
        kind: kind(scene.subject),
        is_lexer: matches!(scene.subject.content, Content::Rules(_)),
        stages: scene.stages,
        stage: scene.stage,
        before: scene.earlier().map(|scene| self::drawing(&scene).unwrap_or_else(refused)),
        drawing,
        tables,
        rust,
    })
}

pub(super) fn drawing(scene: &Scene<'_>) -> Result<Drawing, Refusal> {
    match scene.stage {
        StageName::Tree => Ok(of_tree(scene, &scene.tree()?)),
        _ => of_diagram(scene, &scene.diagram()?),
    }
}

/// What is too large to make takes nothing from the stage after it.
fn refused(refusal: Refusal) -> Drawing {
    let excuse = refusal.problems.into_iter().next().map(|problem| problem.message);
    Drawing { title: "Not drawn".to_owned(), svg: None, excuse, states: Vec::new() }
}

fn kind(subject: &Subject) -> &'static str {
    match (&subject.content, Form::of(&subject.origin.source.text)) {
        (Content::Rules(_), _) => "a rule file",
        (_, Form::Jflap) => "a JFLAP file",
        (Content::Automaton(_), Form::Grammar) => "a grammar",
        (Content::Automaton(_), _) => "an automaton",
        (Content::Regex(_, Syntax::Textbook), _) => "a textbook regex",
        (Content::Regex(_, Syntax::Symbols), _) => "a regex of symbols",
        (Content::Regex(..), _) => "a regex",
    }
}

/// A drawing whose states are still to be described.
fn drawn(title: String, svg: Result<String, Excess>) -> Drawing {
    let excuse =
        svg.as_ref().err().map(|it| format!("This is {}. You can {}.", it.message, it.help));
    Drawing { title, svg: svg.ok(), excuse, states: Vec::new() }
}

fn of_diagram(scene: &Scene<'_>, diagram: &Diagram) -> Result<Drawing, Refusal> {
    let title = format!("{}: {}", diagram.title, counted(diagram.states.len(), "state"));
    let svg = render::draw(diagram, Format::Svg, scene.most_drawn);
    let drawing =
        drawn(title, svg.map_err(|it| scene.pipeline.subject.advise_folding(it, "the box above")));
    if drawing.svg.is_none() {
        return Ok(drawing);
    }
    let before = scene.diagram_before()?;
    let info = |&id: &NfaStateId| {
        let members = before.as_ref().map(|before| scene.members(diagram, id, before));
        let members = members.unwrap_or_default();
        let names = before.iter().flat_map(|before| members.iter().map(|&id| before.name(id)));
        let set = (!members.is_empty()).then(|| set_of(names));
        let description = description(scene.stage, diagram, id, set);
        StateInfo { id: Id(id), description, members: members.into_iter().map(Id).collect() }
    };
    Ok(Drawing { states: diagram.states.keys().map(info).collect(), ..drawing })
}

/// All that the picture says of a state, for one who cannot see it too.
fn description(stage: StageName, diagram: &Diagram, id: NfaStateId, set: Option<String>) -> String {
    let state = &diagram.states[&id];
    let origin = set.map(|set| match stage {
        StageName::Positions => "is the leaf of that number".to_owned(),
        StageName::EpsilonFree => format!("stands for its ε-closure {set}"),
        _ => format!("stands for {set}"),
    });
    let arrows = diagram.arrows(id).into_iter();
    let facts = origin
        .or_else(|| (state.name == DEAD).then(|| "is the dead state".to_owned()))
        .into_iter()
        .chain((!state.starts.is_empty()).then(|| "is a start".to_owned()))
        .chain(state.accepts.iter().map(|token| format!("accepts {token}").trim_end().to_owned()))
        .chain(arrows.map(|(to, label)| format!("goes on {label} to {}", diagram.name(to))));
    shortened(&format!("{} {}", state.name, Vec::from_iter(facts).join(", ")))
}

fn of_tree(scene: &Scene<'_>, tree: &SyntaxTree) -> Drawing {
    let alphabet = scene.pipeline.alphabet();
    let info = |node: TreeNode<'_>| {
        let syntax = node.syntax;
        let description = shortened(&format!(
            "{} is {}nullable, with firstpos {} and lastpos {}",
            node.text(alphabet),
            if syntax.nullable { "" } else { "not " },
            steps::numbers(&syntax.firstpos),
            steps::numbers(&syntax.lastpos),
        ));
        StateInfo { id: Id(NfaStateId::new(node.id)), description, members: Vec::new() }
    };
    let title = format!("Syntax tree: {}", counted(tree.positions.ids().count(), "position"));
    let drawing = drawn(title, render::draw_tree(tree, alphabet, Format::Svg, scene.most_drawn));
    let nodes = drawing.svg.iter().flat_map(|_| TreeNode::all(tree));
    Drawing { states: nodes.map(info).collect(), ..drawing }
}

/// The stage's own table, and then the work that led to it, from the latest back.
fn tables(scene: &Scene<'_>, diagram: &Diagram) -> Vec<Table> {
    let own = cut(
        render::transition_table(diagram, true),
        diagram.states.keys().copied().map(Id).collect(),
    );
    // Work that is too large to show takes nothing from its result.
    let work = (diagram.states.len() <= MOST_ROWS).then(|| {
        steps::leading_to(scene.stage.automaton(), &scene.pipeline, scene.most_drawn).ok()
    });
    let work = work.flatten().into_iter().flatten().rev();
    [own].into_iter().chain(work.map(|table| cut(table, Vec::new()))).collect()
}

fn cut(table::Table { mut title, columns, rows }: table::Table, mut states: Vec<Id>) -> Table {
    if rows.len() > MOST_ROWS {
        title += &format!(" (the first {MOST_ROWS} rows)");
    }
    states.truncate(MOST_ROWS);
    let cells = |cells: &Vec<String>| cells.iter().map(|cell| shortened(cell)).collect();
    Table {
        title,
        columns: cells(&columns),
        rows: rows.iter().take(MOST_ROWS).map(cells).collect(),
        states,
    }
}

fn shortened(text: &str) -> String {
    text::shortened(&visible(text), LONGEST_CELL)
}
