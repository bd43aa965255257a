//! Writing a rule file as an enum with the derive's attributes.

mod context;
mod layout;
mod rule;

use std::collections::BTreeSet;

use automata_core::{Alphabet, Limit, Limits, Pattern};

use self::layout::{Attribute, Comments, Entry};
use self::rule::RuleWriter;
use super::draft::ReadBack;
use super::names::unused;
use super::printer::Printer;
use crate::files::SourceFile;
use crate::problem::Problem;
use crate::rule_file::RuleFile;
use crate::rule_file::rust::identifiers;
use crate::spec::{Effect, Spec};
use crate::standalone::naming_lints;

const HEAD: &str = "/// The kinds of token.
#[derive(automata::Lexer, Debug, Clone, Copy, PartialEq, Eq, Hash)]
";

pub(super) fn write(file: &SourceFile, read: &ReadBack) -> Result<String, Vec<Problem>> {
    let rules = &read.rules;
    let spec = &rules.spec;
    let names = rules.variants();
    let [variants, modes] = [&names, &identifiers(&spec.modes, &[])]
        .map(|names| names.iter().map(ToString::to_string).collect::<Vec<_>>());
    let mut printer = Printer::new(&spec.alphabet, &file.text);
    let subpatterns = define(&rules.definitions, &mut printer);
    let writer = RuleWriter { spec, printer: &printer, modes: &modes };
    let mut comments = Comments::new(&file.text);

    // The entries of each variant, and last those of the enum.
    let mut entries: Vec<Vec<Entry>> = (0..=variants.len()).map(|_| Vec::new()).collect();
    let owner =
        |effect| if let Effect::Emit(variant) = effect { variant.index() } else { variants.len() };
    let (mut problems, mut priority) = (Vec::new(), 0);
    for rule in spec.rules.iter().rev() {
        let is_warned_of = read.warnings.iter().any(|warning| warning.place == rule.place);
        match writer.attributes(rule, is_warned_of, &mut priority) {
            Ok(attributes) => {
                let comments = comments.take(&rule.place);
                entries[owner(rule.action.effect)].push(Entry { comments, attributes });
            }
            Err(problem) => problems.push(*problem),
        }
    }
    entries.iter_mut().for_each(|entries| entries.reverse());
    for end in &rules.ends {
        match writer.at_end(end, rules.depth.is_some()) {
            Ok(attribute) => {
                let (comments, attributes) = (comments.take(&end.place), Vec::from_iter(attribute));
                entries[owner(end.action.effect)].push(Entry { comments, attributes });
            }
            Err(problem) => problems.push(*problem),
        }
    }
    if !problems.is_empty() {
        return Err(problems);
    }

    let (before, after) = comments.finish();
    let mut text = before + HEAD;
    // The tokens keep the names that a parser knows them by.
    let mut lints = naming_lints("Token", &names);
    let has_twins = entries.iter().any(|entries| layout::repeat_a_list(entries));
    lints.extend(has_twins.then_some("clippy::duplicated_attributes"));
    text.extend(lints.iter().map(|lint| format!("#[allow({lint})]\n")));
    let settings = settings(rules).into_iter().chain(used(&subpatterns, &printer, spec));
    let attributes = settings.map(|setting| Attribute::new("lexer", vec![setting]));
    let declared =
        (modes.len() > 1).then(|| Attribute::new("modes", modes[1..].to_vec()).in_lexer());
    let attributes = attributes.chain(declared).chain(writer.for_idle_modes()).collect();
    Entry { comments: Vec::new(), attributes }.write(0, &mut text);
    entries[variants.len()].iter().for_each(|entry| entry.write(0, &mut text));
    text += "pub enum Token {";
    for (name, entries) in variants.iter().zip(&entries) {
        text.push('\n');
        entries.iter().for_each(|entry| entry.write(1, &mut text));
        text += &format!("    {name},\n");
    }
    Ok(text + "}\n" + &after)
}

fn settings(rules: &RuleFile) -> Vec<String> {
    let limits = &rules.spec.limits;
    let is_changed =
        |it: &&Limit| **it != Limit::FileSize && limits.get(**it) != Limits::default().get(**it);
    let limit = |it: &Limit| format!("limit({} = {})", it.name(), limits.get(*it));
    let settings = [
        (rules.spec.alphabet == Alphabet::Bytes).then(|| "bytes".to_owned()),
        rules.depth.map(|depth| format!("depth = {depth}")),
        rules.stream.then(|| "stream".to_owned()),
        rules.kinds.then(|| "kinds".to_owned()),
    ];
    settings.into_iter().flatten().chain(Limit::ALL.iter().filter(is_changed).map(limit)).collect()
}

/// Tells `printer` of the definitions that can be subpatterns, and gives them with their names.
fn define<'d>(
    definitions: &'d [(String, Pattern)],
    printer: &mut Printer,
) -> Vec<(String, &'d Pattern)> {
    let mut taken = BTreeSet::new();
    let mut subpatterns = Vec::new();
    for (name, pattern) in definitions {
        let plain = name.replace(|it: char| !it.is_ascii_alphanumeric(), "_");
        // In upper case, none is a keyword but for `_`.
        let name = unused(plain.to_uppercase() + if plain == "_" { "_" } else { "" }, &mut taken);
        let is_trivial = matches!(pattern, Pattern::Symbols(set) if set.len() == 1)
            || *pattern == Pattern::Empty;
        let has_group = pattern.any(&|part| matches!(part, Pattern::Group(_)));
        if !is_trivial
            && !has_group
            && printer.can_write(pattern)
            && printer.define(pattern, &format!("(?&{name})"))
        {
            subpatterns.push((name, pattern));
        }
    }
    subpatterns
}

/// The settings for the subpatterns that the rules have used, however indirectly.
fn used(subpatterns: &[(String, &Pattern)], printer: &Printer, spec: &Spec) -> Vec<String> {
    // One that uses another is the larger.
    let mut order: Vec<_> = (0..subpatterns.len()).collect();
    order.sort_by_cached_key(|&index| std::cmp::Reverse(subpatterns[index].1.size()));
    let mut settings = vec![None; subpatterns.len()];
    for index in order {
        let (name, pattern) = &subpatterns[index];
        settings[index] = printer.has_used(&format!("(?&{name})")).then(|| {
            format!(
                "subpattern {name} = {}",
                rule::regex_literal(&printer.definition(pattern), spec)
            )
        });
    }
    settings.into_iter().flatten().collect()
}
