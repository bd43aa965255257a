//! The texts of files that are opened, and of those that are saved.

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::Output;
use automata_core::Limits;
use automata_core::toolkit::Form;

use super::scene::Scene;
use crate::explore::protocol::{FileFormat, Opened, Saved, StageName, Start};
use crate::toolkit::export::{self, Export, Target};
use crate::toolkit::reader::{Reader, texts_of_file};
use crate::toolkit::render::{self, Format};
use crate::toolkit::subject::{Content, Refusal, Subject};

impl Start {
    pub(crate) fn new(texts: Vec<String>, reader: &Reader) -> Self {
        Self { texts, syntax: reader.syntax, alphabet: reader.alphabet.clone().unwrap_or_default() }
    }
}

pub(super) fn open(bytes: &[u8], limits: &Limits) -> Result<Opened, Refusal> {
    let file = SourceFile::read("the file", bytes, limits)
        .map_err(|error| Refusal { source: error.file, problems: vec![error.problem] })?;
    // It would wipe what was typed, and show no cause.
    if file.text.trim().is_empty() {
        let problems = vec![Problem::error(SourceFile::place(None), "the file is empty")];
        return Err(Refusal { source: file, problems });
    }
    Ok(Opened { texts: texts_of_file(file.text) })
}

pub(super) fn rust(subject: &Subject) -> Result<String, Refusal> {
    match &subject.content {
        Content::Rules(rules) => {
            let name = "Token".parse().map_err(|error: String| subject.refuse(&error))?;
            Ok(rules.file.to_rust(&rules.automaton, &Output { name, standalone: false }))
        }
        _ => Err(subject.refuse("only a rule file becomes Rust")),
    }
}

pub(super) fn save(scene: &Scene<'_>, format: FileFormat) -> Result<Saved, Refusal> {
    let subject = scene.subject;
    let (name, text) = match format {
        FileFormat::Svg => ("automaton.svg", picture(scene, Format::Svg)?),
        FileFormat::Dot => ("automaton.dot", picture(scene, Format::Dot)?),
        FileFormat::Jflap => ("automaton.jff", exported(scene, Target::Jflap)?),
        FileFormat::Fsa => ("automaton.fsa", exported(scene, Target::Fsa)?),
        FileFormat::Grammar => ("automaton.grammar", exported(scene, Target::Grammar)?),
        FileFormat::Regex => ("automaton.regex", exported(scene, Target::Regex)?),
        FileFormat::Rust => ("lexer.rs", rust(subject)?),
        FileFormat::Source => (source_name(subject), subject.origin.source.text.clone()),
    };
    Ok(Saved { name: name.to_owned(), text })
}

fn source_name(subject: &Subject) -> &'static str {
    match (&subject.content, Form::of(&subject.origin.source.text)) {
        (Content::Rules(_), _) => "rules.l",
        (_, Form::Jflap) => "source.jff",
        (Content::Automaton(_), Form::Grammar) => "source.grammar",
        (_, Form::Automaton) => "source.fsa",
        _ => "source.regex",
    }
}

fn picture(scene: &Scene<'_>, format: Format) -> Result<String, Refusal> {
    let text = match scene.stage {
        StageName::Tree => {
            render::draw_tree(&scene.tree()?, scene.pipeline.alphabet(), format, scene.most_drawn)
        }
        _ => render::draw(&scene.diagram()?, format, scene.most_drawn),
    };
    text.map_err(|excess| scene.subject.refuse_with(&excess.message, &excess.help))
}

/// The automaton that is shown. A file cannot hold a tree or positions, so those give the minimal DFA.
fn exported(scene: &Scene<'_>, to: Target) -> Result<String, Refusal> {
    let Scene { subject, pipeline, .. } = scene;
    let stage = match scene.stage {
        StageName::Nfa => export::Stage::Nfa,
        StageName::EpsilonFree => export::Stage::EpsilonFree,
        StageName::Dfa => export::Stage::Dfa,
        _ => export::Stage::Minimal,
    };
    let syntax = match subject.content {
        Content::Regex(_, syntax) => Some(syntax),
        _ => None,
    };
    let export =
        Export { to, stage: Some(stage), complete: pipeline.complete, steps: false, syntax };
    if stage == export::Stage::Dfa && !matches!(subject.content, Content::Rules(_)) {
        let fsa = export::subset_dfa(pipeline).map_err(|error| subject.too_large(error))?;
        return export.text_of(fsa, subject);
    }
    export.text(subject)
}
