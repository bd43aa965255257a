//! What can be stepped through at a stage.

use super::brevity::MOST_FRAMES;
use super::scene::Scene;
use super::{constructions, lexer, run};
use crate::explore::protocol::{Frame, StageName, Walk, WalkKind};
use crate::toolkit::subject::{Content, Refusal};

pub(super) fn walk(scene: &Scene<'_>, kind: WalkKind, input: &str) -> Result<Walk, Refusal> {
    let is_lexer = matches!(scene.subject.content, Content::Rules(_));
    let other = match scene.stage {
        StageName::Dfa => Some(WalkKind::Subsets),
        StageName::Minimal => Some(WalkKind::Rounds),
        StageName::Nfa | StageName::EpsilonFree | StageName::Positions if !is_lexer => {
            Some(WalkKind::Path)
        }
        _ => None,
    };
    let kinds = Vec::from_iter([WalkKind::Input].into_iter().chain(other));
    let kind = if kinds.contains(&kind) { kind } else { WalkKind::Input };

    let mut run = if let Some(run) = lexer::run(scene, input)? {
        run
    } else {
        let diagram = scene.diagram()?;
        let tape = run::Tape::typed(scene.subject.word(input, &diagram.nfa), input);
        let mut run = tape.run(&diagram);
        if kind == WalkKind::Path {
            let path = tape.path(&diagram, &scene.subject.limits);
            run.frames = path.map_err(|error| scene.subject.too_large(error))?;
        }
        run
    };
    if let WalkKind::Subsets | WalkKind::Rounds = kind {
        run.frames = constructions::frames(scene)?;
        run.tokens.iter_mut().for_each(|token| token.frame = None);
    }
    if run.frames.len() > MOST_FRAMES {
        run.frames.truncate(MOST_FRAMES);
        let caption = format!("Only the first {MOST_FRAMES} steps are shown.");
        run.frames.push(Frame { caption, ..Frame::default() });
    }
    Ok(Walk { kinds, kind, run })
}
