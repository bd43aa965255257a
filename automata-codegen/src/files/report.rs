//! Problems as source snippets.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use automata_core::FastMap;

use super::SourceFile;
use crate::problem::{Place, Problem};

/// More errors than this are counted and not shown: the file is probably of another kind.
const MOST_ERRORS: usize = 100;

/// Each problem of a line costs the length of that line.
const MOST_ON_A_LINE: usize = 10;

/// Whether a report has colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// It has none.
    Plain,
    /// It has, for a terminal.
    Coloured,
}

/// Shows each problem with `file:line:column` and a snippet, and an empty line after it. A
/// place's source is an index into `files`.
pub fn render(problems: &[Problem], files: &[SourceFile], style: Style) -> String {
    let renderer = if style == Style::Coloured { Renderer::styled() } else { Renderer::plain() };
    let files: Vec<Lines<'_>> = files.iter().map(Lines::new).collect();
    let mut report = String::new();
    let (mut errors, mut hidden) = (0, 0);
    let mut by_line = FastMap::<_, usize>::default();
    for problem in problems {
        let Place { source, range } = &problem.place;
        let line = range.as_ref().map(|range| files[source.index()].index_of(range.start));
        let on_line = by_line.entry((source, line, problem.is_error())).or_default();
        *on_line += 1;
        errors += usize::from(problem.is_error());
        if errors > MOST_ERRORS || *on_line > MOST_ON_A_LINE {
            hidden += 1;
        } else {
            report += &renderer.render(&[group(problem, &files)]);
            report += "\n\n";
        }
    }
    if hidden > 0 {
        report += &format!("note: {hidden} more problems are not shown\n\n");
    }
    report
}

fn group<'a>(problem: &'a Problem, files: &[Lines<'a>]) -> Group<'a> {
    let level = if problem.is_error() { Level::ERROR } else { Level::WARNING };
    let point = |group: Group<'a>, place: &Place, kind: AnnotationKind, label: Option<&'a str>| {
        let lines = &files[place.source.index()];
        match &place.range {
            Some(range) => {
                let (snippet, range) = lines.around(range);
                group.element(snippet.annotation(kind.span(range).label(label)))
            }
            None => group.element(Origin::path(&lines.file.name)),
        }
    };
    let mut group = Group::with_title(level.primary_title(&problem.message));
    group = point(group, &problem.place, AnnotationKind::Primary, None);
    for (place, label) in &problem.related {
        group = point(group, place, AnnotationKind::Context, Some(label));
    }
    group
        .elements(problem.notes.iter().map(|note| Level::NOTE.message(note)))
        .elements(problem.help.iter().map(|help| Level::HELP.message(help)))
}

/// A file and where its lines start, so that many problems do not each search all of it.
struct Lines<'a> {
    file: &'a SourceFile,
    starts: Vec<usize>,
}

type Excerpt<'a> = Snippet<'a, annotate_snippets::Annotation<'a>>;

impl<'a> Lines<'a> {
    fn new(file: &'a SourceFile) -> Self {
        let later = file.text.match_indices('\n').map(|(offset, _)| offset + 1);
        Self { file, starts: [0].into_iter().chain(later).collect() }
    }

    fn index_of(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start <= offset) - 1
    }

    /// The line in which `range` starts, and the part of `range` that is in it.
    fn around(&self, range: &Range<usize>) -> (Excerpt<'a>, Range<usize>) {
        let index = self.index_of(range.start);
        let start = self.starts[index];
        let line = self.file.text[start..].split('\n').next().unwrap_or_default();
        let within = |offset: usize| {
            let offset = offset.saturating_sub(start).min(line.len());
            (offset..line.len()).find(|&at| line.is_char_boundary(at)).unwrap_or(line.len())
        };
        let shown = if line.is_empty() { " " } else { line };
        let snippet = Snippet::source(shown).line_start(index + 1).path(&self.file.name);
        (snippet, within(range.start)..within(range.end))
    }
}
